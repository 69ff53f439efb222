import { compareText, groupBy, isDefined, memoize, unique } from '../base/collections.js';
import { pathMatcher } from '../base/glob.js';
import { folderOf, foldersUpFrom, isInside } from '../base/paths.js';
import { isProduct, type Package } from '../stacks/package.js';
import type { Stack } from '../stacks/stack.js';
import { stackOfFile, STACKS } from '../stacks/stacks.js';
import { type Kind, type LayoutId, STACK_IDS, type StackId } from '../stacks/vocabulary.js';
import type { DetectionOverrides, PackageOverride } from './overrides.js';
import { findPackages } from './packages.js';
import type { Project } from './project.js';
import {
  isEvidentWithoutPackage,
  isTemplate,
  kindWithoutPackage,
  layoutOfRoot,
  productCode,
  shareOfCode,
} from './root-traits.js';

/** A folder that follows a layout. A shell tool or a composite action has no package. */
export interface LayoutFolder {
  folder: string;
  layout: LayoutId;
  package?: Package;
}

export interface Detection {
  /** The main one comes first, and those that only build or deploy it come last. */
  stacks: StackId[];
  /** False for Terraform, Docker or Helm that only serves other code. */
  judges: (stack: StackId) => boolean;
  kind: Kind;
  layouts: LayoutId[];
  placements: LayoutFolder[];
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
  const leading = marked.filter((stack) => isWhatItIsFor(project, stack, packages)).map(({ id }) => id);
  const stacks = overrides.stacks ?? unique([...leading, ...inOrder(project, packages, marked)]);
  const kind =
    overrides.kind ??
    (template ? 'template' : leading.length > 0 && packages.length > 0 ? 'app' : kindOf(project, packages));
  const placements = placementsOf(project, packages, kind);
  const byFolder = groupBy(packages, ({ folder }) => folder);
  return {
    stacks,
    judges: (stack) => !STACKS[stack].supports || (overrides.stacks ?? leading).includes(stack),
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

function inOrder(project: Project, packages: readonly Package[], marked: readonly Stack[]): StackId[] {
  const byShare = (some: readonly Package[]): StackId[] =>
    unique(some.map(({ stack }) => stack)).sort((a, b) => shareOfCode(project, b) - shareOfCode(project, a));
  const supporting = marked.filter(({ supports }) => supports).map(({ id }) => id);
  const bare = marked.filter(({ supports }) => !supports).map(({ id }) => id);
  return [...byShare(packages.filter(({ folder }) => folder === '')), ...byShare(packages), ...bare, ...supporting];
}

/** Infrastructure may have a few functions of its own, which lie inside its modules or are named so. */
function isWhatItIsFor(project: Project, { id, supports }: Stack, packages: readonly Package[]): boolean {
  if (!supports || packages.some(({ folder, stack }) => folder === '' && shareOfCode(project, stack) > 0)) return false;
  if (packages.length === 0 && productCode(project).length === 0) return true;
  const modules = new Set(
    project.ownCodeAndData.flatMap(({ path }) => (stackOfFile(path) === id ? folderOf(path) : [])),
  );
  const isFunction = ({ folder }: Package): boolean =>
    /lambda|(^|\/)functions?(\/|$)/i.test(folder) || foldersUpFrom(folder).some((above) => modules.has(above));
  const nested = packages.filter((each) => isProduct(each) && each.folder !== '');
  return shareOfCode(project, id) > (nested.length > 0 ? 0.2 : 0.5) && nested.every(isFunction);
}

function kindOf(project: Project, packages: readonly Package[]): Kind {
  const products = packages.filter(isProduct);
  const nested = products.filter(({ folder }) => folder !== '');
  const hasOwnCode = (): boolean =>
    productCode(project).some(
      (path) =>
        products.some(({ folder, stack }) => folder === '' && stack === stackOfFile(path)) &&
        !nested.some(({ folder }) => isInside(path, folder)),
    );
  // An application at the root, with helper packages that no workspace ties to it, is still one product.
  const whole = products.find(
    ({ folder, layout, workspaceRoot }) => folder === '' && workspaceRoot !== '' && (layout ?? hasOwnCode()),
  );
  if (nested.length > 1 && whole?.kind !== 'app') return 'monorepo';
  const isLibrary = ({ kind, published, mayBePublished }: Package): boolean =>
    kind === 'library' && (published || !mayBePublished);
  const main = whole ?? products.find(isLibrary) ?? products[0];
  const bare = kindWithoutPackage(project);
  return main && (main.published || bare !== 'docs-only') ? main.kind : bare;
}

function placementsOf(project: Project, packages: readonly Package[], kind: Kind): LayoutFolder[] {
  const placed = packages.flatMap((each): LayoutFolder[] =>
    each.layout ? [{ folder: each.folder, layout: each.layout, package: each }] : [],
  );
  const { layout: chosen } = project.overrides;
  if (chosen === 'none') return placed;
  const isRootPlaced = placed.some(({ folder }) => folder === '');
  const own = isRootPlaced ? undefined : (chosen ?? layoutOfRoot(project));
  const atRoot = unique([kind === 'monorepo' && chosen === undefined ? ('monorepo' as const) : undefined, own]);
  return [...atRoot.filter(isDefined).map((layout) => ({ folder: '', layout })), ...placed];
}
