import { groupBy, lazy, memoize } from '../../base/collections.js';
import { folderOf, foldersUpFrom, joinPath } from '../../base/paths.js';
import { SourceText } from '../../base/source-text.js';
import { blankComments } from '../../formats/code/spans.js';
import type { TextRange } from '../../stacks/dependency.js';
import { baseImagesOf } from '../../stacks/docker/dockerfile.js';
import { compareVersions } from '../../stacks/versions.js';
import { ciFilesOf, isCiFile } from '../ci-files.js';
import type { Project } from '../project.js';
import { ANY_NAME, type NamedRuntime, runtimeNamed, runtimeOfAnyImage, runtimeOfPlatform } from './names.js';

// These files are searched and not parsed: many are templates, or have tags that only their own tool can read.

/** A version that an image, a pipeline or a hosting platform is told to run. */
export interface RuntimeSetting extends NamedRuntime {
  path: string;
  at: TextRange;
  /** Otherwise it serves CI or a developer's machine. */
  isDeployed: boolean;
  place: Place;
  /** It is the image of a server. */
  listens: boolean;
}

type Place = 'dockerfile' | 'ci' | 'compose' | 'platform' | 'cdk' | 'maven';

const PLACES: [RegExp, Place][] = [
  [/(^|\/)((docker|container)file([._-](?!.*(dockerignore|md)$)[^/]*)?|[^/]+\.dockerfile)$/i, 'dockerfile'],
  [
    /(^|\/)((docker-)?compose[^/]*\.ya?ml(\.(example|sample|dist))?|\.?devcontainer\.json|\.gitpod\.yml|\.lando\.yml|\.rvmrc|\.versions\.conf|\.readthedocs\.ya?ml)$/,
    'compose',
  ],
  [/(?<![-.]lock|(^|\/)\.pre-commit-config)\.(ya?ml|tf|tfvars|hcl|nomad|bicep|template)$/, 'platform'],
  [
    /(^|\/)((netlify|fly|project|apprunner)\.toml|(vercel|app|zappa_settings|aws-lambda-tools-defaults|azuredeploy|[^/]*template)\.json|serverless\.(ts|js|json))$/,
    'platform',
  ],
  [/(^|\/)(group|host)_vars\/[^.]+$/, 'platform'],
  [/(^|\/)pom\.xml$/, 'maven'],
];
/** Far quicker, and rules out most files. */
const MAY_BE_PLACE =
  /(ya?ml|tf|tfvars|hcl|nomad|bicep|template|toml|json|pom\.xml|serverless\.[jt]s)$|(docker|container)file|_vars\/|compose|\.(rvmrc|conf)$/i;
/** Laravel Sail writes a `docker/8.3/` for each version that it supports. */
const FOR_DEVELOPERS =
  /(^|[/._-])(dev|devel|development|devcontainer|local|debug|tests?|testing|e2e|ci|circleci|travis|jenkins|lint|tools?|scripts?|mocks?|stubs?|sandbox|sample|example)([/._-]|$)|^docker\/\d\.\d\//i;
const LISTENS = /^(EXPOSE |FROM .*(wsgi|unicorn|uvicorn))/m;
/** `ARG IMAGE=${IMAGE:-python:3.10}` */
const OWN_DEFAULT = /^(ARG (\w+)=)\$\{\2:-([^\s}]*)\}/gm;
const TRAVIS = '.travis.yml';

interface Form {
  pattern: RegExp;
  in: readonly Place[];
  read: (groups: string[]) => NamedRuntime | undefined;
}

const form = (source: string, places: readonly Place[], read: Form['read']): Form => ({
  pattern: new RegExp(source, 'gim'),
  in: places,
  read,
});

const IS = String.raw`["']?[ \t]{0,40}[:=][ \t]{0,40}(?:&[\w-]+ )?["']?`;
const VERSION = String.raw`v?(\d+(?:[._]\d+)*)`;
const DATA = ['ci', 'compose', 'platform'] as const;
const byName: Form['read'] = ([name = '', version = '']) => runtimeNamed(name, version);

