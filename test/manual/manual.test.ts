import { posix } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { COMMANDS, findCommand } from '../../src/cli/commands.js';
import { commandHelp } from '../../src/cli/help.js';
import { parseBaseline } from '../../src/findings/baseline.js';
import { readPage } from '../../src/rules/links/page.js';
import { ALL_RULES } from '../../src/rules/reference.js';
import { callsIn, validateCall, validateMention } from './command-lines.js';
import { blocksOf, DOCS, filesIn, PAGES, spansOf, suite } from './pages.js';
import { validateAs, validateYaml } from './yaml-examples.js';

const { scripts } = JSON.parse(suite.read('package.json'));

/** Each call that `validate` refuses, with the reason. */
async function refused(calls: string[][], validate = validateCall) {
  const reasons: string[] = [];
  for (const words of calls)
    await validate(words).catch(({ message }) => reasons.push(`${words.join(' ')}: ${message}`));
  return reasons;
}

async function validateScript(text: string) {
  const missing = [...text.matchAll(/^npm run (?:-\S+ )*([\w:-]+)/gm)].filter(([, name]) => !(name in scripts));
  const problems = [...(await refused(callsIn(text))), ...missing.map(([line]) => `${line}: There is no such script.`)];
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

const VALIDATORS = {
  sh: validateScript,
  bash: validateScript,
  yaml: validateYaml,
  yml: validateYaml,
  json: (text) => JSON.parse(text),
  jsonl: (text) => parseBaseline(text, 'example'),
  governance: (text) => validateAs('governance-block', parse(text)),
};

describe('examples', () => {
  const blocks = PAGES.flatMap((path) => blocksOf(path));

  test.each(blocks.filter(({ language }) => language in VALIDATORS))('$place is valid $language', async (block) => {
    await VALIDATORS[block.language](block.text);
  });

  test('each names its language, so that none escapes', () => {
    expect(blocks.filter(({ language }) => language === '').map(({ place }) => place)).toEqual([]);
  });

  test.each([...COMMANDS])('`%s --help` offers JSON, and its examples are accepted', async (name, entry) => {
    const help = commandHelp(name, entry, (await entry.load()).command);
    expect(help).toMatch(/--format \S*json/);
    expect(await refused(callsIn(help.split('\nExamples:\n')[1] ?? ''))).toEqual([]);
  });

  const ACTION_STEP = 'steps: [{uses: org/governance/actions/qa@v1, with: {olny: lint}}]';
  const CALLER = 'jobs: {a: {uses: org/governance/.github/workflows/conventions-fix.yml@v1';
  test.each([
    ['sh', 'git push && governance check --bsae main', 'Unknown option --bsae'],
    ['sh', 'governance access grnat dev-1', 'no such command'],
    ['sh', 'npm run bundel', 'no such script'],
    ['yaml', 'rules: {community/redme: off}', 'community/redme'],
    ['yaml', 'bundles: {core: {flies: []}}', 'sync-manifest'],
    ['yaml', 'conventions: [{ptah: ./a}]', 'conventions-file'],
    ['yaml', 'conventions: [{convention_id: a}]', 'An entry'],
    ['yaml', ACTION_STEP, 'olny'],
    ['yaml', `${CALLER}, with: {olny: a}}}`, 'olny'],
    ['yaml', `${CALLER}, permissions: {}}}`, 'is only allowed'],
  ])('a wrong one would be noticed: %s %s', async (language, text, message) => {
    await expect(VALIDATORS[language](text)).rejects.toThrow(message);
  });
});

describe('what prose and messages name exists', () => {
  test.each(PAGES)('commands in %s', async (path) => {
    const calls = spansOf(path).flatMap((span) => {
      const isBare = span.includes(' --') && findCommand(span.split(' '));
      return callsIn(isBare ? `governance ${span}` : span);
    });
    expect(await refused(calls, validateMention)).toEqual([]);
  });

  test('commands in messages', async () => {
    const spans = filesIn('src', '.ts').flatMap(
      (path) => suite.read(path).match(/(?<=`)governance [a-z][^`\\\n]+/g) ?? [],
    );
    expect(spans.length).toBeGreaterThan(0);
    expect(await refused(spans.flatMap(callsIn), validateMention)).toEqual([]);
  });

  test('rules', () => {
    const ids = new Set(ALL_RULES.map(({ id }) => id));
    const families = new Set(ALL_RULES.map(({ id }) => id.split('/')[0]));
    const isRuleId = (span) => /^[a-z]+\/[a-z][a-z-]*$/.test(span) && families.has(span.split('/')[0]);
    const unknown = PAGES.flatMap((path) =>
      spansOf(path)
        .filter((span) => isRuleId(span) && !ids.has(span))
        .map((span) => `${path}: ${span}`),
    );
    expect(unknown).toEqual([]);
  });
});

describe('finding a page', () => {
  const pages = new Map(PAGES.map((path) => [path, readPage(suite.read(path))]));
  const linksOf = (path: string) =>
    pages
      .get(path)
      .links.filter(({ url }) => !/^[a-z]+:/.test(url))
      .map(({ url, line }) => {
        const [file, anchor] = url.split('#');
        return { place: `${path}:${line}: ${url}`, target: file ? posix.join(path, '..', file) : path, anchor };
      });

  test('every relative link leads to a file, and to a heading if it names one', () => {
    const broken = PAGES.flatMap(linksOf).filter(
      ({ target, anchor }) =>
        !suite.exists(target) || (anchor && !(pages.get(target) ?? readPage(suite.read(target))).anchors.has(anchor)),
    );
    expect(broken.map(({ place }) => place)).toEqual([]);
  });

  test('the index lists every page', () => {
    const listed = linksOf('docs/README.md').map(({ target }) => target);
    expect(DOCS.filter((path) => path !== 'docs/README.md' && !listed.includes(path))).toEqual([]);
  });

  test.each(['Rhiza', 'RepoConventions', 'alls-green'])('the README leads to how to move from %s', (tool) => {
    const [, target] = suite.read('README.md').match(new RegExp(`\\[${tool}\\]\\((docs/[^)#]+)`));
    expect(suite.read(target)).toMatch(new RegExp(`^#+ Moving from .*${tool}`, 'm'));
  });
});
