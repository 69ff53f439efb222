// npm run bundle -- [--readable] [DIR]
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { transformSync } from 'esbuild';

interface Bundle {
  code: string;
  assets: Record<string, { source: string | Buffer }>;
}

const require = createRequire(import.meta.url);
const ncc = require('@vercel/ncc') as (entry: string, options: object) => Promise<Bundle>;

// @actions/core imports undici for a proxy that it hardly ever uses, and loading it takes longer than most actions do.
const LAZY_UNDICI = "module.exports = new Proxy({}, { get: (_, name) => require('./undici.js')[name] });\n";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { readable: { type: 'boolean' } } });
const output = resolve(positionals[0] ?? 'dist');
const main = await bundle(resolve('src/index.ts'), { undici: './lazy-undici.js' });
const undici = await bundle(require.resolve('undici'));
const files = {
  ...main,
  // The release lists what is bundled from this one file.
  'licenses.txt': [main, undici].map((part) => String(part['licenses.txt'])).join('\n\n'),
  'undici.js': String(undici['index.js']),
  'lazy-undici.js': LAZY_UNDICI,
  'package.json': '{ "type": "commonjs" }\n',
};

// ncc leaves stale chunks behind.
rmSync(output, { recursive: true, force: true });
for (const [name, content] of Object.entries(files)) {
  mkdirSync(dirname(join(output, name)), { recursive: true });
  writeFileSync(join(output, name), content, { mode: name === 'index.js' ? 0o755 : 0o644 });
}

async function bundle(entry: string, externals = {}): Promise<Record<string, string | Buffer>> {
  const { code, assets } = await ncc(entry, {
    esm: false,
    cache: false,
    quiet: true,
    transpileOnly: true,
    target: 'es2022',
    license: 'licenses.txt',
    externals,
  });
  return Object.fromEntries(
    Object.entries({ ...assets, 'index.js': { source: code } }).map(([name, { source }]) => [
      name,
      name.endsWith('.js') ? minified(withWorkingMetaUrl(source)) : source,
    ]),
  );
}

/** Short names load faster. Code that asks a class for its name must keep them, at some cost. */
function minified(chunk: string): string {
  const keepNames = /\b([A-Z]\w*|constructor|new\.target)\.name\b/.test(chunk);
  return values.readable ? chunk : transformSync(chunk, { minify: true, keepNames, target: 'node20' }).code;
}

// ncc writes `import.meta.url` with `require` and `__filename`. A dependency of @actions/cache declares both itself,
// and would fail on loading because they are not set yet.
function withWorkingMetaUrl(chunk: string | Buffer): string {
  return String(chunk).replace(
    /\w+_require\("url"\)\.pathToFileURL\(\w+_filename\)/g,
    'require("url").pathToFileURL(__filename)',
  );
}