const FORMS: Form[] = [
  form(String.raw`(?:image|container|image_?name|image_?uri)${IS}([\w./:@-]{1,300})`, DATA, ([image = '']) =>
    runtimeOfAnyImage(image),
  ),
  // Helm and Concourse give the tag apart.
  form(String.raw`\brepository${IS}([\w./-]{1,200})["']?,?\s{1,60}tag${IS}([\w.-]+)`, DATA, ([name = '', tag = '']) =>
    runtimeOfAnyImage(`${name}:${tag}`),
  ),
  // Any other mention of an official image, as in `docker run`, a Jenkins agent or a Cloud Build step.
  form(
    String.raw`(?<![\w./-])((?:[\w.-]{1,80}/{1,2}){0,5}(?:${ANY_NAME}|sdk|maven|gradle|eclipse-temurin):\d[\w.-]*)`,
    ['ci', 'compose'],
    ([image = '']) => runtimeOfAnyImage(image),
  ),
  form(
    String.raw`(?<![a-z])(${ANY_NAME})[-_]?(?:default_)?(?:version|major)${IS}[~^]?${VERSION}`,
    [...DATA, 'dockerfile'],
    byName,
  ),
  form(
    String.raw`(?:runtime(?:_?(?:name|stack|version))?|fx_?version|solution_?stack_?name|(?<=^)type)${IS}([^\n"'#]{1,80})`,
    ['ci', 'platform'],
    ([text = '']) => runtimeOfPlatform(text),
  ),
  form(String.raw`\bvariable "\w*runtime" \{[^{}]{0,300}?\bdefault${IS}([\w.]+)`, ['platform'], ([text = '']) =>
    runtimeOfPlatform(text),
  ),
  // A layer that fits several runtimes does not say which one runs.
  form(String.raw`compatible_?runtimes${IS}\[\s{0,40}["']?([\w.]+)["']?,?\s{0,40}\]`, ['platform'], ([text = '']) =>
    runtimeOfPlatform(text),
  ),
  form(String.raw`\bRuntime\.(?<!compatible_?runtimes[^\])}]{0,300})([A-Z]+_[\dX_]+)`, ['cdk'], ([text = '']) =>
    runtimeOfPlatform(text),
  ),
  form(String.raw`\bruntime-versions:\s{1,40}(${ANY_NAME})${IS}[a-z]{0,9}${VERSION}`, ['ci'], byName),
  form(
    String.raw`\btask: (?:Use)?(${ANY_NAME})(?:Tool|Version)?@\d(?:\n(?![ \t]*- ).*){0,5}?\n[ \t]*version(?:Spec)?${IS}${VERSION}`,
    ['ci'],
    byName,
  ),
  form(String.raw`\b(node)source\.com/(?:setup|node)_(\d+)`, ['ci', 'dockerfile'], byName),
  form(String.raw`^ENV (${ANY_NAME})_(?:version|major) +${VERSION}`, ['dockerfile'], byName),
  // RVM's own files.
  form(String.raw`^(?:rvm |ruby=|environment_id=)[\w "-]{0,30}?(ruby)-(\d\.\d)`, ['compose'], byName),
  // What frontend-maven-plugin installs, directly or through a property.
  form(String.raw`<(node)(?:js)?[.-]?version>${VERSION}`, ['maven'], byName),
  form(String.raw`^ {2}(php)${IS}${VERSION}`, ['compose'], byName),
  // Travis lists versions under the name of the language, and the newest counts.
  form(String.raw`^(${ANY_NAME}):((?:[ \t]*\S.*)|(?:\n[ \t]*- .*){1,20})`, ['ci'], ([name = '', list = '']) =>
    /stable|lts|latest|tip|\bnode\b/.test(list)
      ? undefined
      : runtimeNamed(
          name,
          list
            .match(/\d+(\.\d+)*/g)
            ?.sort(compareVersions)
            .at(-1) ?? '',
        ),
  ),
];

const MENTIONS_RUNTIME = new RegExp(
  `(?:${ANY_NAME})[^\\n]{0,40}[\\d$]|repository:|image.*node:|^(?:${ANY_NAME}):|task:|^FROM`,
  'im',
);

/** These systems read only the files at the root. */
const NEVER_RUN = /\/\.(github\/workflows\/|circleci\/|(travis|drone)\.yml$)/;

function placeOfFile({ snapshot, lock }: Project, path: string, usesCdk: boolean): Place | undefined {
  if (!lock && NEVER_RUN.test(path)) return undefined;
  if (isCiFile(path)) return 'ci';
  const place = MAY_BE_PLACE.test(path) ? PLACES.find(([pattern]) => pattern.test(path))?.[1] : undefined;
  if (place || !usesCdk || !/\.(ts|js|py|java|cs)$/.test(path)) return place;
  return foldersUpFrom(folderOf(path)).some((folder) => snapshot.has(joinPath(folder, 'cdk.json'))) ? 'cdk' : undefined;
}

