import { allOptions, readArguments } from '../../src/cli/arguments.js';
import { COMMANDS, findCommand } from '../../src/cli/commands.js';

const WORD = /(?:'[^']*'|"[^"]*"|[^\s'"])+/g;
const PLACEHOLDER = /^[A-Z][A-Z/]+$|…|\||\$\{/;

/** The arguments of each call of the CLI in a shell script. */
export function callsIn(script: string) {
  return script
    .replaceAll('\\\n', ' ')
    .replace(/(^|\s)#.*/gm, '')
    .split(/\n| (?:&&|\|\|?|;) /)
    .map((command) => /^\s*(?:\$ )?(?:\w+=\S* )*(?:governance|node dist\/index\.js) (.*)/.exec(command)?.[1])
    .filter((call) => call !== undefined)
    .map((call) => call.replace(/ [<>] ?\S+/g, '').match(WORD) ?? [])
    .map((words) => words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2')));
}

/** Throws unless the CLI would accept these arguments. */
export async function validateCall(words: string[]) {
  if (words.length === 1 && ['--help', '--version'].includes(words[0])) return;
  const found = findCommand(words);
  if (!found) throw new Error('There is no such command.');
  readArguments(found.name, (await found.entry.load()).command, found.args);
}

/** As `validateCall`, for prose, which leaves arguments out and writes placeholders. */
export async function validateMention(words: string[]) {
  const found = findCommand(words);
  if (!found) {
    const [first, second] = words.filter((word) => !PLACEHOLDER.test(word) && !/^--(help|version)$/.test(word));
    const isGroup = second === undefined && [...COMMANDS.keys()].some((name) => name.startsWith(`${first} `));
    if (first === undefined || isGroup) return;
    throw new Error('There is no such command.');
  }
  const { command } = await found.entry.load();
  const options = allOptions(command);
  for (const [index, word] of found.args.entries()) {
    if (!word.startsWith('--') || PLACEHOLDER.test(word)) continue;
    const spec = options[word.slice(2)];
    const value = found.args[index + 1];
    const isSpelledOut = value !== undefined && !value.startsWith('--') && !PLACEHOLDER.test(value) && value !== 'N';
    if (spec && spec.type !== 'flag' && !isSpelledOut) continue;
    readArguments(found.name, { ...command, operands: [] }, spec && spec.type !== 'flag' ? [word, value] : [word]);
  }
}
