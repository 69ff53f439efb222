import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { planAddition } from '../../../src/features/applied/add.js';
import { pullRequestOptions } from '../../../src/features/applied/deliver/pull-request.js';
import { resolveSettings } from '../../../src/features/applied/plan/expressions.js';
import { createGitServer, TestFolder } from '../../support/repository.js';
import { CONFIG, listing, planOf } from './setup.js';

const names = (plan) => plan.conventions.map(({ name }) => name);
const POLICY = '.github/governance.yml';

describe('expressions', () => {
  const settings = { text: 'a', number: 1, list: [1, [2]], map: { on: false }, nothing: null, raw: '${{ x }}' };
  const scope = { parent: { settings }, readText: async (path) => `<${path}>` };

  test.each([
    ['${{ settings.number }}', 1],
    ['${{settings.map.on}}', false],
    ['${{ settings.raw }}', '${{ x }}'],
    ['', ''],
    ['${{ settings.text }}/${{ settings.map }}/${{ settings.absent }}/${{ settings.nothing }}', 'a/{"on":false}//null'],
    [{ a: '${{ settings.absent.deeper }}', b: '${{ settings.nothing }}', c: '${{ settings.toString }}' }, { b: null }],
    [
      [0, '${{ settings.list }}', '${{ settings.absent }}', [3]],
      [0, 1, [2], [3]],
    ],
    [{ a: '${{ settings.list }}' }, { a: [1, [2]] }],
    ['${{ readText( "a\\u0020b" ) }}!', '<a b>!'],
  ])('%j', async (value, expected) => expect(await resolveSettings(value, scope)).toStrictEqual(expected));

  test.each([
    ['${{ settings.text.length }}', 'settings.text is not a map'],
    ['${{ settings.nothing.a }}', 'settings.nothing is not a map'],
    ['${{ settings.list[0] }}', 'not supported'],
    ['${{ settings }}', 'not supported'],
    ['${{ github.token }}', 'not supported'],
    ["${{ readText('a') }}", 'not supported'],
    ['a ${{ settings.text', 'never closed'],
  ])('%s fails', (value, message) => expect(resolveSettings(value, scope)).rejects.toThrow(message));
});

test('any text gives a value or a message, and text without an expression stays as it is', async () => {
  const piece = fc.constantFrom(
    '${{',
    '}}',
    '$',
    '{',
    ' ',
    'settings',
    '.',
    'a',
    '__proto__',
    'readText(',
    '"',
    '\\',
    ')',
    '\n',
  );
  const scope = { parent: { settings: { a: { a: 1 } } }, readText: async (path) => path };
  const holds = fc.asyncProperty(fc.array(piece, { maxLength: 12 }), async (pieces) => {
    const text = pieces.join('');
    const result = await resolveSettings(text, scope).catch((error) => error);
    if (!text.includes('${{')) expect(result).toBe(text);
    else if (result instanceof Error) expect(result).toMatchObject({ exitCode: 2, hint: expect.any(String) });
  });
  await fc.assert(holds, { seed: 8, numRuns: 500 });
});

