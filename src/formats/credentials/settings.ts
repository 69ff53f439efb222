import { hasSigns, type Signs } from '../../base/signs.js';
import { escapeRegExp } from '../../base/words.js';
import { isDocument, languageOfAnyFile } from '../code/languages.js';
import type { Credential } from './credential.js';
import { isUsable, looksChosen, looksRandom, NAMED_KEY, reachOf } from './values.js';

// Values that only their name shows to be secret, such as `spring.datasource.password=…`.

const NAME_END = String.raw`(?:pass(?:word|wd|phrase)?|pwd|secret|token|key(?:_base)?)`;
/** `=`, `:` and `=>`; XML's `>` and `value=`; a `value:` on the next line; and a default after a variable's name. */
const SEPARATOR = String.raw`["'\]]{0,2}(?:[ \t]{0,40}(?::?=>?|:-?|>)|\s{1,80}value[=:]|, ?(?=["']))[ \t]{0,40}`;
const VALUE = String.raw`(["'\x60]?)((?:[^\s"'\x60<]|<(?![/!])){7,200})`;
/** It only looks ahead at the value, which may hold a setting itself, as `${DB_PASSWORD:default}` does. */
const SETTINGS = new RegExp(`${NAME_END}(${SEPARATOR})(?=${VALUE})`, 'gi');
const WITH_DIGIT = new RegExp(String.raw`${NAME_END}${SEPARATOR}["'\x60]?[^\s"'\x60<\d]{0,130}\d`, 'i');

/** There, `.show-password:hover` is a selector. */
const STYLE_SHEET = /\.(s?css|less|sass|styl)$/;

const isProgramFile = (path: string): boolean =>
  languageOfAnyFile(path.replace(/\.(tpl|tmpl|j2|erb)$/, ''))?.purpose === 'program';

