// Adds the `lines` that `file` lacks at its end, and creates the file if need be.
import { existsSync, mkdirSync, readFileSync, appendFileSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';

const { file, lines } = JSON.parse(readFileSync(process.argv[2], 'utf8')).settings ?? {};
const isInRepository = typeof file === 'string' && !isAbsolute(file) && !/(^|[/\\])\.(\.|git)([/\\]|$)/i.test(file);
if (!isInRepository || !Array.isArray(lines)) {
  console.error('Give the settings `file`, a path in the repository, and `lines`, a list.');
  process.exit(1);
}

const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
const present = new Set(text.split('\n').map((line) => line.trim()));
const wanted = new Set(lines.flatMap((line) => String(line).split(/\r?\n/)));
const missing = [...wanted].filter((line) => line.trim() !== '' && !present.has(line.trim()));
if (missing.length > 0) {
  const end = text.includes('\r\n') ? '\r\n' : '\n';
  mkdirSync(dirname(file), { recursive: true });
  appendFileSync(file, (text === '' || text.endsWith('\n') ? '' : end) + missing.join(end) + end);
}
