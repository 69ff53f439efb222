import { createHash } from 'node:crypto';
import { seeded } from '../../test/support/seeded.js';

// The figures are those of the 617 workflows of 174 public repositories, most of them services.

/** Workflows in a repository, and bytes in a workflow: the middle of each twentieth, with the largest as the last. */
const COUNTS = [0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6, 7, 10, 15];
const SIZES = [
  263, 353, 429, 520, 596, 738, 862, 1025, 1129, 1275, 1463, 1608, 1820, 2089, 2405, 2749, 3109, 3904, 4968, 17_977,
];
const SHARES = { withPermissions: 0.65, pinned: 0.45, firstParty: 0.51, withOwnAction: 0.03 };
const ACTION_COUNT = 256;

export const TAGS = ['v1', 'v2', 'v3', 'v4', 'v4.1.0'];

const FIRST_PARTY = [
  'checkout',
  'checkout',
  'checkout',
  'upload-artifact',
  'cache',
  'setup-java',
  'setup-node',
  'setup-go',
];
const THIRD_PARTY = Array.from({ length: ACTION_COUNT }, (_, at) => `vendor-${at % 60}/action-${at}`);
export const ACTIONS = [...new Set(FIRST_PARTY.map((name) => `actions/${name}`)), ...THIRD_PARTY];

const TRIGGERS = [
  'on: [push, pull_request]',
  'on:\n  pull_request:\n  push:\n    branches: [main]',
  "on:\n  push:\n    tags: ['v*']\n  workflow_dispatch:",
  "on:\n  schedule:\n    - cron: '17 3 * * 1'",
  "on:\n  pull_request:\n    paths: ['src/**']",
];
const COMMANDS = [
  'npm ci',
  'npm test',
  'make build',
  './scripts/check.sh',
  'go vet ./...',
  'docker build .',
  'pytest -q',
];

/** Differs from repository to repository, and is the same in every run. */
export function workflowsOf(name: string): Record<string, string> {
  const { below, chance, pick } = seeded(createHash('sha1').update(name).digest().readUInt32BE());
  const hasOwnAction = chance(SHARES.withOwnAction);
  const pins = chance(SHARES.pinned);

  function uses(): string {
    // A few actions are used nearly everywhere, and most seldom.
    const action = chance(SHARES.firstParty)
      ? `actions/${pick(FIRST_PARTY)}`
      : (THIRD_PARTY[below(1 + below(1 + below(ACTION_COUNT)))] ?? '');
    const tag = pick(TAGS);
    return pins ? `${action}@${createHash('sha1').update(action).digest('hex')} # ${tag}` : `${action}@${tag}`;
  }
  const steps = [
    () => `uses: ${uses()}`,
    () =>
      `name: Prepare ${name}\n        uses: ${uses()}\n        with:\n          key: \${{ runner.os }}-${name}\n          path: build/${pick(TAGS)}`,
    () => `run: ${pick(COMMANDS)}`,
    () =>
      `name: Check ${name}\n        if: github.event_name != 'schedule'\n        env:\n          TOKEN: \${{ secrets.DEPLOY_TOKEN }}\n        run: |\n          set -euo pipefail\n          ${pick(COMMANDS)}\n          ${pick(COMMANDS)}\n          echo "revision=$(git rev-parse HEAD)" >> "$GITHUB_OUTPUT"`,
    () => (hasOwnAction ? 'uses: ./.github/actions/setup' : `run: ${pick(COMMANDS)} --verbose`),
  ];

  function workflow(title: string): string {
    const size = pick(SIZES);
    const permissions = chance(SHARES.withPermissions) ? 'permissions:\n  contents: read\n' : '';
    let text = `name: ${name} ${title}\n${pick(TRIGGERS)}\n${permissions}jobs:\n`;
    for (let job = 0; job === 0 || text.length < size; job++) {
      const needs = job > 0 && chance(0.5) ? `    needs: job-${job - 1}\n` : '';
      const matrix = chance(0.2) ? '    strategy:\n      matrix:\n        version: [20, 22]\n' : '';
      text += `  job-${job}:\n    runs-on: ubuntu-latest\n${needs}${matrix}    steps:\n      - uses: ${uses()}\n`;
      for (let left = 4 + below(16); left > 0 && text.length < size; left--) text += `      - ${pick(steps)()}\n`;
    }
    return text;
  }

  const files = Array.from({ length: pick(COUNTS) }, (_, at) => [
    `.github/workflows/flow-${at}.yml`,
    workflow(`flow ${at}`),
  ]);
  const action = `name: Set up ${name}\ndescription: Installs the tools\nruns:\n  using: composite\n  steps:\n    - uses: ${uses()}\n`;
  return {
    ...(Object.fromEntries(files) as Record<string, string>),
    ...(hasOwnAction && { '.github/actions/setup/action.yml': action }),
    'scripts/check.sh': `#!/bin/sh\n# ${name}\nnpm run lint\n`,
  };
}