export const SIGNS_OF_SETTINGS = {
  none: [],
  program: [[WITH_DIGIT]],
  // Only a settings file is searched for a password that has no digit.
  other: [[WITH_DIGIT], [/password["']? ?[=:]/i]],
} satisfies Record<string, Signs>;

export const settingsKindOf = (path: string): keyof typeof SIGNS_OF_SETTINGS =>
  isDocument(path) || STYLE_SHEET.test(path) ? 'none' : isProgramFile(path) ? 'program' : 'other';

const PASSWORD = /(password|passwd|passphrase|(?<![a-z])(pass|pwd))$/;
const KEY =
  /(secret|token|(api|app|application|access|secret|private|signing|encryption|master|account|auth|subscription|licen[sc]e)_?key|key_base)$/;
/** Meant for browsers, or not the secret itself. */
const HARMLESS =
  /public|publishable|^(vite|react_app|vue_app)_|site_|client_(token|key)|hash|encrypted|(cf|csrf|xsrf|page|next|continuation|cancellation|verification|design)_?token|existing_?secret|(tls|pull)_?secret|example|sample|dummy|fake|mock|test|rum_|mapbox|search_api/;
/** Google's keys for Maps and Firebase, Mapbox's and Stripe's public ones, and signed tokens, which expire. */
const PUBLIC_VALUE = /^(AIza|pk[._]|phc_|eyJ)/;
const OF_SERVER = /datasource|database|jdbc|sql|postgres|mongo|oracle|smtp|mail|ldap|ftp|(?<![a-z])(db|pg)/;
const LOCAL_SERVER = /(host|server|address)\W.{0,6}localhost/i;
const OF_CLIENT =
  /(client|consumer|api|auth|access)_?(secret|token)$|(licen[sc]e|access|account)_key$|stripe|sendgrid|twilio|mailgun/;
/** These are kept for logging in to a registry. */
const LOGINS = /(^|\/)(settings\.xml|\.pypirc|nuget\.config)$/i;
const PAGE = /\.(html?|xhtml|erb|twig|j2)$/;
/** A part of another value, as `secret` is in `arn:aws:secretsmanager:…:secret:name`. */
const INSIDE_NAME = /\b(arn|urn):[\w:/.-]*$/;
/** Laravel's rules for a field, such as `required|min:8`. */
const VALIDATION = /^(required\w*|nullable|sometimes|string)\|/;
const NAMES_A_SETTING = /(password|secret|token|key)$/i;
const COMMENT = /^\s*(#|\/\/(?![\w.-]+\/)|\/?\*|;|<!--|--\s)/;
/** The address of a database, a broker or a mail server. */
const HOSTS =
  /(?:\b(?:jdbc:[\w:]{1,30}|postgres\w*|mysql|mongodb(?:\+srv)?|rediss?|amqps?|smtps?|ldaps?):@?\/\/|(?:host(?:name)?|server|data source)["']?\s?[=:]\s?["']?(?:tcp:)?)(?!(?:process|config|self|this|var|settings|os|env)\.)([a-z\d][\w.-]{2,200})/gi;
/** The services whose keys are made for browsers. */
const FOR_BROWSERS = /algolia|docsearch|indexName|firebase|amplitude|mixpanel|posthog/i;
/** Every visitor gets the address of a script, a style sheet or a link. */
const LOADED_BY_PAGE = /<(script|link|a)\b[^>]*\b(src|href)=[^\s>]*$/i;
const NEARBY = 200;
/** How far the settings of one connection may lie apart. */
const SECTION = 500;
const COMMENT_LINES = /^[ \t]*(#|\/\/).*/gm;

const reachesIn = (text: string): string[] => [...text.matchAll(HOSTS)].map(([, host = '']) => reachOf(host));

/** What the settings around a key say of it. Those that all point at this machine are for development. */
function contextOfKey(isIssued: boolean, section: string): Partial<Credential> {
  const reaches = Array.from(section.matchAll(/\bhttps?:\/\/([\w.-]+)/g), ([, host = '']) => reachOf(host));
  return {
    isLocal: reaches.length > 1 && reaches.every((reach) => reach === 'local'),
    isCorroborated: isIssued && !reaches.includes('local'),
  };
}

export function* settingsIn(text: string, path: string): Generator<Credential> {
  if (!hasSigns(text, SIGNS_OF_SETTINGS[settingsKindOf(path)])) return;
  const isProgram = isProgramFile(path);
  const isEnvFile = /(^|\/)\.env(\.local)?$/.test(path);
  const isSettings = isProgram ? /settings|conf|secret|credential/i.test(path) : !PAGE.test(path);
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
    if ((isInConnectionString && LOADED_BY_PAGE.test(lead)) || INSIDE_NAME.test(lead)) continue;
    // `Token::Kind` is a path in a namespace.
    if (separator === ':' && !quote && written.startsWith(':')) continue;
    if (separator.includes(',') && !/^[A-Z_\d]+$/.test(name)) continue;
    const words = name.replace(/([a-z])([A-Z])|[.-]/g, '$1_$2').toLowerCase();
    const plain = isEncoded ? decoded(value) : value;
    if (HARMLESS.test(words) || PUBLIC_VALUE.test(plain) || NAMES_A_SETTING.test(plain) || VALIDATION.test(plain))
      continue;
    // A widget's licence key goes to every browser.
    if (/licen[sc]e/.test(words) && /\.(js|html?)$/.test(path) && !/newrelic/i.test(path)) continue;
    const near = before + text.slice(start + value.length, start + NEARBY);
    const section = text.slice(Math.max(0, start - SECTION), start + SECTION).replace(COMMENT_LINES, '');
    const around = reachesIn(section);
    const isAmongLocal = around.includes('local') && !around.includes('remote');
    if (PASSWORD.test(words)) {
      const isRemote = reachesIn(near).includes('remote');
      const isUserName = new RegExp(`user.{0,80}${escapeRegExp(value)}`, 'i').test(before.slice(0, -lead.length));
      const isLocal = !isRemote && (isAmongLocal || (isUserName && !around.includes('remote')));
      const opensServer = isInConnectionString || isEncoded || OF_SERVER.test(words) || LOGINS.test(path);
      const isCorroborated = opensServer && isSettings && !LOCAL_SERVER.test(section);
      if (looksChosen(plain) || (isRemote && !isProgram && isUsable(plain)))
        yield { start, value, what: 'a password', name, proof: isRemote ? 'host' : 'name', isLocal, isCorroborated };
    } else if (KEY.test(words) && (words.includes('secret') || !FOR_BROWSERS.test(near))) {
      // Elsewhere than in a `.env`, a short `secret` or `token` is mostly the name of one.
      if ((isEnvFile ? looksChosen : looksRandom)(plain))
        yield {
          start,
          value,
          what: 'a secret',
          name,
          proof: 'name',
          ...contextOfKey(isSettings && (OF_CLIENT.test(words) || NAMED_KEY.test(plain)), section),
        };
    }
  }
}

/** Kubernetes keeps a Secret's values in base64. */
function decoded(value: string): string {
  const plain = Buffer.from(value, 'base64').toString('latin1');
  return value.length % 4 === 0 && /^[ -~]+\n?$/.test(plain) ? plain.trim() : value;
}
