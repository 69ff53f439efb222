import { languageOfAnyFile } from '../code/languages.js';
import type { Credential } from './credential.js';
import { looksChosen, looksRandom, reachOf } from './values.js';

// Values that only their name shows to be secret, such as `spring.datasource.password=…`.

const NAME_END = String.raw`(?:pass(?:word|wd|phrase)?|pwd|secret|token|key(?:_base)?)`;
/** `=`, `:` and `=>`; XML's `>` and `value=`; a `value:` on the next line; and a default after a variable's name. */
const SEPARATOR = String.raw`["'\]]{0,2}(?:[ \t]{0,40}(?::?=>?|:-?|>)|\s{1,80}value[=:]|, ?(?=["']))[ \t]{0,40}`;
const VALUE = String.raw`(["'\x60]?)([^\s"'\x60<]{7,200})`;
/** It only looks ahead at the value, which may hold a setting itself, as `${DB_PASSWORD:default}` does. */
const SETTINGS = new RegExp(`${NAME_END}(${SEPARATOR})(?=${VALUE})`, 'gi');
/** Every value that is reported has a digit. */
export const SETTING_SIGN = new RegExp(String.raw`${NAME_END}${SEPARATOR}["'\x60]?[^\s"'\x60<\d]{0,130}\d`, 'i');

const PASSWORD = /(password|passwd|passphrase|(?<![a-z])(pass|pwd))$/;
const KEY =
  /(secret|token|(api|app|access|secret|private|signing|encryption|master|account|auth|subscription)_?key|key_base)$/;
/** Meant for browsers, or not the secret itself. */
const HARMLESS =
  /public|publishable|^(vite|react_app|vue_app)_|site_|client_(token|key)|hash|encrypted|(csrf|xsrf|page|next|continuation|cancellation|verification|design)_?token|existing_?secret|(tls|pull)_?secret|example|sample|dummy|fake|mock|test|rum_|mapbox|algolia|search_api/;
/** Google's keys for Maps and Firebase, Mapbox's and Stripe's public ones, and signed tokens, which expire. */
const PUBLIC_VALUE = /^(AIza|pk[._]|phc_|eyJ)/;
const NAMES_A_SETTING = /(password|secret|token|key)$/i;
const COMMENT = /^\s*(#|\/\/(?![\w.-]+\/)|\/?\*|;|<!--|--\s)/;
const HOSTS = /(?::\/\/|@|(?:host(?:name)?|server|source)["']?\s?[=:]\s?["']?(?:tcp:)?)([a-z\d][\w.-]{2,200})/gi;
const NEARBY = 200;

export function* settingsIn(text: string, path: string): Generator<Credential> {
  const isProgram = languageOfAnyFile(path)?.purpose === 'program';
  const isEnvFile = /(^|\/)\.env(\.local)?$/.test(path);
  const isEncoded = /^kind: Secret$/m.test(text);
  for (const { 0: whole, 1: separator = '', 2: quote = '', 3: written = '', index } of text.matchAll(SETTINGS)) {
    const start = index + whole.length + quote.length;
    const before = text.slice(Math.max(0, index - NEARBY), start - quote.length - separator.length);
    const lead = before.slice(before.lastIndexOf('\n') + 1);
    const name = /[\w.-]*$/.exec(lead.slice(-80))?.[0] ?? '';
    const isInConnectionString = separator === '=' && /[;&?] ?$/.test(lead.slice(0, -name.length));
    const isDefault = lead.endsWith(`\${${name}`);
    const end = isInConnectionString ? /[;&].*/ : isDefault ? /\}.*/ : /[,;]$/;
    const value = quote ? written : written.replace(end, '');
    const isWhole = !quote || text[start + written.length] === quote;
    if (!isWhole || COMMENT.test(lead) || (isProgram && !quote && !isInConnectionString && !isDefault)) continue;
    if (separator.includes(',') && !/^[A-Z_\d]+$/.test(name)) continue;
    const what = whatItHolds(name, isEncoded ? decoded(value) : value, isEnvFile);
    if (!what) continue;
    const near = text.slice(Math.max(0, index - NEARBY), start) + text.slice(start + value.length, start + NEARBY);
    const isRemote =
      what === 'a password' && [...near.matchAll(HOSTS)].some(([, host = '']) => reachOf(host) === 'remote');
    yield { start, value, what, name, proof: isRemote ? 'host' : 'name' };
  }
}

/** Elsewhere than in a `.env`, a short `secret` or `token` is mostly the name of one. */
function whatItHolds(name: string, value: string, isEnvFile: boolean): string | undefined {
  const words = name.replace(/([a-z])([A-Z])|[.-]/g, '$1_$2').toLowerCase();
  if (HARMLESS.test(words) || PUBLIC_VALUE.test(value) || NAMES_A_SETTING.test(value)) return undefined;
  if (PASSWORD.test(words)) return looksChosen(value) ? 'a password' : undefined;
  return KEY.test(words) && (isEnvFile ? looksChosen : looksRandom)(value) ? 'a secret' : undefined;
}

/** Kubernetes keeps a Secret's values in base64. */
function decoded(value: string): string {
  const plain = Buffer.from(value, 'base64').toString('latin1');
  return value.length % 4 === 0 && /^[ -~]+\n?$/.test(plain) ? plain.trim() : value;
}
