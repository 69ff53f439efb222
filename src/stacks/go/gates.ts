import { join } from 'node:path';
import type { Machine, QaStack, Recipe } from '../recipe.js';
import { TEMP } from '../task.js';
import type { Unit } from '../unit.js';

/** gofmt names each file that it would change or cannot parse, and also enters folders that Go leaves alone. */
const OWN_GO_FILE = /^(?!(.*[\\/])?(vendor|testdata|node_modules)[\\/]).*\.go(:|$)/;

async function recipe(unit: Unit, { tools, windows }: Machine): Promise<Recipe> {
  const programs = join(tools, 'go');
  const build = (...flags: string[]): string[] => [
    'go',
    'build',
    ...flags,
    '-o',
    windows ? 'NUL' : '/dev/null',
    './...',
  ];
  const govulncheck = {
    run: ['go', 'install', 'golang.org/x/vuln/cmd/govulncheck@latest'],
    env: { GOBIN: programs, GOTOOLCHAIN: 'auto' },
    unlessFound: 'govulncheck',
  };
  const golangci = await unit.text(...unit.named(/^\.golangci\./));
  return {
    setup: unit.has('vendor') ? [] : [{ run: ['go', 'mod', 'download'] }],
    path: [programs],
    gates: {
      lint: [
        {
          run: ['gofmt', '-l', '.'],
          fix: ['go', 'fmt', './...'],
          failsOn: OWN_GO_FILE,
          ignoredCodes: [2],
          configured:
            /^\s*- go(fmt|fumpt|imports)\b/m.test(golangci) || (await unit.automates(/\bgo[ -]?(fmt|fumpt|imports)\b/)),
        },
        {
          run: ['go', 'vet', './...'],
          configured: /^\s*- govet\b/m.test(golangci) || (await unit.automates(/\bgo[ -]vet\b/)),
        },
      ],
      types: [{ run: build(), configured: true }],
      tests: unit.files.some((path) => path.endsWith('_test.go'))
        ? [{ run: ['go', 'test', `-coverprofile=${TEMP}/coverage.out`, './...'], configured: true }]
        : 'It has no `_test.go` files.',
      security: [{ run: ['govulncheck', './...'], configured: false, installs: [govulncheck] }],
      package: [
        { run: ['go', 'mod', 'verify'], configured: true },
        { run: build('-trimpath'), configured: true },
      ],
    },
  };
}

const INSTALL_GO = 'Install Go: https://go.dev/doc/install';

export const go: QaStack = {
  runtime: 'go',
  recipe,
  prerequisites: { go: INSTALL_GO, gofmt: INSTALL_GO },
  versions: { oldest: '1.17', newest: 'stable' },
};