/** Without comment lines, and with `${NAME:-value}` as its default. Lines stay where they are. */
const settledText = (text: string, path: string): string =>
  blankComments(text, path)
    .replace(/^[ \t]*(#|\/\/).*/gm, '')
    .replace(/\$\{\w+:?-([^{}\n]*)\}/g, '$1');

const VARIABLE = /(?<=\w:)\$(?:\{\{ ?(?:env|variables)\.(\w+) ?\}\}|[{(]?(\w+)[})]?)/g;
const ASSIGNMENT = new RegExp(String.raw`\b(\w{1,60})${IS}(\d[\w.-]*)`, 'g');

/** Fills in a tag such as that of `node:$V` or `node:${{ env.V }}`, if the same file sets the variable once. */
function withVariables(text: string): string {
  const assigned = lazy(() => groupBy(text.matchAll(ASSIGNMENT), ([, name]) => name));
  return text.replace(VARIABLE, (written, inExpression?: string, plain?: string) => {
    const [only, ...others] = assigned().get(inExpression ?? plain) ?? [];
    return (others.length === 0 ? only?.[2] : undefined) ?? written;
  });
}

/** The last line of a match, which has the version. */
function placeOfEnd(source: SourceText, { 0: text, index }: RegExpExecArray): TextRange {
  const last = text.slice(text.lastIndexOf('\n') + 1).trimStart();
  return { ...source.positionAt(index + text.length - last.length), length: last.trimEnd().length };
}

function settingsIn(written: string, path: string, place: Place): (NamedRuntime & { at: TextRange })[] {
  const text = settledText(written, path);
  const images = (place === 'dockerfile' ? baseImagesOf(written.replace(OWN_DEFAULT, '$1$3')) : []).flatMap(
    ({ image, at }) => {
      const found = runtimeOfAnyImage(image);
      return found ? { ...found, at } : [];
    },
  );
  const source = new SourceText(place === 'dockerfile' ? text : withVariables(text));
  const others = FORMS.filter((each) => each.in.includes(place)).flatMap(({ pattern, read }) =>
    [...source.text.matchAll(pattern)].flatMap((match) => {
      const found = read(match.slice(1));
      // The argument that a `FROM` was filled in with says the same again.
      const isRepeat = images.some(({ runtime }) => runtime === found?.runtime);
      return found && !isRepeat ? { ...found, at: placeOfEnd(source, match) } : [];
    }),
  );
  return [...groupBy([...images, ...others], ({ runtime, at }) => `${runtime} ${at.line}`).values()].map(
    ([first]) => first,
  );
}

/** The versions in Dockerfiles, Compose files, pipelines of any system, and the settings of hosting platforms. */
export const runtimeSettingsOf = memoize(async (project: Project): Promise<RuntimeSetting[]> => {
  const usesCdk = project.ownSetup.some(({ path }) => /(^|\/)cdk\.json$/.test(path));
  const places = new Map<string, { place: Place; isDeployed: boolean }>();
  const files = project.ownSetup.filter(({ path, role }) => {
    const place = role === 'docs' ? undefined : placeOfFile(project, path, usesCdk);
    if (!place) return false;
    // A platform's `dev` is an environment that it deploys to.
    const isHosted = place === 'cdk' || (place === 'platform' && !/(^|[/._-])local[/._-]/.test(path));
    const isDeployed = place === 'dockerfile' ? !FOR_DEVELOPERS.test(path) : isHosted;
    places.set(path, { place, isDeployed: isDeployed && role === 'source' && !path.startsWith('.github/') });
    return true;
  });
  const settings: RuntimeSetting[] = [];
  await project.scan(
    files,
    (path, text) => {
      const { place = 'platform', isDeployed = false } = places.get(path) ?? {};
      const file = { path, place, isDeployed, listens: LISTENS.test(text) };
      settings.push(...settingsIn(text, path, place).map((found) => ({ ...found, ...file })));
    },
    (rough) => MENTIONS_RUNTIME.test(rough),
  );
  // Most who moved from Travis left its file behind, and now name the runtime in another pipeline or an image.
  const isReplaced = ({ runtime }: RuntimeSetting): boolean =>
    ciFilesOf(project).length > 1 && settings.some((other) => other.runtime === runtime && other.path !== TRAVIS);
  return settings.filter((each) => each.path !== TRAVIS || project.lock !== undefined || !isReplaced(each));
});
