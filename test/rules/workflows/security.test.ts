import { describe, expect, test } from '@jest/globals';
import { permissions } from '../../../src/rules/workflows/permissions.js';
import { scriptInjection } from '../../../src/rules/workflows/script-injection.js';
import { placesOf, runRules } from '../../support/rules.js';

const CI = '.github/workflows/ci.yml';

describe('workflows/permissions', () => {
  test.each([
    ['on: push\njobs:\n  a: {}\n  b: {}', [3]],
    ['on: push\njobs:\n  a: { permissions: {} }\n  b: {}', [4]],
    ['on: push\npermissions: read-all\njobs:\n  a: {}', []],
    ['on: push\npermissions: write-all\njobs:\n  a: {}', [2]],
    ['on: workflow_call\njobs:\n  a: {}', []],
    ['on: push\njobs:\n  a: { uses: ./.github/workflows/called.yml }', []],
  ])('%j', async (text, lines) => {
    const files = { [CI]: text, '.github/workflows/called.yml': 'on: workflow_call\npermissions: {}\njobs:\n  a: {}' };
    expect(await placesOf(permissions, files)).toEqual(lines.map((line) => `${CI}:${line}`));
  });
});

describe('workflows/script-injection', () => {
  const severities = async (step, on = 'pull_request') => {
    const env = 'env:\n  TITLE: ${{ github.event.issue.title }}\n  SAFE: x';
    const { findings } = await runRules(scriptInjection, {
      [CI]: `on: ${on}\n${env}\njobs:\n  a:\n    steps:\n      - ${step}\n`,
    });
    return findings.map(({ severity }) => severity);
  };

  test.each([
    ['[push, pull_request]', []],
    ['[pull_request, pull_request_target]', ['error']],
  ])('a step that is not for `pull_request`, on %s', async (on, expected) => {
    const step = `{ if: "github.event_name != 'pull_request'", run: 'echo \${{ github.head_ref }}' }`;
    expect(await severities(step, on)).toEqual(expected);
  });

  test.each([
    ['github.head_ref', []],
    ['github.event.head_commit.message', ['warning']],
  ])('%s in a comment', async (expression, expected) => {
    expect(await severities(`run: '# \${{ ${expression} }}'`)).toEqual(expected);
  });

  test.each([
    ['github.event.pull_request.title', ['error']],
    ["github.event['comment']['body']", ['error']],
    ["format('{0}!', toJSON(github.event.issue.body))", ['error']],
    ['env.title', ['error']],
    ['github.head_ref || github.ref_name', ['warning']],
    ['github.event.commits[0].message', ['warning']],
    ['toJSON(github.event)', ['warning']],
    ['github', []],
    ['join(github.event.*.body)', ['error']],
    ['toJSON(github.event.commits)', ['warning']],
    ['toJSON(github.event.workflow_run)', ['error']],
    ['(github.event.issue || github.event.pull_request).title', ['error']],
    ['github.event[github.event_name].body', ['error']],
    ['fromJSON(github.event.issue.body).name', ['error']],
    ["format('{{{0}}}', github.event.issue.title)", ['error']],
    ['toJSON(env)', ['error']],
    ['(github.event.issue || github.event.pull_request).number', []],
    ['fromJSON(toJSON(github.event.pull_request)).number', []],
    ['github.event.*.id', []],
    ['join(github.event.commits.*.id)', []],
    ['vars[github.event.issue.title]', []],
    ['env.SAFE', []],
    ['github.event.pull_request.number', []],
    ['github.event.pull_request.head.sha', []],
    ["contains(github.event.issue.title, 'a)')", []],
    ["github.head_ref == 'main' && 'a' || 'b'", []],
    ["github.event.pull_request && 'pr' || 'push'", []],
    ["'github.head_ref'", []],
    ["case(github.event.issue.title, 'a', 'b')", []],
    ["case(true, 'a', github.event.issue.title)", ['error']],
  ])('%s', async (expression, expected) => {
    expect(await severities(`run: echo "\${{ ${expression} }}"`)).toEqual(expected);
  });

  test('a branch name is an error where strangers reach secrets', async () => {
    expect(await severities('run: echo ${{ github.head_ref }}', 'pull_request_target')).toEqual(['error']);
  });

  test('reads github-script, where JSON is safe, and no other input', async () => {
    const step = (uses, script) => `uses: ${uses}@v7\n        with:\n          script: log(\${{ ${script} }})`;
    expect(await severities(step('actions/github-script', 'github.event.issue.title'))).toEqual(['error']);
    expect(await severities(step('actions/github-script', 'toJSON(github.event.issue.title)'))).toEqual([]);
    expect(await severities(step('acme/other', 'github.event.issue.title'))).toEqual([]);
  });

  test('JSON is not safe inside a string of JavaScript', async () => {
    const step =
      'uses: actions/github-script@v7\n        with:\n          script: log(`${{ toJSON(github.head_ref) }}`)';
    expect(await severities(step)).toEqual(['warning']);
  });

  test("reads other actions' scripts", async () => {
    const step = 'uses: Azure/cli@v2\n        with:\n          inlineScript: az ${{ github.event.issue.title }}';
    expect(await severities(step)).toEqual(['error']);
  });

  test.each([
    ["cat <<'END'", 'toJSON(github.event.issue)', []],
    ["cat <<'END'", 'github.event.issue.body', ['error']],
    ['cat <<END', 'toJSON(github.event.issue)', ['error']],
    ["bash <<'END'", 'toJSON(github.event.issue)', ['error']],
  ])('%s with %s', async (opening, expression, expected) => {
    const lines = ['run: |', opening, `\${{ ${expression} }}`, 'END'];
    expect(await severities(lines.join('\n          '))).toEqual(expected);
  });

  test.each([
    ['echo "t=$TITLE" >> "$GITHUB_OUTPUT"', 'steps.first.outputs.t', ['error']],
    ['echo "t=$TITLE" >> "$GITHUB_OUTPUT"', 'steps.first.outputs.other', []],
    ['echo "t=$TITLE" >> "$GITHUB_OUTPUT"', 'steps.first.outcome', []],
    ['echo "B=${GITHUB_HEAD_REF}" >> $GITHUB_ENV', 'env.B', ['warning']],
    ['echo "TITLE=plain" >> $GITHUB_ENV', 'env.TITLE', []],
    ['echo "t=$(echo "$TITLE" | tr -cd a-z)" >> $GITHUB_OUTPUT', 'steps.first.outputs.t', []],
    ['echo "t=${TITLE//[^a-z]/}" >> $GITHUB_OUTPUT', 'steps.first.outputs.t', []],
  ])('after %s, %s', async (first, expression, expected) => {
    expect(await severities(`id: first\n        run: ${first}\n      - run: echo \${{ ${expression} }}`)).toEqual(
      expected,
    );
  });

  test("follows a value through jobs, the matrix, and the repository's own workflows and actions", async () => {
    const { findings } = await runRules(scriptInjection, {
      [CI]: `on: pull_request_target
jobs:
  a:
    outputs: { branch: "\${{ github.head_ref }}", number: "\${{ github.event.number }}" }
  b:
    uses: ./.github/workflows/called.yml
    with: { name: "\${{ needs.a.outputs.branch }}", id: "\${{ needs.a.outputs.number }}" }`,
      '.github/workflows/called.yml': `on: workflow_call
jobs:
  c:
    strategy: { matrix: { include: [{ name: "\${{ inputs.name }}" }] } }
    steps:
      - uses: $/say
        with: { text: "\${{ matrix.name }}", id: "\${{ inputs.id }}" }`,
      'say/action.yml': 'runs:\n  steps:\n    - run: echo ${{ inputs.text }} ${{ inputs.id }}',
    });
    expect(findings).toMatchObject([
      { path: 'say/action.yml', severity: 'error', message: expect.stringContaining('set from `github.head_ref`') },
    ]);
  });

  test('a value that is set from itself ends the search', async () => {
    expect(await severities('run: echo ${{ env.A }}\n        env: { A: "${{ fromJSON(env.A).b }}" }')).toEqual([]);
  });

  test('an expression that cannot be read is unknown, and not clean', async () => {
    const { unknown } = await runRules(scriptInjection, {
      'action.yml': 'runs:\n  steps:\n    - run: ${{ later(env.A) }}',
    });
    expect(unknown).toMatchObject([{ reason: expect.stringContaining('action.yml:3') }]);
  });

  test('points into a block of a composite action', async () => {
    const action = 'runs:\n  steps:\n    - run: |\n        true\n        echo ${{ github.head_ref }}\n';
    const { findings } = await runRules(scriptInjection, { 'action.yml': action });
    expect(findings).toMatchObject([{ line: 5, column: 14 }]);
  });
});
