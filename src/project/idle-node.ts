import { memoize } from '../base/collections.js';
import { ignoreUnknown } from '../base/fact.js';
import { baseName } from '../base/paths.js';
import { hasBinaryName } from '../formats/file-kinds.js';
import { DOCKERFILE } from '../stacks/docker/dockerfile.js';
import type { Package } from '../stacks/package.js';
import { stackOfFile } from '../stacks/stacks.js';
import { ciFilesOf } from './ci-files.js';
import { detectionOf } from './detection.js';
import type { Project } from './project.js';
import { shareOfCode } from './root-traits.js';

// Frameworks of other languages write a package.json, whether or not anything comes of it.

/** Node's packages, if the root is that of another stack's app and none of them starts anything. */
async function packagesBesideApp(project: Project): Promise<Package[]> {
  const { packages } = await detectionOf(project);
  const own = packages.filter(({ stack }) => stack === 'node');
  const isBeside = packages.some(
    ({ stack, folder }) => stack !== 'node' && folder === '' && shareOfCode(project, stack) > 0,
  );
  const starts = ({ data, folder }: Package): boolean =>
    data?.get('scripts', 'start') !== undefined || project.snapshot.holds(folder, /^(server|app|index)\.[cm]?[jt]s$/);
  return isBeside && !project.lock && !own.some(starts) ? own : [];
}

const onlyFetches = ({ data }: Package): boolean =>
  data?.get('dependencies') !== undefined &&
  !data.get('devDependencies') &&
  (data.get('scripts')?.entries ?? []).every(({ name }) => name === 'test');

/** Node.js runs nothing: package.json only fetches what pages load. */
export async function isNodeOnlyForAssets(project: Project): Promise<boolean> {
  const packages = await packagesBesideApp(project);
  return packages.length > 0 && packages.every(onlyFetches);
}

const INSTALLS = [
  [
    /^(?![ \t]*(#|\/\/)).{0,200}(\b(?<!\.net\/)(npm|npx|yarn|pnpm|bun)\b|node_modules\/\.bin|heroku\/nodejs|frontend-maven|node-gradle|webpacker|shakapacker|jsbundling|vite_ruby)/m,
  ],
];
/** These name a package manager without running it. */
const LISTS = /^(package\.json|.*\.lock|\.\w*ignore|dependabot\.ya?ml)$/;

/** No script, image, pipeline or guide installs the root's package.json, which is the only one. */
export const isNodeNeverInstalled = memoize(async (project: Project): Promise<boolean> => {
  const packages = await packagesBesideApp(project);
  if (packages.length !== 1 || packages[0]?.folder !== '') return false;
  const pipelines = new Set(ciFilesOf(project));
  const files = project.ownFiles.filter(
    ({ path }) =>
      (pipelines.has(path) || DOCKERFILE.test(path) || path.split('/').length <= 3) &&
      !hasBinaryName(path) &&
      !LISTS.test(baseName(path)) &&
      stackOfFile(path) !== 'node',
  );
  return (await project.snapshot.pathsWith(files, INSTALLS).catch(ignoreUnknown))?.length === 0;
});
