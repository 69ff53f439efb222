import { compareText } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import { pathMatcher } from '../../../base/glob.js';
import { destinationProblem } from '../../../changes/destinations.js';
import { lfsContentId } from '../../../changes/lfs.js';
import { expandRules, type FileMode, type PlacedFile } from '../../../changes/template/file-rules.js';
import { readPlacement } from '../../../changes/template/plan-files.js';
import { isSameLink } from '../../../changes/template/source-tree.js';
import { DEFAULT_BRANCH, fillVariables } from '../../../changes/template/variables.js';
import { BASELINE_PATH, POLICY_PATHS } from '../../../policy/document.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { comparable, hashOf, regionHashes } from '../files/content.js';
import { LOCK_PATH, type LockedFile, type TemplateOrigin } from '../lock/lock.js';
import { RHIZA_CONFIG_PATHS, RHIZA_HISTORY_PATHS, RHIZA_LOCK_PATH } from '../rhiza/config.js';
import type { TemplateConfig } from '../template-config.js';
import { selectRules } from './selection.js';
import type { ManifestRule } from './sync-manifest.schema.js';

/** The repository's own settings and state. They are never synced, even if a template has them. */
const OWN_FILES: ReadonlySet<string> = new Set([
  ...POLICY_PATHS,
  BASELINE_PATH,
  LOCK_PATH,
  ...RHIZA_CONFIG_PATHS,
  ...RHIZA_HISTORY_PATHS,
  RHIZA_LOCK_PATH,
]);

/** A file as the template would have it in this repository. */
export interface OfferedFile {
  path: string;
  src: string;
  mode: FileMode;
  executable: boolean;
  header: boolean;
  /** The repository has a file that the seed's `unless` names. */
  hasStandIn: boolean;
  /** With variables filled in. */
  bytes: Buffer;
  /** `bytes` in comparable form, and its hash. */
  content: Buffer;
  hash: string;
}

export interface Offer {
  files: OfferedFile[];
  excluded: OfferedFile[];
  /** Paths left out because the template holds only a Git LFS pointer. */
  inLfs: string[];
  /** Paths left out because the repository has the same link as the template. */
  linked: string[];
  /** The variables that `files` use. */
  vars: Record<string, string>;
  notes: string[];
}

/** Asked only if a file needs it. */
export type DefaultBranch = () => Promise<string | undefined>;

/** Whether the repository has taken `path` for itself, by `exclude`, by `include`, or because it is its own config. */
export function withheldBy({ include, exclude, rhiza }: TemplateConfig): (path: string) => boolean {
  const [isIncluded, isExcluded] = [pathMatcher(include), pathMatcher(exclude)];
  return (path) => OWN_FILES.has(path) || isExcluded(path) || (!rhiza && include.length > 0 && !isIncluded(path));
}

