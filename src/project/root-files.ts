import { ignoreUnknown } from '../base/fact.js';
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

/** The root files that nothing needs there. */
export async function strayRootFiles(project: Project): Promise<StrayFile[]> {
  const { snapshot } = project;
  const { kind, placements } = await detectionOf(project);
  const layouts = placements.filter(({ folder }) => folder === '').map(({ layout }) => layout);
  if (kind === 'docs-only' || layouts.includes('static-site')) return [];
  const atRoot = snapshot.filesIn('').filter(({ kind }) => kind !== 'symlink');
  const strays = atRoot.flatMap(({ path }) => {
    const folders = DESTINATIONS.find(([pattern]) => pattern.test(path))?.[1];
    const destination = folders?.find((folder) => snapshot.hasFolder(folder)) ?? folders?.[0];
    const isProduct = layouts.includes('shell-tool') && folders?.[0] === 'scripts';
    const isExpected = isProduct || /^(gradlew|mvnw)\./.test(path) || EXPECTED.some((pattern) => pattern.test(path));
    return destination === undefined || isExpected ? [] : { path, destination };
  });
  if (strays.length === 0) return [];
  const tools = await Promise.all(
    atRoot.filter(({ path }) => TOOL_FILES.test(path)).map(({ path }) => snapshot.text(path).catch(ignoreUnknown)),
  );
  return strays.filter(({ path }) => !tools.some((text) => text?.includes(path)));
}