describe('the plan', () => {
  test('has children first, repeats references, skips cycles, and passes settings and messages down', async () => {
    const plan = await planOf({
      [CONFIG]: listing(
        [{ path: './a', settings: { x: '${{ readText("x.txt") }}', y: '${{ settings.y }}' }, unknown: 1 }, '/shared/b'],
        { commit: { message: 'No effect' } },
      ),
      '.github/x.txt': '\ufeffone\r\n',
      '.github/a/convention.yml': listing(
        [
          { path: '../../shared/b', settings: ['${{ settings.x }}', '${{ settings.y }}'], commit: { message: ' ' } },
          { path: '/shared/c', commit: { message: 'Reference' } },
          '/shared/c',
          './',
        ],
        { commit: { message: 'Inherited' } },
      ),
      'shared/b/convention.sh': '',
      'shared/b/convention.ps1': '',
      'shared/c/convention.mjs': '',
      'shared/c/convention.yml': 'commit: { message: Own }',
    });
    expect(plan.conventions.map(({ name, message, script }) => [name, message, script])).toEqual([
      ['b', 'Inherited', 'convention.ps1'],
      ['c', 'Reference', 'convention.mjs'],
      ['c', 'Own', 'convention.mjs'],
      ['a', 'Inherited', undefined],
      ['b', undefined, 'convention.ps1'],
    ]);
    expect(plan.conventions[0].settings).toEqual(['one\r\n', '${{ settings.y }}']);
    expect(plan.conventions[1].settings).toBeNull();
  });

  const one = (reference, files = {}) => ({ [CONFIG]: listing([reference]), 'a/convention.sh': '', ...files });
  const reading = (path) => ({ path: '/a', settings: `\${{ readText("${path}") }}` });
  test.each([
    [{}, 'was not found'],
    [{ [CONFIG]: 'rules: []' }, 'needs the key "conventions"'],
    [one({ settings: {} }), 'needs the key "path"'],
    [{ [CONFIG]: Buffer.from('conventions: [] # café', 'latin1') }, 'not valid UTF-8'],
    [one('plain'), 'is not a convention path'],
    [one('./absent'), '/.github/absent was not found'],
    [one('../../a'), 'leads out of its repository'],
    [one('builtin:../packs'), 'leads out of its repository'],
    [one('/b', { 'b/README.md': '' }), 'holds none of'],
    [one('/b', { 'b/convention.yml': 'commit: {}' }), '"conventions" or "files"'],
    [one('/b', { 'b/convention.yml': 'files: [absent]' }), 'matches no file'],
    [one('/b', { 'b/convention.yml': 'files: [{src: x, dest: ../x}]', 'b/x': '' }), 'Refusing'],
    [one('/b', { 'b/convention.yml': 'files: [{src: x, mode: merge}]', 'b/x': '' }), 'cannot be "merge"'],
    [one({ path: '/a', 'pull-request': { 'merge-method': 'fast' } }), 'cannot be "fast"'],
    [one(reading('../../x')), 'leads out of its repository'],
    [one(reading('/x'), { x: { symlink: new TestFolder().write({ x: 'outside' }).path('x') } }), 'cannot read /x'],
    [one(reading('/x'), { x: Buffer.from([0xff]) }), 'cannot read /x'],
  ])('bad input %#', async (files, message) => {
    await expect(planOf(files)).rejects.toMatchObject({ message: expect.stringContaining(message), exitCode: 2 });
  });

  test('keeps the digits of an unquoted version', async () => {
    const config = 'conventions: [{path: /a, settings: {node: [20.10, 24, 1.5], commit: 0123456}}]';
    const { conventions } = await planOf({ [CONFIG]: config, 'a/convention.sh': '' });
    expect(conventions[0].settings).toEqual({ node: ['20.10', 24, 1.5], commit: '0123456' });
  });

  test('stops references that multiply', async () => {
    const levels = [0, 1, 2, 3].map((level) => [`l${level}/convention.yml`, listing(Array(8).fill(`/l${level + 1}`))]);
    const files = { [CONFIG]: listing(['/l0']), ...Object.fromEntries(levels), 'l4/convention.sh': '' };
    await expect(planOf(files)).rejects.toThrow('more than 2000');
  });
});

describe('remote conventions', () => {
  const server = createGitServer();
  const eager = { 'pull-request': { 'auto-merge': true } };
  const rules = server.add('acme/rules', {
    'convention.yml': listing([{ path: '/leaf', ...eager }], eager),
    'leaf/convention.sh': '',
    'outer/convention.yml': listing(['other/rules']),
  });
  const commit = rules.git('rev-parse', 'HEAD');
  rules.git('tag', 'release/1');
  const plan = (references, policy?, suite?) =>
    planOf(
      { [CONFIG]: listing(references), ...(policy && { [POLICY]: `appliedConventions: ${policy}` }) },
      server.env,
      suite,
    );

  test('resolve to a commit, and are warned about unless pinned to one', async () => {
    const tagged = await plan(['acme/rules/leaf@release/1', `acme/rules/leaf@${commit}`]);
    expect(tagged.conventions).toMatchObject([{ source: { commit } }, { source: { commit } }]);
    expect(tagged.warnings).toEqual([expect.stringMatching(`acme/rules@release/1 is not pinned.*${commit}`)]);
    expect(names(await plan(['acme/rules']))).toEqual(['leaf', 'rules']);
  });

  test('are limited by every layer of the policy, at any depth', async () => {
    await expect(plan(['acme/rules/outer'], '{sources: [ACME/*]}')).rejects.toThrow(
      'not allow conventions from other/rules',
    );
    const suite = new TestFolder().write({ 'policy.yml': 'appliedConventions: {sources: [corp/*]}' });
    await expect(plan(['acme/rules'], '{sources: [acme/*]}', suite.root)).rejects.toThrow('does not allow');
    await expect(plan(['acme/rules@release/1'], '{requirePinned: true}')).rejects.toThrow('to be pinned');
  });

  test.each([
    ['acme/rules', undefined, undefined],
    ['acme/rules', '{autoMergeFrom: [acme/*]}', true],
    [{ path: 'acme/rules', ...eager }, undefined, true],
  ])('%j with policy %s gives auto-merge %s', async (reference, policy, expected) => {
    const resolved = await plan([reference], policy);
    expect(pullRequestOptions(resolved, [resolved.conventions[0]], {}).autoMerge).toBe(expected);
  });
});