export async function offerOf(
  tree: Snapshot,
  config: TemplateConfig,
  defaultBranch: DefaultBranch,
  local?: Snapshot,
): Promise<Offer> {
  const selection = await selectRules(tree, config);
  const { placements, unmatched } = await expandRules(tree, selection.rules);
  placements.sort((a, b) => compareText(a.dest, b.dest));
  const [isWithheld, isExcluded] = [withheldBy(config), pathMatcher(config.exclude)];
  const read = async (placement: PlacedFile<ManifestRule>): Promise<Source> => ({
    ...placement,
    source: await readPlacement(tree, placement),
  });
  const isSound = ({ entry, dest }: PlacedFile): boolean => entry !== undefined && !destinationProblem(dest);
  const isLinked = local ? await Promise.all(placements.map((each) => isSameLink(tree, local, each))) : [];
  const [taken, excluded] = await Promise.all([
    Promise.all(placements.filter(({ dest }, index) => !isWithheld(dest) && !isLinked[index]).map(read)),
    Promise.all(placements.filter((each) => isExcluded(each.dest) && isSound(each)).map(read)),
  ]);
  const wanted = taken.filter(({ source }) => !lfsContentId(source));
  const inLfs = taken.filter(({ source }) => lfsContentId(source)).map(({ dest }) => dest);

  const values = new Map([...selection.vars, ...Object.entries(config.vars)]);
  if (!values.has(DEFAULT_BRANCH) && wanted.some(({ source }) => source.includes('$default-branch'))) {
    values.set(DEFAULT_BRANCH, await defaultBranch());
  }
  const vars: Record<string, string> = {};
  const use = (name: string, dest: string): string | undefined => {
    const value = values.get(name);
    if (value === undefined && values.has(name)) throw missingVariable(name, dest, config);
    if (value !== undefined) vars[name] = value;
    return value;
  };
  const render = ({ src, dest: path, mode, entry, rule, source }: Source, valueOf: Filler): OfferedFile => {
    const bytes = rule.substitute === false ? source : fillVariables(source, path, (name) => valueOf(name, path));
    const content = comparable(bytes, path);
    const header = mode !== 'seed' && rule.header !== false && (config.header ?? rule.header ?? selection.header);
    const isStandIn = rule.unless && pathMatcher(rule.unless);
    const hasStandIn = isStandIn !== undefined && local?.files.some((file) => isStandIn(file.path)) === true;
    const executable = entry?.kind === 'executable';
    return { path, src, mode, executable, header, hasStandIn, bytes, content, hash: hashOf(content) };
  };
  return {
    files: wanted.map((file) => render(file, use)),
    excluded: excluded.map((file) => render(file, (name) => values.get(name))),
    inLfs,
    linked: placements.filter((_, index) => isLinked[index]).map(({ dest }) => dest),
    vars,
    notes: [
      ...notesOn(config, placements, selection.fromManifest ? unmatched : []),
      ...inLfs.map((path) => `\`${path}\` is not synced, because ${config.repository} keeps it in Git LFS.`),
    ],
  };
}

/** A seed has only its name recorded, so that its later versions do not touch the lock. */
export function lockedFileOf(
  { path, mode, src, hash, executable, content }: OfferedFile,
  origin: TemplateOrigin,
): LockedFile {
  if (mode === 'seed') return { path, mode };
  const regions = mode === 'marker-preserve' ? regionHashes(content, `${origin.repository}/${src}`) : undefined;
  return {
    path,
    mode,
    src: src === path ? undefined : src,
    hash,
    executable: executable || undefined,
    regions: regions && Object.fromEntries(regions),
    origin,
  };
}

type Source = PlacedFile<ManifestRule> & { source: Buffer };
type Filler = (name: string, dest: string) => string | undefined;

function notesOn(config: TemplateConfig, placements: PlacedFile[], unmatched: ManifestRule[]): string[] {
  const { repository, include, rhiza } = config;
  const idle = (rhiza ? [] : include).filter((glob) => {
    const matches = pathMatcher([glob]);
    return !glob.startsWith('!') && !placements.some(({ dest }) => matches(dest));
  });
  return [
    ...unmatched.map(({ src }) => `The manifest of ${repository} lists \`${src}\`, which matches no file.`),
    ...idle.map((glob) => `\`include\` has \`${glob}\`, which matches none of the files chosen from ${repository}.`),
  ];
}

function missingVariable(name: string, dest: string, config: TemplateConfig): GovernanceError {
  const place = config.placeOf('vars');
  return name === DEFAULT_BRANCH
    ? new GovernanceError(`${dest} uses $default-branch, and this checkout does not record the default branch.`, {
        place,
        hint: `Run \`git remote set-head origin --auto\`, or set \`vars: {${DEFAULT_BRANCH}: NAME}\`.`,
      })
    : new GovernanceError(`${dest} needs the variable ${name}, which has no value.`, {
        place,
        hint: `Set it with \`vars: {${name}: VALUE}\`, or exclude the file.`,
      });
}
