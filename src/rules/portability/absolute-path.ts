import { nameMatcher } from '../../base/glob.js';
import { defineRule, levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { FOR_WINDOWS, type SourceMatch, isRaw, type SourceSearch, searchSource } from './search.js';

const PATHS = /(?:\/(?:home|Users|tmp|var\/tmp)\/|\b[A-Za-z]:(?:\\{1,2}|\/))[\w.][\w.\-/\\@+]{0,200}/g;
/** A path starts a word. Elsewhere it is the tail of a URL, of a longer path or of a sum of strings. */
const STARTS_A_PATH = /(^|[\s"'`=(,;>]|file:\/{0,2}|sqlite:\/\/\/|\s-[A-Z])$/;
const APPENDED = /[+.]\s{0,3}["'`]$|[\w)}]["']$/;
const STRING_PREFIX = /\b[rbfuLR]{1,2}["']$/;

/** The fixed accounts of CI runners, container images and cloud machines. */
const SERVICE_ACCOUNTS =
  /^(runner(admin)?|circleci|travis|jenkins|vsts|gitpod|codespace|vscode|node|(web)?app(user)?|nonroot|docker|vagrant|ubuntu|ec2-user|linuxbrew|jovyan|git|deploy|build(er)?|www(-data)?|web_user|site|pi|shared|public|default|container\w+|data|vcap|airflow|gradle|maven|spring|rstudio|hadoop|spark|postgres|oracle|tomcat|wildfly|jboss|httpd|apache|nginx|centos|worker|\w+(user|daemon|agent|server|service)|[\w-]+[-_](user|bot|svc))$/i;
/** In a script, any other home may well be that of a server's account. */
const PERSONAL = /^(desktop|documents|downloads|projects?|workspace|dev|code|src|git(hub)?|repos?|work|\w+projects)$/i;
/** A note of where a file came from, or one that a project leaves out: nothing opens it. */
const PROVENANCE =
  /(generated|created)(_?(by|from|with))?": ?"$|"_(where|resolved)": ?"$|<(None|Compile|Content) Remove="$/i;
/** In a request's body, a drive is the other machine's. */
const JSON_KEY = /"\w+": ?r?"$/;
/** Such a value is as often sample data as a setting. */
const RECORD_FIELD = /^\s*\w+: ["']$/;
const OPENS = /(open|read|load|write|save|file|path|dir)\w*\(\s?[@$\w]{0,2}["'`]$/i;
const AN_EXAMPLE = /\b(e\.?g\.?|example|such as|like)\W{1,4}$/i;
const PLACEHOLDER = /^(user(_?name)?|name|you|your\w*|me|my\w+|foo|bar|example|some\w*|path|x+|\..*)$/i;
const TO_FILL_IN = /[A-Z]{2}_[A-Z]{2}|^__\w+__$/;
const ROUTE =
  /(href|to|action|url|uri|route|link|endpoint|redirect\w*|navigate\w*|fetch|mapping|\.(get|post|put|patch|delete|push|handle\w*))\W{1,6}$|\bpath:\s?["'`]$/i;
const SYSTEM_FOLDER = /^(windows|winnt|program|progra|programdata|recycle[rd]|msys\d*|cygwin\d*|mingw\d*|fakepath)$/i;
const HAS_FALLBACK = /mktemp|mkstemp|mkdtemp|XXX|TMPDIR/;
const UNIX_COUNTERPART = /["'`]\/(etc|usr|opt|var)\//;
const WRITTEN_BY_IDE = /(^|\/)\.idea\/|-soapui-project\.xml$/;
const IN_CONTAINER = /docker|container|entrypoint/i;

type Verdict = ReturnType<SourceSearch['judge']>;

function judgePath(hit: SourceMatch): Verdict {
  const { match, before } = hit;
  if (!STARTS_A_PATH.test(before) || (APPENDED.test(before) && !STRING_PREFIX.test(before))) return undefined;
  const segments = match[0].split(/[\\/]+/).filter(Boolean);
  if (!match[0].startsWith('/')) return judgeDrive(hit, segments.slice(1));
  return /^(home|Users)$/.test(segments[0] ?? '') ? judgeHome(hit, segments) : judgeTemporary(hit);
}

function judgeHome({ match, language, before, path }: SourceMatch, [root, account = '', ...rest]: string[]): Verdict {
  if (
    SERVICE_ACCOUNTS.test(account) ||
    PLACEHOLDER.test(account) ||
    TO_FILL_IN.test(account) ||
    PROVENANCE.test(before)
  )
    return undefined;
  // In settings and image builds, /home is that of a container or a server.
  if (root === 'home' && (language.purpose === 'data' || IN_CONTAINER.test(path))) return undefined;
  const isUrlPath = match[0].startsWith('/') && ((rest.length === 0 && !match[0].endsWith('/')) || ROUTE.test(before));
  if (isUrlPath && language.purpose !== 'script') return undefined;
  // In a program, a short path that is not opened and does not end in a file's name may be a route as well.
  const isUnclear =
    language.purpose === 'script'
      ? rest.length > 0
      : rest.length < 2 && !/\.\w+$/.test(match[0]) && !OPENS.test(before);
  const mayBeServer = root === 'home' && isUnclear && !rest.some((name) => PERSONAL.test(name));
  return {
    message: `\`${match[0]}\` is in one person's home folder`,
    fix: 'Use a path relative to the project, or read it from a setting.',
    cause: `the home folder of ${account}`,
    atMost: mayBeServer ? 'info' : undefined,
    taste: mayBeServer,
    mayBeMeant: language.purpose !== 'program' || RECORD_FIELD.test(before),
  };
}

function judgeDrive(hit: SourceMatch, segments: string[]): Verdict {
  const { match, language, literal, after } = hit;
  const [top = ''] = segments;
  if (/^users$/i.test(top)) return segments.length > 1 ? judgeHome(hit, segments) : undefined;
  if (language.purpose === 'data' || SYSTEM_FOLDER.test(top) || PLACEHOLDER.test(top)) return undefined;
  // "a:\n" ends in an escape, and "s:/x/y/" is not a path either.
  if (top.length < 2 || (/^.:\\[nrt]/.test(match[0]) && !isRaw(hit)) || after.startsWith(':')) return undefined;
  if (JSON_KEY.test(hit.before) || AN_EXAMPLE.test(hit.before)) return undefined;
  const startsLiteral = literal === undefined || literal.start === match.index;
  if (!startsLiteral && /^[a-z]/.test(match[0])) return undefined;
  const surroundings = `${hit.path}\n${hit.nearby()}`;
  if (FOR_WINDOWS.test(surroundings) || UNIX_COUNTERPART.test(surroundings)) return undefined;
  return {
    message: `\`${match[0]}\` needs a drive and folder that other machines may not have`,
    atMost: language.purpose === 'script' ? 'info' : undefined,
    mayBeMeant: true,
    worksOnWindows: true,
    // What is only stored or sent may be a path on another machine.
    taste: !OPENS.test(hit.before),
  };
}

function judgeTemporary({ match, language, before, after, path }: SourceMatch): Verdict {
  if (language.purpose === 'data' || IN_CONTAINER.test(path) || match[0].includes('/.X11')) return undefined;
  if (HAS_FALLBACK.test(before + match[0] + after) || after.startsWith('$$')) return undefined;
  return {
    message: `\`${match[0]}\` is a fixed temporary path, which runs and users share and Windows lacks`,
    fix: "Ask the system for one, as `mktemp`, `os.tmpdir()` and Python's `tempfile` do.",
    atMost: 'info',
    taste: true,
  };
}

export const absolutePath = defineRule({
  id: 'portability/absolute-path',
  summary: 'Source has no paths that exist on one machine only',
  explanation:
    "A path into someone's home folder or onto a Windows drive fails everywhere else. A home folder in a program is reported at the level of the rule. Other paths are `info`, unless the policy is `strict` or names the rule. A fixed name under `/tmp` is `info`, and a matter of taste, as are a home folder that may be a server's or a route, and a drive path that is not opened where it stands. Comments, tests, database migrations, documentation, URLs, system folders and the accounts of runners and containers, such as `/home/runner`, are left alone, as is a drive in code that is for Windows or has a Unix path beside it. Settings files are searched for `/Users/NAME` and `C:\\Users\\NAME` only.",
  fix: 'Use a relative path, or read the path from a setting.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  options: { allow: ruleOption.texts('Paths that are meant to be absolute; `*` is any text.') },
  check(context) {
    // A service is commonly installed under an account of its own name.
    const service = context.project.facts.name?.repo.toLowerCase();
    const allowed = nameMatcher([
      ...context.options.allow,
      ...(service ? [`/home/${service}`, `/home/${service}/*`] : []),
    ]);
    return searchSource(context, {
      pattern: PATHS,
      purposes: ['program', 'script', 'data'],
      judge: (hit) => (allowed(hit.match[0]) || WRITTEN_BY_IDE.test(hit.path) ? undefined : judgePath(hit)),
    });
  },
});
