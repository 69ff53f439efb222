import { getOrCreate } from '../base/collections.js';
import { ignoreUnknown } from '../base/fact.js';
import { extensionOf } from '../base/paths.js';
import { stackOfFile } from '../stacks/stacks.js';
import type { StackId } from '../stacks/vocabulary.js';
import { detectionOf } from './detection.js';
import type { Project } from './project.js';

export interface StrayFile {
  path: string;
  /** The folder that it could move to. */
  destination: string;
}

/** Names that a platform, a tool or long custom looks for at the root. */
const EXPECTED = [
  /^\./,
  /^(readme|licen[cs]e|unlicense|copying|copyright|notice|patents|third[-_]?party|authors|contributors|maintainers|owners|credits|thanks|citation|acknowledg)/i,
  /^(change|history|news|releas|migrat|contributing|(code[-_]of[-_])?conduct|security|support|governance|funding|backers|sponsors|adopters|privacy|terms|faq|install\.(md|txt|rst)|upgrad|roadmap|version|cla\.|dco)/i,
  /^(agents|claude|gemini|skill|llms|issue_template|pull_request_template|summary|(archive_)?index|404)\b|[-_.](licen[cs]e|notices?|policy|charter)\./i,
  /^(install|uninstall|setup|bootstrap|build|configure|autogen|make|run|start|(docker-)?entrypoint)\b/i,
  /^(favicon|apple-touch-icon|icon|logo)/i,
];

/** What is known to belong elsewhere. A file of any other sort may well be some tool's configuration. */
const DESTINATIONS: [RegExp, string[]][] = [
  [/\.(md|markdown|rst|adoc|pdf|docx?|pptx?)$/i, ['docs', 'doc', 'documentation']],
  [/\.(png|jpe?g|gif|svg|webp|mp4|drawio)$/i, ['assets', 'images', 'media', 'docs/images']],
  [/\.(sh|bash|ps1|bat|cmd)$/i, ['scripts', 'script', 'hack', 'tools']],
  [/\.(csv|tsv|xlsx?|sql)$/i, ['data']],
  [/\.ipynb$/i, ['notebooks']],
];

/** Files whose mention of a name means that a tool expects it where it is. */
const TOOL_FILES =
  /^(package\.json|pyproject\.toml|setup\.(py|cfg)|Cargo\.toml|MANIFEST\.in|action\.ya?ml|(GNU)?[Mm]akefile|Dockerfile.*|Procfile|.*\.(props|gemspec|nuspec)|\.goreleaser\.ya?ml|(BUILD|MODULE)(\.bazel)?)$/;

const SOURCE = /^[\w-]+(\.(test|spec))?\.([cm]?[jt]sx?|py|rb|php)$/;
/** Entry points, and the settings of tools that are written as code. */
const EXPECTED_SOURCE =
  /^_|^(main|app|application|server|cli|manage|[aw]sgi|handler|lambda\w*|function\w*|worker|\w*launcher|middleware|proxy|instrumentation|auth|settings|env|tasks|dodo|versioneer|\w*customize|\w+corn|artisan|deploy|init|mod|sw|cucumber|rector|ecs|newrelic|knip|wallaby|codegen|migrations(-db)?|gatsby-\w+)\.|(conf|config|conftest|rc|file|setup|preset|_build|hooks?)\.\w+$/i;
const SCRIPT_NAME =
  /^(seed|generate|download|fetch|import|export|convert|update|check|fix|clean(up)?|debug|bench(mark)?)([-_.]|$)/i;
const RUNS_ITSELF = /^#!|__name__ == ["']__main__|require\.main === module|\bprocess\.argv\b/;
/** Files that may name a module without its ending, as what to start or as the tool that it configures. */
const STARTERS =
  /^(package\.json|composer\.json|pyproject\.toml|setup\.(py|cfg)|Dockerfile.*|Procfile|[^.].*(?<!lock)\.ya?ml|\w+\.config\.\w+)$/;

