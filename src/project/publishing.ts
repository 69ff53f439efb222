import { ignoreUnknown } from '../base/fact.js';
import { baseName, joinPath } from '../base/paths.js';
import type { Package } from '../stacks/package.js';
import type { Publishing } from '../stacks/stack.js';
import { ciFilesOf } from './ci-files.js';
import type { Project } from './project.js';

const HOSTING = /^(Procfile|serverless\.(ya?ml|ts)|fly\.toml|app\.yaml|samconfig\.toml|config\.ru|Capfile|host\.json)$/;
const TASKS = /^(Makefile|[Jj]ustfile|Taskfile\.ya?ml|Rakefile|tox\.ini|noxfile\.py)$/;
/** A copy of the suite may have any name. */
const PUBLISH_CALL = /\/\.github\/workflows\/publish\.yml@/;
const REGISTRY_INPUT = /^[^#\n]*\bregistry: *['"]?(\w+)/m;

const textsOf = ({ snapshot }: Project, paths: string[]): Promise<string[]> =>
  Promise.all(paths.map(async (path) => (await snapshot.text(path).catch(ignoreUnknown)) ?? ''));

const pathsIn = ({ snapshot }: Project, folder: string, name: RegExp): string[] =>
  snapshot.filesIn(folder).flatMap(({ path }) => (name.test(baseName(path)) ? path : []));

/** A library may have an image for its tests, but that serves no port and starts no program of its own. */
async function isHosted(project: Project, folder: string): Promise<boolean> {
  if (pathsIn(project, folder, HOSTING).length > 0) return true;
  const images = [folder, joinPath(folder, 'docker')].flatMap((each) =>
    pathsIn(project, each, /^Dockerfile(?!.*(dev|test|ci|docs|lint))/),
  );
  return (await textsOf(project, images)).some((text) =>
    /^(EXPOSE |(CMD|ENTRYPOINT) (?!.*(test|\b(ba)?sh\W*$)))/m.test(text),
  );
}

/** Its README tells how to install it from a registry, or something runs the command that puts it there. */
async function isReleased(
  project: Project,
  found: Package,
  { command, install, registry }: Publishing,
): Promise<boolean> {
  const { folder, kind, name, manifest, workspaceRoot } = found;
  const [readmes, own, pipelines] = await Promise.all([
    textsOf(project, pathsIn(project, folder, /^readme/i)),
    textsOf(project, [manifest, ...pathsIn(project, folder, TASKS)]),
    textsOf(project, ciFilesOf(project)),
  ]);
  const installed = readmes.flatMap((text) => [...text.matchAll(install)].map(([, names = '']) => names));
  if (name && installed.some((names) => names.split(/[\s"'`[\])>]|(?<=\w)[@=?]|\.svg/).includes(name))) return true;
  const reachesIt = (text: string): boolean =>
    folder === '' || (kind === 'library' && (workspaceRoot !== undefined || text.includes(folder)));
  // The starter of publish.yml has a job for PyPI whatever it releases, so only its input tells.
  const releases = (text: string): boolean =>
    PUBLISH_CALL.test(text)
      ? registry !== undefined && REGISTRY_INPUT.exec(text)?.[1] === registry
      : command.test(text);
  return [...own, ...pipelines.filter(reachesIt)].some(releases);
}

/**
 * A manifest that is fit for a registry is believed, unless the package is also run as a service. Then, and where the
 * manifest could be anything's, it is a published library only if something shows that it is released.
 */
export async function withEvidence(project: Project, found: Package, publishing?: Publishing): Promise<Package> {
  if (!publishing || (found.kind !== 'library' && !found.mayBePublished)) return found;
  const isService = found.kind === 'library' && (await isHosted(project, found.folder));
  if (!isService && !found.mayBePublished) return found;
  if (await isReleased(project, found, publishing))
    return found.mayBePublished
      ? { ...found, kind: 'library', layout: publishing.layout ?? found.layout, published: true }
      : found;
  const layout = found.layout === publishing.layout ? undefined : found.layout;
  return isService ? { ...found, kind: 'app', layout, published: false } : found;
}
