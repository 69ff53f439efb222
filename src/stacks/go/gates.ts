import { join } from 'node:path';
import { baseName, foldersUpFrom } from '../../base/paths.js';
import { hookOf } from '../pre-commit.js';
import type { Machine, Recipe } from '../recipe.js';
import { type Install, type Task, TEMP } from '../task.js';
import type { Unit } from '../unit.js';

/** gofmt names each file that it would change or cannot parse, and also enters folders that Go leaves alone. */
const OWN_GO_FILE = /^(?!(.*[\\/])?(vendor|testdata|node_modules)[\\/]).*\.go(:|$)/;

const GOVULNCHECK_VERSION = '1.11.0';
/** Each major version reads only its own form of settings. */
const GOLANGCI_VERSIONS = { 1: '1.64.8', 2: '2.15.0' };

/** Go's registry has source only, so each version is compiled once, into a folder that is kept. */
function goProgram(tools: string, source: string, version: string): { folder: string; install: Install } {
  const folder = join(tools, `${baseName(source)}-${version}`);
  const env = { GOBIN: folder, GOTOOLCHAIN: 'auto', GOFLAGS: '' };
  return {
    folder,
    install: { run: ['go', 'install', `${source}@v${version}`], env, unlessFound: join(folder, baseName(source)) },
  };
}

/** golangci-lint looks upwards for them. */
async function golangciSettingsOf({ project: { snapshot }, folder }: Unit): Promise<string | undefined> {
  const file = foldersUpFrom(folder)
    .flatMap((above) => snapshot.filesIn(above))
    .find(({ path }) => /^\.golangci\.(ya?ml|toml|json)$/.test(baseName(path)));
  return file && ((await snapshot.text(file.path)) ?? '');
}

async function golangciOf(unit: Unit, settings: string, tools: string): Promise<{ task: Task; path: string[] }> {
  const task = (...program: string[]): Task => ({
    run: [...program, 'run'],
    fix: [...program, 'run', '--fix'],
    configured: true,
  });
  if (/^(tool |\t)\S+\/cmd\/golangci-lint$/m.test(await unit.text('go.mod')))
    return { task: task('go', 'tool', 'golangci-lint'), path: [] };
  const major = /^[ \t]*"?version"? ?[:=] ?["']?2\b/m.test(settings) ? 2 : 1;
  const pinned = (await hookOf(unit, /^golangci-lint/))?.version;
  const version = pinned?.startsWith(`${major}.`) ? pinned : GOLANGCI_VERSIONS[major];
  const source = `github.com/golangci/golangci-lint${major === 2 ? '/v2' : ''}/cmd/golangci-lint`;
  const { folder, install } = goProgram(tools, source, version);
  return { task: { ...task('golangci-lint'), installs: [install] }, path: [folder] };
}

export async function recipe(unit: Unit, { tools, windows }: Machine): Promise<Recipe> {
  const build = (...flags: string[]): string[] => [
    'go',
    'build',
    ...flags,
    '-o',
    windows ? 'NUL' : '/dev/null',
    './...',
  ];
  const govulncheck = goProgram(tools, 'golang.org/x/vuln/cmd/govulncheck', GOVULNCHECK_VERSION);
  const settings = await golangciSettingsOf(unit);
  const golangci = settings === undefined ? undefined : await golangciOf(unit, settings, tools);
  return {
    setup: unit.has('vendor') ? [] : [{ run: ['go', 'mod', 'download'] }],
    path: [govulncheck.folder, ...(golangci?.path ?? [])],
    gates: {
      lint: [
        {
          run: ['gofmt', '-l', '.'],
          fix: ['go', 'fmt', './...'],
          failsOn: OWN_GO_FILE,
          ignoredCodes: [2],
          configured:
            /^[ \t]*- go(fmt|fumpt|imports)\b/m.test(settings ?? '') ||
            (await unit.automates(/\bgo[ -]?(fmt|fumpt|imports)\b/)),
        },
        golangci?.task ?? { run: ['go', 'vet', './...'], configured: await unit.automates(/\bgo[ -]vet\b/) },
      ],
      types: [{ run: build(), configured: true }],
      tests: unit.files.some((path) => path.endsWith('_test.go'))
        ? [{ run: ['go', 'test', `-coverprofile=${TEMP}/coverage.out`, './...'], configured: true }]
        : 'It has no `_test.go` files.',
      security: [
        {
          run: ['govulncheck', './...'],
          configured: false,
          installs: [{ ...govulncheck.install, unlessFound: 'govulncheck' }],
        },
      ],
      package: [
        { run: ['go', 'mod', 'verify'], configured: true },
        { run: build('-trimpath'), configured: true },
      ],
    },
  };
}
