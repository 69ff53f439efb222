import { GovernanceError } from './errors.js';
import { parseList } from './list-input.js';
import { joinPresent } from './words.js';

const QUOTED = /"(?:[^"\\\n]|\\.)*"|“[^“”\n]*”|(?<![^\s,;])'[^'\n]*'(?=\s*[<([])/;
const BRACKETED = /<[^<>\n]*>|\([^()\n]*\)|\[[^[\]\n]*\]/;
const TOKEN = new RegExp(`${QUOTED.source}|${BRACKETED.source}|[,;\\n]|[^\\s,;"“”<>()[\\]]+|\\S`, 'g');
/** What a person's name is made of. A login may look the same. */
const NAME = /^[\p{L}\p{M}.'’\s-]+$/u;
const CAPITAL = /\p{Lu}/u;
const HINT =
  'Write each person as a login, an address or "Name" <address>, with commas between them. An @ before a login sets it apart from a name.';

interface Entry {
  tokens: string[];
  /** What came between it and the entry before. */
  separator: string;
}

const isQuoted = (token: string): boolean => /^(".*"|“.*”|'.*')$/.test(token);
const isBracketed = (token: string): boolean => /^[<([]./.test(token);
const unwrapped = (token: string): string =>
  token
    .slice(1, -1)
    .trim()
    .replace(/^mailto:/i, '');
const holdsAddress = (token: string): boolean => isBracketed(token) && /^\S*@\S+$/.test(unwrapped(token));

/**
 * The entries of a list of people, as typed or as pasted from a mail client. `Name <address>` gives the address alone.
 * Throws where a word could be a login or part of a name, as a wrong guess would reach a stranger.
 */
export function parsePeople(texts: readonly string[]): string[] {
  const entries = entriesOf(texts.flatMap(itemsOf).join('\n'));
  return entries.map((entry, at) => {
    const last = entry.tokens.at(-1) ?? '';
    if (entry.tokens.some((token) => /^["“”<>()[\]]$/.test(token))) throw unclear(entry);
    if (!holdsAddress(last)) return withoutName(entry);
    const name = entry.tokens.slice(0, -1).filter((token) => !isQuoted(token) && !isBracketed(token));
    const address = unwrapped(last);
    const before = entries[at - 1];
    if (mayHoldLogin(name, address)) throw unclear(entry);
    if (before && mayBeOneName(before, entry)) throw unclear(before, entry);
    return address;
  });
}

/** Logins and addresses, each once. White space separates them too. */
export function parseWho(texts: readonly string[]): string[] {
  const words = parsePeople(texts).flatMap((entry) => entry.split(/[\s,]+/).filter(Boolean));
  const inputs = new Map(words.map((word) => [word.replace(/^@/, '').toLowerCase(), word]));
  if (inputs.size === 0) throw new GovernanceError('Nobody was named.', { hint: 'Give logins or email addresses.' });
  return [...inputs.values()];
}

/** A JSON list is taken apart first, and so is a JSON string that holds an address in brackets. */
const itemsOf = (text: string): string[] =>
  /^\s*(\[\s*["\]].*|"[^"]*<.*"|null)\s*$/s.test(text) ? parseList(text) : [text];

function entriesOf(text: string): Entry[] {
  const entries: Entry[] = [];
  let open: Entry | undefined;
  let separator = '';
  for (const [token] of text.matchAll(TOKEN)) {
    if (/^[,;\n]$/.test(token)) {
      [open, separator] = [undefined, separator || token];
    } else if (open || !isComment(token, entries.at(-1), separator)) {
      if (!open) entries.push((open = { tokens: [], separator }));
      open.tokens.push(token);
      separator = '';
      if (holdsAddress(token)) open = undefined;
    }
  }
  return entries;
}

/** As in `Name <address> (contractor)`. */
const isComment = (token: string, before: Entry | undefined, separator: string): boolean =>
  before !== undefined && separator === '' && /^\(./.test(token);

function withoutName(entry: Entry): string {
  const words = entry.tokens.map((token, at) => {
    // `address (Name)` is an older way to write an address.
    if (isBracketed(token) && token.startsWith('(') && entry.tokens[at - 1]?.includes('@')) return '';
    const text = isQuoted(token) ? unwrapped(token) : token;
    const isFullName = NAME.test(text) && CAPITAL.test(text) && /\s/.test(text);
    if (isBracketed(token) || isFullName || (isQuoted(token) && /^\p{Lu}\p{L}+, \p{Lu}/u.test(text)))
      throw unclear(entry);
    return text;
  });
  return joinPresent(' ', words);
}

/** As in `dev-1 Name <address>`, where taking it all for a name would leave someone out. */
function mayHoldLogin([first = '', ...rest]: string[], address: string): boolean {
  if ([first, ...rest].some((word) => word.includes('@') && word.toLowerCase() !== address.toLowerCase())) return true;
  return rest.length > 0 && (/\d/.test(first) || (/^[a-z]/.test(first) && CAPITAL.test(rest.join(''))));
}

/** As in `Surname, Name <address>`, or a name that the shell has split from its address. */
function mayBeOneName(before: Entry, { tokens: [first = ''], separator }: Entry): boolean {
  const text = before.tokens.join(' ');
  if (!NAME.test(text) || isQuoted(first)) return false;
  if (holdsAddress(first)) return separator === '\n';
  return separator === ',' && (CAPITAL.test(text) || !CAPITAL.test(first));
}

function unclear(...entries: Entry[]): GovernanceError {
  const text = entries.map(({ tokens }) => tokens.join(' ')).join(', ');
  return new GovernanceError(`It is not clear whom this names: ${text}`, { hint: HINT });
}
