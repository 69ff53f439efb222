import { baseName, extensionOf } from '../../base/paths.js';
import { type ArtifactKind, exactly } from './kinds.js';

const byExtension = (path: string): string => `*${extensionOf(path)}`;
const withAnyNumber = (path: string): string => baseName(path).replace(/\d[\d.-]*\d|\d/g, '*');

/** A build's wrapper is committed so that the build needs nothing installed. */
const WRAPPER = /[-_]wrapper[^/]*\.jar$|(^|\/)(sbt-launch\.jar$|\.mvn\/|\.nuget\/|\.paket\/)/i;
/** What an app writes while someone tries it. */
export const WORKING_DATABASE = /^(db|database|data|app|dev(elopment)?|test(db)?|local|prod(uction)?|site|dump)\./i;
const SHIPPED = /(^|\/)(resources|assets|static|public|raw|seeds?|data|docs?)\//i;
const DNS_ZONE = /(^|\/)(zones?|bind9?|dns|named)\/|\.(com|org|net|arpa)\.db$/;

export const ENV_SETTINGS: ArtifactKind = {
  what: 'an env file with a credential in it',
  name: /^\.env(\.(local|dev(elopment)?|prod(uction)?|stag(e|ing))){0,2}$/,
  mayBeInput: true,
  advice: 'Replace the credential, as the history keeps it.',
};

export const STATE: ArtifactKind = {
  what: "Terraform's state",
  name: /\.tfstate(\.(\d+\.)?backup)?$/,
  mayBeInput: true,
  pattern: () => '*.tfstate*',
  advice: 'Move the state to a remote backend first, and replace the secrets in it.',
};

export const BINARY: ArtifactKind = {
  what: 'a binary',
  name: /\.([jwea]ar|dll|exe|so|dylib|nupkg|whl|gem|phar|apk|ipa|deb|rpm|msi)$/i,
  confirm: (path) => !WRAPPER.test(path),
  mayBeNeeded: true,
  mayBeInput: true,
  atMost: 'warning',
  // A pattern for all would hide a wrapper's jar.
  pattern: exactly,
  advice: 'Have the build make it, or fetch it from a registry.',
};

/** It has no extension, so only its content gives it away. */
export const PROGRAM: ArtifactKind = {
  ...BINARY,
  name: /^[^.]+$/,
  confirm: (path, files) => files.file(path)?.kind === 'executable',
};

export const BACKUP = /\.(bak|orig|rej|old|backup)$|~$/i;
export const MERGE_LEFTOVER = /_(BACKUP|BASE|LOCAL|REMOTE)_\d{2,}(\.\w+)?$/;

const LESSER_KINDS: ArtifactKind[] = [
  { what: "a file manager's own file", name: /^(\.DS_Store|Thumbs\.db|[Dd]esktop\.ini)$/ },
  { what: "an editor's swap file", name: /^\..+\.sw[op]$/, pattern: byExtension },
  { what: "one person's editor settings", name: /(proj|\.DotSettings|\.pubxml)\.user$|\.suo$/, pattern: byExtension },
  { what: "one person's editor settings", name: /^workspace\.xml$/, confirm: (path) => /(^|\/)\.idea\//.test(path) },
  { what: "a shell's history", name: /^\.(bash|ash|zsh|psql|mysql)_history$/ },
  { what: 'compiled code', name: /\.py[co]$/, pattern: byExtension },
  { what: 'compiled code', name: /\.(class|o)$/, mayBeInput: true, pattern: byExtension },
  {
    what: 'a database',
    name: /\.(sqlite3?|db3?)(-wal|-shm|-journal)?$|\.[ml]df$|^dump\.rdb$/,
    confirm: (path) => WORKING_DATABASE.test(baseName(path)) || !(SHIPPED.test(path) || DNS_ZONE.test(path)),
    mayBeNeeded: true,
    mayBeInput: true,
    advice: 'Create it from migrations or seeds.',
  },
  {
    what: "a database's dump",
    name: /\.sql\.(gz|bz2|xz|zst|zip)$|\.(pgdump|bacpac)$/,
    confirm: (path) => !SHIPPED.test(path) && !/seed|schema|migrat|init|(?<![a-z])test/i.test(path),
    mayBeInput: true,
    mayBeNeeded: true,
    advice: 'Create it from migrations or seeds.',
  },
  {
    what: 'a packaged function or layer',
    name: /\.zip$/,
    confirm: (path) =>
      /lambda(?!test)/i.test(path) &&
      !SHIPPED.test(path) &&
      !/dummy|empty|placeholder|stub|default|blank|initial|bootstrap|noop/i.test(path),
    mayBeInput: true,
    pattern: exactly,
    advice: BINARY.advice,
  },
  { what: "Terraform's plan", name: /^tfplan$|\.tfplan$/, mayBeInput: true },
  { what: "a tool's cache", name: /\.tsbuildinfo$/, pattern: byExtension },
  { what: "a tool's cache", name: /^\.(eslintcache|coverage|phpunit\.result\.cache|php[-_]cs(-fixer)?\.cache)$/ },
  { what: 'a test report', name: /^(junit|test[-_]?re(sults?|port))\.xml$|^TEST-.+\.xml$|\.trx$/, mayBeInput: true },
  {
    what: 'a coverage report',
    name: /^(coverage(\.(cobertura|opencover))?\.xml|cover(age)?\.out|lcov\.info|jacoco\.exec)$/,
    mayBeInput: true,
  },
  { what: 'a crash log', name: /^(npm-debug|yarn-error|pnpm-debug)\.log$/ },
  {
    what: 'a crash dump',
    name: /^((hs_err|replay)_pid\d+\.log|report\.\d{8}\.[\d.]+\.json|core\.\d+|erl_crash\.dump)$|\.(hprof|stackdump|heapsnapshot)$/,
    mayBeInput: true,
    pattern: withAnyNumber,
  },
  {
    what: 'a log',
    name: /\.log$|^nohup\.out$/,
    confirm: (path) => !SHIPPED.test(path) && !/^(change|release|version)/i.test(baseName(path)),
    mayBeInput: true,
  },
  { what: 'a leftover of `git mergetool`', name: MERGE_LEFTOVER, mayBeInput: true, pattern: withAnyNumber },
  {
    what: 'a backup',
    name: BACKUP,
    mayBeNeeded: true,
    mayBeInput: true,
    pattern: (path) => (path.endsWith('~') ? '*~' : byExtension(path)),
  },
];

export const FILE_KINDS: readonly ArtifactKind[] = [
  ENV_SETTINGS,
  STATE,
  BINARY,
  ...LESSER_KINDS.map((kind): ArtifactKind => ({ ...kind, atMost: 'warning' })),
  PROGRAM,
];
