import { compareText, groupBy, isDefined, memoize, unique } from '../base/collections.js';
import { pathMatcher } from '../base/glob.js';
import { folderOf, foldersUpFrom } from '../base/paths.js';
import { isProduct, type Package } from '../stacks/package.js';
import type { Stack } from '../stacks/stack.js';
import { stackOfFile, STACKS } from '../stacks/stacks.js';
import { type Kind, type LayoutId, STACK_IDS, type StackId } from '../stacks/vocabulary.js';
import type { DetectionOverrides, PackageOverride } from './overrides.js';
import { findPackages } from './packages.js';
import type { Project } from './project.js';
import { isEvidentWithoutPackage, isTemplate, kindWithoutPackage, layoutOfRoot, shareOfCode } from './root-traits.js';

/** A folder that follows a layout. A shell tool or a composite action has no package. */
export interface Placement {
  folder: string;
  layout: LayoutId;
  package?: Package;
}

export interface Detection {
  /** The main one comes first, and those that only build or deploy it come last. */
  stacks: StackId[];
  kind: Kind;
  layouts: LayoutId[];
  placements: Placement[];
  /** Sorted by folder. Those in test data, examples, vendored, generated and ignored folders are left out. */
  packages: Package[];
  /** The nearest package at or above a folder, of one stack if that is given. */
  packageOf: (folder: string, stack?: StackId) => Package | undefined;
}

/** What the repository is, with the policy's `detect:` corrections applied. Needs the whole tree. */
export const detectionOf = memoize(async (project: Project): Promise<Detection> => {
  const { overrides } = project;
  const candidates = (overrides.stacks ?? STACK_IDS).map((id) => STACKS[id]);
  const found = (await findPackages(project, candidates)).sort((a, b) => compareText(a.folder, b.folder));
  const template = isTemplate(project, found);
  const packages = found
    .map((each): Package => (template && each.folder === '' ? { ...each, kind: 'template' } : each))
    .map(corrector(overrides))
    .filter(isDefined);
  const marked = candidates.filter((stack) => isEvidentWithoutPackage(project, stack));
  const stacks = overrides.stacks ?? inOrder(project, packages, marked);
  const kind = overrides.kind ?? (template ? 'template' : kindOf(project, packages, stacks));
  const placements = placementsOf(project, packages, kind);
  const byFolder = groupBy(packages, ({ folder }) => folder);
  return {
    stacks,
    kind,
    layouts: unique(placements.map(({ layout }) => layout)),
    placements,
    packages,
    packageOf: (folder, stack) =>
      foldersUpFrom(folder)
        .flatMap((above) => byFolder.get(above) ?? [])
        .find((each) => stack === undefined || each.stack === stack),
  };
});

function corrector({ kind, layout, published, packages = {} }: DetectionOverrides) {
  const atRoot: PackageOverride = { kind: kind === 'monorepo' ? undefined : kind, layout, published };
  const entries = Object.entries(packages).map(([glob, override]) => ({
    override,
    matches: /^\.\/?$/.test(glob) ? (folder: string) => folder === '' : pathMatcher([glob], { below: false }),
  }));
  return (found: Package): Package | undefined => {
    const matching = entries.filter(({ matches }) => matches(found.folder)).map(({ override }) => override);
    if (matching.at(-1) === false) return undefined;
    const corrections = [found.folder === '' && atRoot, ...matching].flatMap((override) => override || []);
    return corrections.reduce<Package>(
      (current, correction) => ({
        ...current,
        kind: correction.kind ?? current.kind,
        layout: correction.layout === 'none' ? undefined : (correction.layout ?? current.layout),
        published: correction.published ?? (current.published && (correction.kind ?? 'library') === 'library'),
      }),
      found,
    );
  };
}

/** Whether the rules judge a stack: not Terraform or Docker that only serves another one. */
export const isJudged = ({ stacks }: Pick<Detection, 'stacks'>, id: StackId): boolean =>
  !STACKS[id].supports || stacks[0] === id;

function inOrder(project: Project, packages: readonly Package[], marked: readonly Stack[]): StackId[] {
  const atRoot = packages.filter(({ folder }) => folder === '').map(({ stack }) => stack);
  const share = (id: StackId): number => shareOfCode(project, id);
  if (atRoot.length > 1) atRoot.sort((a, b) => share(b) - share(a));
  const supporting = marked.filter(({ supports }) => supports).map(({ id }) => id);
  const leading = atRoot.some(share) ? [] : supporting.filter((id) => ownsEveryPackage(project, id, packages));
  const bare = marked.filter(({ supports }) => !supports).map(({ id }) => id);
  return unique([...leading, ...atRoot, ...packages.map(({ stack }) => stack), ...bare, ...supporting]);
}

/** Infrastructure with a few functions of its own, which lie inside its modules or are named so. */
function ownsEveryPackage(project: Project, id: StackId, packages: readonly Package[]): boolean {
  const modules = new Set(project.ownFiles.flatMap(({ path }) => (stackOfFile(path) === id ? folderOf(path) : [])));
  const isFunction = ({ folder }: Package): boolean =>
    /lambda|(^|\/)functions?(\/|$)/i.test(folder) || foldersUpFrom(folder).some((above) => modules.has(above));
  const nested = packages.filter((each) => isProduct(each) && each.folder !== '');
  return shareOfCode(project, id) > (nested.length > 0 ? 0.2 : 0.5) && nested.every(isFunction);
}

function kindOf(project: Project, packages: readonly Package[], [first]: readonly StackId[]): Kind {
  if (first && STACKS[first].supports && packages.length > 0) return 'app';
  const products = packages.filter(isProduct);
  const nested = products.filter(({ folder }) => folder !== '');
  // An application at the root, with helper packages that no workspace ties to it, is still one product.
  const whole = products.find(({ folder, layout, workspaceRoot }) => folder === '' && layout && workspaceRoot !== '');
  if (nested.length > 1 && whole?.kind !== 'app') return 'monorepo';
  const main = whole ?? products.find(({ kind }) => kind === 'library') ?? products[0];
  const bare = kindWithoutPackage(project);
  return main && (main.published || bare !== 'docs-only') ? main.kind : bare;
}

function placementsOf(project: Project, packages: readonly Package[], kind: Kind): Placement[] {
  const placed = packages.flatMap((each): Placement[] =>
    each.layout ? [{ folder: each.folder, layout: each.layout, package: each }] : [],
  );
  const { layout: chosen } = project.overrides;
  if (chosen === 'none') return placed;
  const isRootPlaced = placed.some(({ folder }) => folder === '');
  const own = isRootPlaced ? undefined : (chosen ?? layoutOfRoot(project));
  const atRoot = unique([kind === 'monorepo' && chosen === undefined ? ('monorepo' as const) : undefined, own]);
  return [...atRoot.filter(isDefined).map((layout) => ({ folder: '', layout })), ...placed];
}
