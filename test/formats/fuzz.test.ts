import { expect, test } from '@jest/globals';
import { FORMATS } from '../../scripts/bench/growth-inputs.js';
import { GovernanceError } from '../../src/base/errors.js';
import { parseInlineIgnores } from '../../src/engine/inline-ignores.js';
import { isCutShort, parseCoverage } from '../../src/features/qa/coverage/formats.js';
import { parseBaseline } from '../../src/findings/baseline.js';
import { importsIn } from '../../src/formats/code/imports.js';
import { blankCommentsAndStrings } from '../../src/formats/code/spans.js';
import { ownersOf, parseCodeowners } from '../../src/formats/codeowners.js';
import { parseData } from '../../src/formats/data.js';
import { embeddedExpressions } from '../../src/formats/embedded-expressions.js';
import { attributeMatcher, parseGitAttributes } from '../../src/formats/gitattributes.js';
import { IgnoreRules } from '../../src/formats/gitignore.js';
import { blankOut } from '../../src/formats/markdown.js';
import { shellCommands, shellLines } from '../../src/formats/shell.js';
import { dependencySetsOf } from '../../src/project/dependencies/manifests.js';
import { projectOf } from '../support/rules.js';
import { seeded } from '../support/seeded.js';

const PIECES = [
  ...Array.from('\0\r\n\t "\'`\\/*?#!&|<>[]{}()$:,=-\u2028\ud800é'),
  ...['${{', '}}', '<!--', '```', '"""', '/*', '**', '[z-a]', '*a', '&a ', '<<: ', '---\n', '__proto__', '$(', '<<E\n'],
];
const OTHER_SAMPLES = [
  '{"version":1}\n{"path":"a","rule":"b/c","id":"d"}\n',
  'SF:a.js\nDA:1,2\nend_of_record\n',
  '<coverage><class filename="a&#38;b"><line number="1" hits="0"/></class></coverage>',
  'mode: set\na/b.go:1.2,3.4 1 0\n',
  'cd a && export B=1; if c; then d "$B" || true; fi # governance-ignore: a/b why\n',
];

/** Each must end with a result or with an error that a user can act on. */
const PARSERS: ((text: string, path: string) => unknown)[] = [
  async (text, path) => (await parseData(text, path)).toJSON(),
  (text, path) => expect(blankCommentsAndStrings(text, path)).toHaveLength(text.length),
  (text) => expect(blankOut(text, { comments: true, code: true })).toHaveLength(text.length),
  (text) => ownersOf(parseCodeowners(text), 'a1/b.js'),
  (text) => new IgnoreRules().add('', text).ignores('a1/c/d.b'),
  (text) => parseGitAttributes(text).map(({ pattern }) => attributeMatcher('', pattern)('a1/b')),
  (text) => [shellCommands(text), shellLines(text)],
  (text) => [parseCoverage(text), isCutShort(text)],
  (text, path) => dependencySetsOf(projectOf({ [path]: text })),
  importsIn,
  embeddedExpressions,
  parseInlineIgnores,
  parseBaseline,
];

test('no damaged file makes a parser crash or lose its place', async () => {
  const { below, pick } = seeded(1);
  const samples = [
    ...FORMATS.map(({ path, head = '', item, tail = '' }) => ({ path, text: head + item.replaceAll('%', '1') + tail })),
    ...OTHER_SAMPLES.map((text) => ({ path: 'a.sh', text })),
  ];
  for (let round = 0; round < 300; round++) {
    const { path, text: sample } = pick(samples);
    let text = sample;
    for (let edits = 1 + below(5); edits > 0; edits--) {
      const at = below(text.length + 1);
      text = text.slice(0, at) + pick(PIECES).repeat(below(3)) + text.slice(at + below(4));
    }
    for (const parse of PARSERS) {
      try {
        await parse(text, path);
      } catch (error) {
        if (!(error instanceof GovernanceError)) throw new Error(`${path}: ${JSON.stringify(text)}`, { cause: error });
      }
    }
  }
});
