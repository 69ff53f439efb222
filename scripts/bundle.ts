import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

interface Bundle {
  code: string;
  assets: Record<string, { source: string | Buffer }>;
}

const ncc = createRequire(import.meta.url)('@vercel/ncc') as (entry: string, options: object) => Promise<Bundle>;

const output = resolve(process.argv[2] ?? 'dist');
const { code, assets } = await ncc(resolve('src/index.ts'), {
  esm: false,
  cache: false,
  quiet: true,
  transpileOnly: true,
  target: 'es2022',
  license: 'licenses.txt',
});

// ncc leaves stale chunks behind.
rmSync(output, { recursive: true, force: true });
const files = { ...assets, 'package.json': { source: '{ "type": "commonjs" }\n' } };
for (const [name, { source }] of Object.entries(files)) {
  mkdirSync(dirname(join(output, name)), { recursive: true });
  writeFileSync(join(output, name), name.endsWith('.js') ? withWorkingMetaUrl(source) : source);
}
writeFileSync(join(output, 'index.js'), code, { mode: 0o755 });

// ncc writes `import.meta.url` with `require` and `__filename`. A dependency of @actions/cache declares both itself,
// and would fail on loading because they are not set yet.
function withWorkingMetaUrl(chunk: string | Buffer): string {
  return String(chunk).replace(
    /\w+_require\("url"\)\.pathToFileURL\(\w+_filename\)/g,
    'require("url").pathToFileURL(__filename)',
  );
}
