// Whether a value is a secret, or only stands in for one.

/** A variable, a call, a template, a pattern, a path, an address, a hash or a ciphertext. */
const REFERENCE =
  /^[$%<{[(@*!&~^./\\]|\$[{(]|[{%#]\{|<[\w:.-]+>|%\w+%|\.\.\.|\*\*\*|:\/\/|^(ENC|encrypted|vault|arn|urn|classpath|file|sha\d+|ssm|env|npm)[:([-]|^(pbkdf2|argon2|bcrypt)\w*\$|^\^?\d+\.\d+\.\d|\(.*\)$|^[a-z_]+([.:]+[a-z_]+)*\($|[^!-~]/i;
const MADE_UP =
  /test|example|sample|dummy|fake|mock|stub|demo|ch[a4]nge|replace|placeholder|insecure|redacted|your|local|default|random|invalid|required|optional|overri|masked|hidden|unknown|not.?(a|so|real|use|set)|(?<![a-z])(dev|foo|todo|here)(?![a-z])|x{4}|0{6}|12345|abcde|qwert|deadbeef/i;
const STOCK_WORD = /p[a4@][s$5]{2}(w[o0]r?d)?|secret|token|admin|root|user|strong|super|postgres|mysql|123/gi;
/** `billing-db-827ec8ec`, `s3_access_key`, `OAUTH2_SECRET`, `keys/v2.pem`: the name of something. */
const NAME = /^[a-z\d]+([-_./:]+[a-z\d]+)+$|^[A-Z\d]+(_+[A-Z\d]+)+$|^[\w-]+([./][\w-]+)*\.[a-zA-Z]{2,}$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** A name, a service's id and a secret, as GOV.UK Notify and its forks issue them. */
export const NAMED_KEY = /(-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}){2}$/i;
/** A longer value is a ciphertext or a signed token. */
const MAX_LENGTH = 130;

/** People name such a key as they like, so only a plain word in its name says that it is not real. */
const SAMPLE_NAME = /(?<![a-z])(test|example|sample|dummy|fake|mock)/i;

export function isMadeUp(value: string): boolean {
  const issued = value.length <= MAX_LENGTH ? NAMED_KEY.exec(value)?.[0] : undefined;
  return MADE_UP.test(issued ?? value) || SAMPLE_NAME.test(value) || new Set(issued ?? value).size < 5;
}

const isLiteral = (value: string): boolean => value.length <= MAX_LENGTH && !REFERENCE.test(value) && !isMadeUp(value);

/** However weak, it may open a real machine: `winter` or `admin123`, but not `password` or `DB_PASS`. */
export const isUsable = (value: string): boolean =>
  isLiteral(value) &&
  !NAME.test(value) &&
  (/\d/.test(value) || !/pass|pwd|secret|key|token|admin|root|user/i.test(value)) &&
  /[a-z]{3}/i.test(value);

/** As a machine makes keys: long, and with no words in it. */
export function looksRandom(value: string): boolean {
  if (value.length < 16 || !isLiteral(value) || !/\d/.test(value) || !/[a-z]/i.test(value)) return false;
  if (UUID.test(value) || NAMED_KEY.test(value) || /^[\da-f]+$/i.test(value)) return true;
  const inWords = (value.match(/[A-Z][a-z]{2,}|[a-z]{4,}|[A-Z]{5,}/g) ?? []).join('').length;
  const runs = value.match(/\d+|[a-z]+|[A-Z]+/g) ?? [];
  return !NAME.test(value) && (inWords < value.length * 0.6 || runs.length >= 12) && runs.length >= 6;
}

/** As people choose passwords: letters with digits, and more than a stock word. */
export const looksChosen = (value: string): boolean =>
  looksRandom(value) ||
  (isLiteral(value) &&
    value.replace(STOCK_WORD, '').length >= 7 &&
    new Set(value).size >= 6 &&
    /\d/.test(value) &&
    /[a-z]/i.test(value) &&
    (!NAME.test(value) || /[a-z]\d+[a-z]+\d/i.test(value)));

/** `remote` is a machine that others can reach too; `nominal` is a sample name, or one of a private network's own. */
export function reachOf(host: string): 'local' | 'nominal' | 'remote' {
  if (/^(localhost|127\.|0\.0\.0\.0|\[::1?\]|host\.docker\.internal)|\.localhost$/i.test(host)) return 'local';
  const isSample = /example|sample|(^|\.)(my|your|some)?(host(name)?|domain|server|company)\.|\.(local|test|invalid)$/i;
  return /^[\w-]+(\.[\w-]+)+$/.test(host) && !isSample.test(host) ? 'remote' : 'nominal';
}
