import { expect, test } from '@jest/globals';
import { LANGUAGES } from '../../src/formats/code/languages.js';
import { blankComments, blankCommentsAndStrings } from '../../src/formats/code/spans.js';

const words = (text) => (text.match(/\b(code|string|comment)\b/g) ?? []).join(' ');

test.each([
  ['a.ts', "code // comment\n/* comment\ncomment */ code(\"string // string\", 'string\\' string')"],
  ['a.ts', 'code(`string ${code({ a: `string ${code}` })} string`) // comment\ncode'],
  ['a.js', 'code(/[/"]string/, code / code / code); "string" // comment'],
  ['a.tsx', '<code a="string" /> <code>{code}</code> // comment'],
  ['a.vue', '<!-- comment -->\n<code a="string">'],
  ['a.py', '"""comment"""\ndef code():\n    """comment\n    comment"""\n    code = """string # string"""  # comment'],
  ['a.py', 'code(\n    """string""",\n)'],
  ['a.go', "code(`string\\`, '\"', code) // comment"],
  ['a.rs', 'fn code<\'a>(code: &\'a str) { r#"string " string"#; \'"\'; code } // comment'],
  ['a.cs', 'code(@"string\\", code) // comment'],
  ['a.rb', '=begin\ncomment\n=end\ncode <<~TEXT\n string # string\nTEXT\ncode # comment'],
  ['a.php', '#[code]\ncode("string"); # comment'],
  ['a.sh', 'code $# code ${#code} "string # string" # comment'],
  ['a.yml', "code: code's code # comment"],
])('%s: %j', (path, text) => {
  const without = (...kinds) => words(text.replace(new RegExp(`\\b(${kinds.join('|')})\\b`, 'g'), ''));
  expect(words(blankComments(text, path))).toBe(without('comment'));
  const blanked = blankCommentsAndStrings(text, path);
  expect(words(blanked)).toBe(without('comment', 'string'));
  expect(blanked.split('\n').map((line) => line.length)).toEqual(text.split('\n').map((line) => line.length));
});

test('leaves a file of an unknown language as it is', () => {
  expect(blankComments('a // b # c', 'notes.txt')).toBe('a // b # c');
});

test.each(LANGUAGES)('$name keeps the length of text that never closes', ({ extensions }) => {
  for (const opener of ['"', "'", '`${', '/*', '(/[', '<!--', '"""', '"\\']) {
    expect(blankCommentsAndStrings(`a ${opener}`, `a${extensions[0]}`)).toHaveLength(opener.length + 2);
  }
});
