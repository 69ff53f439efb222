import { countLeading, lazy } from '../../base/collections.js';
import { baseName, folderOf, joinPath } from '../../base/paths.js';
import type { SourceText } from '../../base/source-text.js';
import type { Severity } from '../../findings/finding.js';
import { isDocument } from '../../formats/code/languages.js';
import type { Credential } from '../../formats/credentials/credential.js';
import { credentialsIn } from '../../formats/credentials/find.js';
import { looksChosen, looksRandom } from '../../formats/credentials/values.js';
import type { Project } from '../../project/project.js';
import { ENV_SETTINGS } from './file-kinds.js';

/** A credential that matters where it stands. */
export interface Leak extends Credential {
  severity: Severity;
  /** More often no secret than one. */
  taste?: boolean;
}

/** What a file or a section of it is for, by the words of its name. */
type Use = 'sample' | 'development' | 'production' | 'secrets' | undefined;

const USES: [Use, RegExp][] = [
  [
    'sample',
    / (examples?|samples?|templates?|tmpl|dist|mocks?|stubs?|fakes?|dummy|wiremock|readme|leeme|lisezmoi|liesmich|leggimi|apib|swagger|openapi|raml|i18n|locales?) /,
  ],
  // What a script copies to the name without that ending.
  ['sample', / (key|pem) default $/],
  // Java's translations.
  ['sample', / messages( \w\w){1,2} properties $/],
  // Requests that a developer sends from an editor.
  ['development', / http $/],
  // Angular builds these files into what it sends to browsers.
  ['development', / environments environment /],
  // Phoenix keeps its defaults here, and reads the real ones in `prod.exs` or `runtime.exs`.
  ['development', / config config exs /],
  // The keys of a container that developers start.
  ['development', / (docker|compose|local|vagrant) (?!.* pro?d).*id (rsa|dsa|ecdsa|ed25519) /],
  ['production', / (prod|production|prd|staging|id (rsa|dsa|ecdsa|ed25519)|master key) /],
  [
    'development',
    / (dev|develop|development|local|localhost|localstack|tests?|testing|(test|dev)(env|idp|server|certs?|keys?)\d*|junit|phpunit|e2e|ci|circleci|travis|drone|buildkite|pipelines?|demo|debug|seeds?|seeders?|factories|docker|compose|devcontainer|makefile|workflows|codecov|snakeoil|selfsigned|self signed) /,
  ],
];

function useOf(name: string): Use {
  const words = ` ${name.replace(/([a-z])([A-Z])|[^a-zA-Z\d]+/g, '$1 $2').toLowerCase()} `;
  // `.env.local` is one person's own, and holds real keys.
  return USES.find(([, pattern]) => pattern.test(words.replace(' env local ', ' env ')))?.[0];
}

/** `development:` in YAML, `[test]` in INI, a branch on Rails' environment, or a class of Python settings. */
const SECTIONS =
  /^(?:(\w+):(?: &\w+)?|\[([\w.-]+)\]|---)[ \t]*$|\bif Rails\.env\.(test|development)\?|^class (\w+)\(\w*(?:Config|Settings)\)/gm;
