// Sets the Node.js `version` in .nvmrc and .node-version, whichever exist; .nvmrc if neither does.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const version = String(JSON.parse(readFileSync(process.argv[2], 'utf8')).settings?.version);
if (!/^\d+(\.\d+\.\d+)?$/.test(version)) {
  console.error('Give the setting `version`, such as 24 or 24.1.0.');
  process.exit(1);
}

const present = ['.nvmrc', '.node-version'].filter((file) => existsSync(file));
for (const file of present.length > 0 ? present : ['.nvmrc']) {
  const current = existsSync(file) ? readFileSync(file, 'utf8').trim().replace(/^v/, '') : '';
  // A repository that pins 24.1.0 is on 24 already.
  if (!`${current}.`.startsWith(`${version}.`)) writeFileSync(file, `${version}\n`);
}
