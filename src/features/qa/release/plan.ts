import { eq, valid } from '@renovatebot/pep440';
import { EXIT, GovernanceError } from '../../../base/errors.js';
import { baseName, joinPath } from '../../../base/paths.js';
import { listOf } from '../../../base/words.js';
import type { Project } from '../../../project/project.js';
import { isWithin } from '../../../project/units.js';
import type { Checkout } from '../../../snapshot/checkout.js';
import { isProduct, type Package } from '../../../stacks/package.js';
import { STACKS } from '../../../stacks/stacks.js';
import type { Registry } from '../../../stacks/vocabulary.js';
import { projectAt, type QaSettings, settingAt, variablesOf } from '../settings.js';
import type { GateStep, Member, QaPlan } from '../step.js';
import { notesOf } from './notes.js';
import type { Release, ReleasedPackage } from './release.js';
import { historyOf, parseTag } from './tag.js';

export interface ReleaseRequest {
  tag: string;
  registry: Registry | 'auto' | 'none';
}

interface Planning {
  checkout: Checkout;
  project: Project;
  settings: QaSettings;
  plan: QaPlan;
  /** Where the user is, from the repository's root. */
  folder: string;
}

/** Python spells one version in several ways, such as `1.0.0rc1` and `1.0.0-rc.1`. */
export const isSamePythonVersion = (a: string, b: string): boolean =>
  valid(a) !== null && valid(b) !== null && eq(a, b);

/** Checks the tag against the manifests, and makes the `package` gate keep what it builds. */
export async function planRelease(
  { checkout, project, settings, plan, folder }: Planning,
  request: ReleaseRequest,
): Promise<{ release: Release; plan: QaPlan; notes: string[] }> {
  const versionTag = parseTag(request.tag);
  const { tag, version, numbers, prerelease } = versionTag;
  const { commit, previous, latest, doubts } = await historyOf(checkout.git, versionTag);

  const products = plan.members
    .flatMap(({ unit }) => unit.packages)
    .filter((each) => isProduct(each) || each.folder === folder);
  // In a workspace, the folder of one member releases that member alone.
  const home = products.some((each) => isWithin(each, folder)) ? folder : plan.scope;
  const inside = products.filter((each) => isWithin(each, home));
  const published = inside.filter((each) => each.published && registryOf(each));
  const released = published.filter((each) => !isNamed(request) || registryOf(each) === request.registry);
  if (isNamed(request) && released.length === 0)
    throw new GovernanceError(`No package here is meant for ${request.registry}.`, {
      hint: 'It needs a name, and must not be private. If it was taken for an application, set `detect: { kind: library, published: true }` in the policy.',
    });
  // Without a package for npm or PyPI, the folder's own manifest speaks, or else those of its libraries.
  const others = [inside.filter((each) => each.folder === home), inside.filter((each) => each.published)];
  let manifests: string[] = [];
  for (const group of released.length > 0 ? [released] : others)
    if (manifests.length === 0) manifests = await requireVersion(project, group, versionTag);

  const steps = releaseSteps(plan, released, settings);
  // In the order of packing, which has a package's dependencies before it.
  const packed = steps.flatMap(({ packs }) => released.filter(({ manifest }) => manifest === packs?.manifest));
  const unpacked = request.registry === 'none' ? undefined : released.find((each) => !packed.includes(each));
  if (unpacked)
    throw new GovernanceError(`The \`package\` gate does not pack ${unpacked.manifest}, so it cannot be published.`, {
      hint: 'Keep that gate on, and give package.json a `version` or pyproject.toml a `[build-system]`. To release without publishing, set `registry` to `none`.',
    });

  const channel = prerelease ? 'next' : latest ? 'latest' : `release-${numbers.split('.', 2).join('.')}`;
  const packages = packed.map((each): ReleasedPackage => {
    const registry = request.registry === 'none' ? undefined : registryOf(each);
    const setting = (key: string) => each.data?.get('publishConfig', key)?.text;
    // Many manifests state npm's default, which must not give everyone a prerelease or an older line.
    const ownChannel = setting('tag') === 'latest' ? undefined : setting('tag');
    const forNpm = registry === 'npm' && { channel: ownChannel ?? channel, registryUrl: setting('registry') };
    return { name: each.name ?? each.manifest, manifest: each.manifest, registry, ...forNpm };
  });
  const notes = await notesOf(checkout, { version, commit, previous, folder: home });
  const isUnchecked = manifests.length === 0 && packages.length === 0;
  return {
    release: { tag, version, commit, prerelease, latest, manifests, packages, notes },
    plan: { ...plan, steps },
    notes: [...doubts, ...(isUnchecked ? ['No manifest states a version, so the tag alone decides.'] : [])],
  };
}

