// npm run bundle -- [--readable] [--lines FILE] [DIR]
// --lines also writes the source line of each part of the bundle, for scripts/coverage.ts.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { transform } from 'esbuild';
import { SOURCE_TABLE, type SourceTable } from '../src/base/error-source.js';
import { writeDigest } from './build/digest.js';
import { patch, stalePatch } from './build/patch.js';
import { fileStarts, type SourcePosition, sourcePositions } from './build/source-table.js';

interface NccOutput {
  code: string;
  map?: string;
  assets: Record<string, { source: string | Buffer }>;
}

const require = createRequire(import.meta.url);
const ncc = require('@vercel/ncc') as (entry: string, options: object) => Promise<NccOutput>;

// @actions/core imports undici for a proxy that it hardly ever uses, and loading it takes longer than most actions do.
const LAZY_UNDICI = "module.exports = new Proxy({}, { get: (_, name) => require('./undici.js')[name] });\n";

// ncc writes `import.meta.url` with `require` and `__filename`. A dependency of @actions/cache declares both itself,
// and would fail on loading because they are not set yet.
const META_URL = {
  name: '`import.meta.url`',
  find: /\w+_require\("url"\)\.pathToFileURL\(\w+_filename\)/g,
  replacement: 'require("url").pathToFileURL(__filename)',
  leftover: /pathToFileURL\((?!__filename)\w*filename/,
};

// V8 compiles a `(function` at once. An arrow function it parses twice, which makes every start slower.
const EAGER_MODULES = {
  name: 'eager modules',
  find: /^(\/\*\*\*\/ \()(\([\w, ]*\)) => \{$/gm,
  replacement: '$1function$2{',
  leftover: /^\/\*\*\*\/ \(\(.*=>/m,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { readable: { type: 'boolean' }, lines: { type: 'string' } },
});
const output = resolve(positionals[0] ?? 'dist');
const main = await bundle(resolve('src/index.ts'), { undici: './lazy-undici.js' });
const undici = await bundle(require.resolve('undici'));

const chunks = new Map([...main].filter(([name]) => name.endsWith('.js')));
for (const change of [META_URL, EAGER_MODULES]) {
  const affected = [...chunks].filter(([, code]) => change.leftover.test(code));
  if (affected.length === 0) throw stalePatch(change.name);
  for (const [name, code] of affected) chunks.set(name, patch(code, change));
}
if (![...chunks.values()].some((code) => code.includes('./lazy-undici.js'))) throw stalePatch('undici');
chunks.set('undici.js', undici.get('index.js') ?? '');
main.set('undici.js.map', undici.get('index.js.map') ?? '');

const files = new Map([...main].filter(([name]) => !name.endsWith('.map')));
const sources: SourceTable = {};
const lines: Record<string, SourcePosition[]> = {};
for (const [name, chunk] of [...chunks].sort(([a], [b]) => (a < b ? -1 : 1))) {
  const { code, map } = await transform(chunk, {
    minify: !values.readable,
    // Short names load faster. Code that asks a class for its name must keep them, at some cost.
    keepNames: /\b([A-Z]\w*|constructor|new\.target)\.name\b/.test(chunk),
    target: 'node20',
    sourcemap: 'external',
    sourcesContent: false,
  });
  files.set(name, code);
  const bundlerMap = main.get(`${name}.map`);
  if (!bundlerMap) throw new Error(`ncc wrote no source map for ${name}.`);
  const positions = sourcePositions(bundlerMap, map);
  sources[name] = fileStarts(positions);
  lines[name] = positions.filter(({ file }) => /^src\/.*\.ts$/.test(file));
}
if (values.lines) writeFileSync(values.lines, JSON.stringify(lines));
files.set(SOURCE_TABLE, `${JSON.stringify(sources)}\n`);
// The release lists what is bundled from this one file.
files.set('licenses.txt', [main, undici].map((part) => part.get('licenses.txt')).join('\n\n'));
files.set('lazy-undici.js', LAZY_UNDICI);
files.set('package.json', '{ "type": "commonjs" }\n');

// ncc leaves stale chunks behind.
rmSync(output, { recursive: true, force: true });
for (const [name, content] of files) {
  mkdirSync(dirname(join(output, name)), { recursive: true });
  writeFileSync(join(output, name), content, { mode: name === 'index.js' ? 0o755 : 0o644 });
}
writeDigest('.', output);

/** Each file that ncc writes, by its name. */
async function bundle(entry: string, externals = {}): Promise<Map<string, string>> {
  const { code, map, assets } = await ncc(entry, {
    esm: false,
    cache: false,
    quiet: true,
    transpileOnly: true,
    target: 'es2022',
    license: 'licenses.txt',
    sourceMap: true,
    sourceMapRegister: false,
    externals,
  });
  const all: NccOutput['assets'] = { ...assets, 'index.js': { source: code }, 'index.js.map': { source: map ?? '' } };
  return new Map(Object.entries(all).map(([name, { source }]) => [name, String(source)]));
}
