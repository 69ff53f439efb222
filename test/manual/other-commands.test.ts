import { expect, test } from '@jest/globals';
import { parseGh } from '../support/gh-commands.js';
import { blocksOf, filesIn, PAGES, spansOf, suite } from './pages.js';

const written = [
  ...PAGES.flatMap((path) => [
    ...spansOf(path),
    ...blocksOf(path).flatMap(({ language, text }) => (/^(ba)?sh$/.test(language) ? text.split('\n') : [])),
  ]),
  ...filesIn('src', '.ts').flatMap((path) => suite.read(path).match(/(?<=`)gh [a-z][^`\\\n]+/g) ?? []),
];

function faultOf(line: string) {
  const words = line.replace(/ [<>#].*/, '').match(/(?:"[^"]*"|'[^']*'|\S)+/g);
  try {
    return parseGh(words.slice(1)).goesByRemotes ? 'It names no repository.' : undefined;
  } catch (error) {
    return error.message;
  }
}

// In a copy, gh takes `upstream` for the repository. An audit's reader is not in a clone at all.
test('each gh command in a page or a message is accepted, and names its repository', () => {
  const commands = written.filter((line) => /^gh (api|\S+ \S+) \S/.test(line));
  expect(commands.length).toBeGreaterThan(0);
  expect(commands.filter(faultOf).map((line) => `${line}: ${faultOf(line)}`)).toEqual([]);
});

test.each([
  ['gh workflow run smoke.yml', 'names no repository'],
  ['gh repo edit --repo acme/api --homepage URL', '--repo'],
  ['gh label edit bug --repo acme/api', 'specify one of'],
  ['gh pr checks --repo acme/api', '0 arguments'],
])('a wrong one would be noticed: %s', (line, fault) => expect(faultOf(line)).toContain(fault));

test('each install of the suite from git has the option that npm 12 asks for', () => {
  const installs = written.filter((line) => /^np[mx] .*(github:|git\+)\S*\/governance/.test(line));
  expect(installs.length).toBeGreaterThan(0);
  expect(installs.filter((line) => !line.includes(' --allow-git=root '))).toEqual([]);
});
