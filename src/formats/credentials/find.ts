import { memoize } from '../../base/collections.js';
import { hasSigns, type Signs } from '../../base/signs.js';
import type { Credential } from './credential.js';
import { settingsIn, settingsKindOf, SIGNS_OF_SETTINGS } from './settings.js';
import { PUBLISHED_KEY, TOKENS } from './tokens.js';
import { isMadeUp, isUsable, looksChosen, reachOf } from './values.js';

const ANY_TOKEN = new RegExp(`\\b(?:${TOKENS.map(([, start, rest]) => `${start}(${rest})`).join('|')})(?![\\w-])`, 'g');
/** The body may be indented, quoted, or on one line with `\n` in it. An encrypted key has headers, and does not match. */
const PRIVATE_KEYS =
  /-----BEGIN (?!ENCRYPTED)(?:[A-Z]+ )?PRIVATE KEY(?: BLOCK)?-----(?:\\[rn]|[\s"'+,]){0,200}([A-Za-z\d/][A-Za-z\d+/]{39}[\w+/=\s\\"',]{20,13000})/g;
const URLS = /:\/\/([^\s/:@"'`]{0,100}):([^\s/@"'`]{4,130})@([^\s/:?,;"'`<>)]{1,200})/g;
const AWS_KEY_IDS = /\bAKIA[A-Z2-7]{16}\b/g;
const AWS_SECRET = /(?<![\w+/])(?![\da-f]{40})[A-Za-z\d+/]{40}(?![\w+/=])/;
const NEARBY = 300;
const RAILS_KEY = /(^|\/)config\/(master|credentials\/\w+)\.key$/;

const KEY_SIGN = new RegExp(`\\b(?:${[...TOKENS.map(([, start]) => start), 'PRIVATE KEY', 'AKIA'].join('|')})`);
/** A digit in a long word. Few texts have one, and it is several times quicker to find than the starts of keys. */
const RANDOM_SIGN = /\d(?:[\w+/-]{9}|(?<=[\w+/-]{10}))/;

const IN_ANY_FILE: Signs = [
  [/@/, URLS],
  [RANDOM_SIGN, KEY_SIGN],
];
const inSource = memoize((settings: Signs): Signs => [[/@/, URLS], [KEY_SIGN], ...settings]);
const ALWAYS: Signs = [[]];

/** Without these, `credentialsIn` is not worth calling. Outside of source, a key counts only if it has a digit. */
export function signsOfCredentials(path: string, isSource = true): Signs {
  if (!isSource) return IN_ANY_FILE;
  return RAILS_KEY.test(path) ? ALWAYS : inSource(SIGNS_OF_SETTINGS[settingsKindOf(path)]);
}

/** In order, and each once. */
export function credentialsIn(text: string, path: string): Credential[] {
  if (!hasSigns(text, signsOfCredentials(path))) return [];
  const all = [
    ...tokensIn(text, path),
    ...awsKeysIn(text),
    ...privateKeysIn(text),
    ...urlsIn(text),
    ...settingsIn(text, path),
  ].filter(({ value }) => !PUBLISHED_KEY.test(value));
  // A token is often the value of a setting too.
  const distinct: Credential[] = [];
  for (const each of all.sort((a, b) => a.start - b.start)) {
    const last = distinct.at(-1);
    if (!last || each.start >= last.start + last.value.length) distinct.push(each);
    else if (last.name !== undefined && each.name === undefined) distinct.splice(-1, 1, each);
  }
  return distinct;
}

function* tokensIn(text: string, path: string): Generator<Credential> {
  for (const { 0: whole, index, ...groups } of text.matchAll(ANY_TOKEN)) {
    const kind = TOKENS.findIndex((_, at) => groups[at + 1] !== undefined);
    const [value = '', what = ''] = [groups[kind + 1], TOKENS[kind]?.[0]];
    if (!isMadeUp(value)) yield { start: index + whole.length - value.length, value, what, proof: 'format' };
  }
  if (RAILS_KEY.test(path) && /^[\da-f]{32}\s*$/.test(text))
    yield { start: 0, value: text.trim(), what: "the key to Rails' credentials", proof: 'key' };
}

/** A key's id is no secret, so only one with its other half beside it counts. */
function* awsKeysIn(text: string): Generator<Credential> {
  for (const { 0: id, index } of text.matchAll(AWS_KEY_IDS)) {
    const from = Math.max(0, index - NEARBY);
    const secret = AWS_SECRET.exec(text.slice(from, index + NEARBY));
    if (secret && !isMadeUp(id + secret[0]))
      yield { start: from + secret.index, value: secret[0], what: 'an AWS access key', proof: 'format' };
  }
}

function* privateKeysIn(text: string): Generator<Credential> {
  for (const { 0: whole, 1: value = '', index } of text.matchAll(PRIVATE_KEYS)) {
    if (new Set(value).size > 30)
      yield { start: index + whole.length - value.length, value, what: 'a private key', proof: 'key' };
  }
}

function* urlsIn(text: string): Generator<Credential> {
  for (const { 1: user = '', 2: value = '', 3: host = '', index } of text.matchAll(URLS)) {
    const reach = reachOf(host);
    // Sentry's older addresses have a second key, which it no longer uses.
    if (reach === 'local' || value === user || /sentry/i.test(host)) continue;
    const plain = value.replace(/%[\dA-F]{2}/g, '+');
    const isChosen = looksChosen(plain);
    if (!isChosen && !(reach === 'remote' && isUsable(plain))) continue;
    const proof = isChosen && reach === 'remote' ? 'host' : 'name';
    yield { start: index + '://:'.length + user.length, value, what: 'a password in a URL', proof };
  }
}