const isNamed = ({ registry }: ReleaseRequest): boolean => registry !== 'auto' && registry !== 'none';
const registryOf = ({ stack }: Package): Registry | undefined => STACKS[stack].publishing?.registry;

async function requireVersion(
  project: Project,
  packages: readonly Package[],
  { tag, version }: { tag: string; version: string },
): Promise<string[]> {
  const found = await Promise.all(
    packages.map(async ({ stack, manifest, data, workspaceRoot }) => {
      const text = (await project.snapshot.text(manifest)) ?? '';
      const rootPath = workspaceRoot === undefined ? undefined : joinPath(workspaceRoot, baseName(manifest));
      const root = data && rootPath !== undefined ? await project.data(rootPath) : undefined;
      const stated = STACKS[stack].versionIn?.({ data, text, root });
      if (stated === undefined) return [];
      return {
        manifest,
        stated,
        agrees: stack === 'python' ? isSamePythonVersion(stated, version) : stated === version,
      };
    }),
  );
  const wrong = found.flat().flatMap(({ manifest, stated, agrees }) => (agrees ? [] : `${manifest} says ${stated}`));
  if (wrong.length === 0) return found.flat().map(({ manifest }) => manifest);
  throw new GovernanceError(`The tag is ${tag}, but ${listOf(wrong, { limit: 10 })}.`, {
    hint: `Commit the version ${version}, and tag that commit. Release a package that has a version of its own from its folder.`,
    exitCode: EXIT.failed,
  });
}

/** The gate's steps, with those that pack where a command of the policy has taken their place. */
function releaseSteps(plan: QaPlan, released: readonly Package[], settings: QaSettings): GateStep[] {
  const levelAt = (place: Pick<GateStep, 'stack' | 'folder'>) => settingAt(settings, 'package', place).level;
  const added = plan.members.flatMap((member) =>
    released
      .filter((each) => levelAt(each) !== 'off' && !plan.steps.some(({ packs }) => packs?.manifest === each.manifest))
      .flatMap((each) => packingSteps(member, each, settings)),
  );
  return [...plan.steps, ...added].map((step) => {
    const { packs } = step;
    const isReleased = released.some(({ manifest }) => manifest === packs?.manifest);
    return {
      ...step,
      run: (isReleased ? packs?.run : undefined) ?? step.run,
      // A gate that only warns on pull requests must not let a broken build out.
      required: step.required || isReleased || levelAt(step) === 'warning',
    };
  });
}

function packingSteps(member: Member, { manifest }: Package, settings: QaSettings): GateStep[] {
  const { stack, folder } = member.unit;
  const tasks = typeof member.gates.package === 'string' ? [] : (member.gates.package ?? []);
  const start = tasks.findIndex(({ packs }) => packs?.manifest === manifest);
  const end = tasks.findIndex(({ follows }, index) => index > start && !follows);
  return (start < 0 ? [] : tasks.slice(start, end < 0 ? undefined : end)).map(({ configured, ...task }) => ({
    ...{ gate: 'package', stack, project: folder, path: member.path ?? [], checks: [member], uses: [member] },
    ...task,
    folder: task.folder ?? folder,
    env: variablesOf(task, member, settings, projectAt(settings, folder)),
    required: configured,
  }));
}