/** Spring keeps a profile in each document of a file. */
const PROFILES = /^---|(?:on-profile|profiles): *["']?(\w+)/gm;

function sectionUses(text: string): { start: number; use: Use }[] {
  const hasProfiles = [...text.matchAll(PROFILES)].some(([, profile]) => profile);
  return [...text.matchAll(hasProfiles ? PROFILES : SECTIONS)].map((match) => ({
    start: match.index,
    use: useOf(match.slice(1).join(' ')),
  }));
}

/** An env file that says which environment it is for. */
const FOR_TESTS = /^(APP|NODE|RAILS|RACK|FLASK)_ENV=["']?(test|local|dev)/m;

/** How other scanners are told that a line is fine. */
const ALLOWED =
  /gitleaks:allow|allowlist.secret|secretlint-disable|trufflehog:ignore|notsecret|\bnosec\b|NOSONAR|noqa: S10[5-7]/;
const SAID_TO_BE_MADE_UP =
  /\b(dummy|fake|made-up|example) (\w+ ){0,2}(token|key|secret|password)|\bnot a (real )?secret\b/i;
/** Symfony keeps defaults in `.env`, and in a project template it is the form to fill in. */
const KEEPS_DEFAULTS = ['symfony.lock', 'copier.yml', 'copier.yaml', 'cookiecutter.json'];

const keepsDefaults = (path: string, { precedent }: Project): boolean =>
  baseName(path) === '.env' && KEEPS_DEFAULTS.some((sign) => precedent.snapshot.has(joinPath(folderOf(path), sign)));

/** Under a lock, a name excuses only a file that the base has. */
function useOfFile(path: string, project: Project): Use {
  const { snapshot, roles } = project.precedent;
  if (!snapshot.has(path)) return 'secrets';
  if (roles.ofFile(path) !== 'source' || isDocument(path)) return 'sample';
  if (keepsDefaults(path, project)) return 'development';
  if (/^\.env(\.local)?$/.test(path)) return 'secrets';
  const isThrowaway = (other: string): boolean => /\.(pem|key|crt|env)$/.test(other) && useOf(other) === 'development';
  // Keys that were made for a test are kept together.
  const liesWithThrowaways =
    /\.(pem|key)$/.test(path) && snapshot.filesIn(folderOf(path)).some((file) => isThrowaway(file.path));
  // In `com/example/demo/`, the words are the name of a package.
  return useOf(path.replace(/\/main\/(java|kotlin)\/.*\//, '/')) ?? (liesWithThrowaways ? 'development' : undefined);
}

function severityOf({ proof, name, value }: Credential, use: Use): Severity | undefined {
  const isPlain = proof === 'format' || (proof === 'host' && name === undefined);
  if (use === 'sample') return isPlain && (proof === 'format' || looksRandom(value)) ? 'warning' : undefined;
  if (use === 'development')
    return proof === 'format' ? 'error' : isPlain || (proof === 'host' && looksChosen(value)) ? 'warning' : undefined;
  // An `api_key` or a `token` may be one that is made for browsers.
  const mayBePublic = /(key|token)$/i.test(name ?? '') && !/secret|private/i.test(name ?? '');
  return isPlain || use === 'secrets' || (use === 'production' && !mayBePublic) ? 'error' : 'warning';
}

/** A value that is only named like a secret is often a default for development, or made for browsers. */
const isGuess = ({ proof, name, isCorroborated }: Credential, path: string): boolean =>
  proof === 'name' && name !== undefined && !isCorroborated && !ENV_SETTINGS.name.test(baseName(path));

/** A script that every visitor gets, and a log, which is a finding as a whole. */
const HAS_NO_SETTINGS = /(^|\/)(static|public|wwwroot)\/.*\.m?js$|\.log$/;
/** Every long string of Python. One that starts its line, after a `:`, describes the code. */
const DOCSTRINGS = /(:\n[ \t]+)?"""[^]*?"""/g;
/** In code and data, these names mostly go with a key that is public, a record's id or a sample. */
const AMBIGUOUS = /(token|api[-_]?key|subscription-key|(?<![a-z])pass)$/i;
const SETTINGS_FILE = /\.(ya?ml|properties|ini|cfg|toml|tfvars)$|settings|conf(?!irm)|secret|credential|private/i;
const IS_DEFAULT = /\b(is|be) overridden\b/;

export function leaksIn(path: string, source: SourceText, project: Project): Leak[] {
  const isSource = project.roles.ofFile(path) === 'source';
  const found = credentialsIn(source.text, path).filter(({ name }) => isSource || name === undefined);
  if (found.length === 0) return [];
  const ofFile = useOfFile(path, project) ?? (!project.lock && FOR_TESTS.test(source.text) ? 'development' : undefined);
  const sections = sectionUses(source.text);
  const useAt = ({ start }: Credential): Use =>
    sections[countLeading(sections.length, (index) => (sections[index]?.start ?? 0) <= start) - 1]?.use;
  const defaults = new Set(found.filter((each) => useAt(each) === 'development').map(({ value }) => value));
  const docstrings = lazy(() => (path.endsWith('.py') ? [...source.text.matchAll(DOCSTRINGS)] : []));
  const isInDocstring = (offset: number): boolean => {
    const all = docstrings();
    const last = all[countLeading(all.length, (index) => (all[index]?.index ?? 0) <= offset) - 1];
    return last?.[1] !== undefined && offset < last.index + last[0].length;
  };
  return found.flatMap((credential): Leak[] => {
    const { start, isLocal, value } = credential;
    // A generated file repeats the login for this machine in the section of each environment.
    const use = ofFile ?? (isLocal && !project.lock && defaults.has(value) ? 'development' : useAt(credential));
    const severity = severityOf(credential, use);
    if (!severity) return [];
    if (project.lock) return [{ ...credential, severity: 'error' }];
    if (isLocal && severity !== 'error') return [];
    const { line } = source.positionAt(start);
    if (ALLOWED.test(source.line(line).slice(-200))) return [];
    const introduction = isDocument(path) ? [0, 1, 2, 3, 4, 5] : severity === 'warning' ? [1, 2] : [];
    const isSaid = (text: string): boolean =>
      SAID_TO_BE_MADE_UP.test(text) && (isDocument(path) || /^\s*(#|\/[/*])/.test(text));
    if (introduction.some((up) => isSaid(source.line(line - up)))) return [];
    if (severity !== 'warning' || use === 'production' || !isGuess(credential, path))
      return [{ ...credential, severity }];
    return HAS_NO_SETTINGS.test(path) || IS_DEFAULT.test(source.line(line - 1)) || isInDocstring(start)
      ? []
      : [
          {
            ...credential,
            severity: 'info',
            taste: AMBIGUOUS.test(credential.name ?? '') && !SETTINGS_FILE.test(path),
          },
        ];
  });
}