describe('pull request options', () => {
  async function options({ own = {}, a = {}, b = {}, top = {}, flags = {}, policy = {} }) {
    const plan = await planOf({
      [POLICY]: JSON.stringify({ pullRequest: policy }),
      [CONFIG]: listing(
        [
          { path: '/a', 'pull-request': a },
          { path: '/b', 'pull-request': b },
          { path: '/leaf', 'pull-request': { labels: ['idle'], draft: true, 'auto-merge': false } },
        ],
        { 'pull-request': top },
      ),
      'a/convention.yml': listing(['/leaf'], { 'pull-request': own }),
      'b/convention.sh': '',
      'leaf/convention.sh': '',
    });
    return pullRequestOptions(plan, [plan.conventions[0], plan.conventions[2]], flags);
  }

  test.each([
    [
      { top: { labels: ['X'] }, own: { labels: ['x', 'y'] }, a: { labels: ['z'] } },
      { labels: ['repo-conventions', 'X', 'y', 'z'] },
    ],
    [{ own: { draft: true }, a: { draft: false } }, { draft: false }],
    [{ a: { draft: false }, b: { draft: true } }, { draft: true }],
    [{ a: { 'auto-merge': true }, b: { 'auto-merge': false } }, { autoMerge: false }],
    [
      { a: { 'auto-merge': true, reviewers: ['dev-1'], assignees: ['dev-1'] } },
      { autoMerge: true, reviewers: [], assignees: [] },
    ],
    [{ a: { 'merge-method': 'merge' }, b: { 'merge-method': 'rebase' } }, { mergeMethod: 'squash' }],
    [{ a: { 'merge-method': 'merge' }, top: { 'merge-method': 'rebase' } }, { mergeMethod: 'rebase' }],
    [{ top: { draft: true }, flags: { draft: false } }, { draft: false }],
    [
      { policy: { autoMerge: true, reviewers: ['dev-1'] }, b: { 'auto-merge': false } },
      { autoMerge: false, reviewers: ['dev-1'] },
    ],
  ])('%j', async (given, expected) => expect(await options(given)).toMatchObject(expected));
});

describe('adding a path keeps every other byte', () => {
  test.each([
    [undefined, 'conventions:\n  - path: /n\n'],
    ['# only', '# only\nconventions:\n  - path: /n\n'],
    ['{ x: 1 }\n', '{ x: 1, conventions: [{path: /n}] }\n'],
    ['conventions:\nx: 1\n', 'conventions:\n  - path: /n\nx: 1\n'],
    ['conventions: [] # none\n', 'conventions: # none\n  - path: /n\n'],
    ['conventions: [{path: /a},] # c\n', 'conventions: [{path: /a}, {path: /n},] # c\n'],
    [
      "# top\nconventions:\n- path: '/a'   # why\n\n# below\nx:   1\n",
      "# top\nconventions:\n- path: '/a'   # why\n- path: '/n'\n\n# below\nx:   1\n",
    ],
    ['\ufeffconventions:\r\n    - path: /a\r\n', '\ufeffconventions:\r\n    - path: /a\r\n    - path: /n\r\n'],
    [
      'conventions:\n  - path: /a\n    settings:\n      t: |\n        # x\n',
      'conventions:\n  - path: /a\n    settings:\n      t: |\n        # x\n  - path: /n\n',
    ],
    ['conventions:\n  - path: /n', 'conventions:\n  - path: /n'],
  ])('%j', (before, after) => {
    const config = { path: CONFIG, isInside: true, bytes: before === undefined ? undefined : Buffer.from(before) };
    expect(planAddition(config, ['/n', '/n']).config.bytes.toString()).toBe(after);
  });

  test.each(['x: &l [{path: /a}]\nconventions: *l\n'])('or refuses: %j', (text) => {
    expect(() => planAddition({ path: CONFIG, isInside: true, bytes: Buffer.from(text) }, ['/n'])).toThrow(
      'cannot be added to',
    );
  });
});