/** The root files that nothing needs there. */
export async function strayRootFiles(project: Project): Promise<StrayFile[]> {
  const { snapshot } = project;
  const { kind, placements } = await detectionOf(project);
  const layouts = placements.filter(({ folder }) => folder === '').map(({ layout }) => layout);
  if (kind === 'docs-only' || layouts.includes('static-site')) return [];
  const atRoot = snapshot.filesIn('').filter(({ kind }) => kind !== 'symlink');
  const others = atRoot.flatMap(({ path }) => {
    const folders = DESTINATIONS.find(([pattern]) => pattern.test(path))?.[1];
    const destination = folders?.find((folder) => snapshot.hasFolder(folder)) ?? folders?.[0];
    const isProduct = layouts.includes('shell-tool') && folders?.[0] === 'scripts';
    const isExpected = isProduct || /^(gradlew|mvnw)\./.test(path) || EXPECTED.some((pattern) => pattern.test(path));
    return destination === undefined || isExpected ? [] : { path, destination };
  });
  const strays = [
    ...others,
    ...(await straySources(
      project,
      atRoot.map(({ path }) => path),
    )),
  ];
  if (strays.length === 0) return [];
  const tools = await Promise.all(
    atRoot.filter(({ path }) => TOOL_FILES.test(path)).map(({ path }) => snapshot.text(path).catch(ignoreUnknown)),
  );
  return strays.filter(({ path }) => !tools.some((text) => text?.includes(path)));
}

/** Code at the root, in a repository that keeps the rest of that language in a folder. */
async function straySources(project: Project, atRoot: readonly string[]): Promise<StrayFile[]> {
  const { snapshot, roles } = project;
  const sources = atRoot.filter(
    (path) => SOURCE.test(path) && ![EXPECTED_SOURCE, ...EXPECTED].some((pattern) => pattern.test(path)),
  );
  if (sources.length === 0) return [];
  const read = (path: string): Promise<string | undefined> => snapshot.text(path).catch(ignoreUnknown);
  const starters = await Promise.all(atRoot.filter((path) => STARTERS.test(path)).map(read));
  const words = new Set(starters.flatMap((text) => text?.match(/[\w-]+/g) ?? []));
  const existing = (...folders: [string, ...string[]]): string =>
    folders.find((folder) => snapshot.hasFolder(folder)) ?? folders[0];
  const homes = new Map<StackId | undefined, string | undefined>();
  const strays = sources.map(async (path): Promise<StrayFile[]> => {
    const [role, stack] = [roles.ofFile(path), stackOfFile(path)];
    const home = getOrCreate(homes, stack, () => sourceFolderOf(project, stack));
    if (home === undefined) return [];
    if (role === 'test') return [{ path, destination: existing('tests', 'test', '__tests__', 'spec') }];
    if (role !== 'source' || words.has(path.slice(0, -extensionOf(path).length))) return [];
    const isScript = SCRIPT_NAME.test(path) || RUNS_ITSELF.test((await read(path)) ?? '');
    return [{ path, destination: isScript ? existing('scripts', 'script', 'tools') : home }];
  });
  return (await Promise.all(strays)).flat();
}

/** The folder with most source of a stack, of those that are known to be for source. */
function sourceFolderOf({ snapshot, roles }: Project, stack: StackId | undefined): string | undefined {
  const packages = [...snapshot.foldersIn(''), ...snapshot.foldersIn('src')].filter((folder) =>
    snapshot.has(`${folder}/__init__.py`),
  );
  const sizeOf = (folder: string): number =>
    snapshot
      .filesBelow(folder)
      .filter((file) => stackOfFile(file.path) === stack && roles.ofFile(file.path) === 'source').length;
  // Among several import packages, only a person can choose.
  const own = packages.filter((folder) => roles.ofFolder(folder) === 'source');
  return [...(own.length === 1 ? own : []), 'src', 'lib', 'app', 'server']
    .map((folder) => ({ folder, size: sizeOf(folder) }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size)[0]?.folder;
}
