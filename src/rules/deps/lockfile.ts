import { groupBy } from '../../base/collections.js';
import { baseName, foldersUpFrom, joinPath } from '../../base/paths.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import type { Severity } from '../../findings/finding.js';
import { dependencySetsOf } from '../../project/dependencies/manifests.js';
import { detectionOf } from '../../project/detection.js';
import { isNodeNeverInstalled } from '../../project/idle-node.js';
import { ignoreRulesFor } from '../../project/ignore-rules.js';
import { isPeripheral } from '../../project/periphery.js';
import type { Project } from '../../project/project.js';
import { lockfilesIn, lockfilesOf, lockFolderOf, packageManagerOf } from '../../stacks/lockfiles.js';
import { type DependencySet, isProduct } from '../../stacks/package.js';

export const isLocked = (project: Project, set: DependencySet): boolean =>
  lockfilesOf(project.snapshot, set).length > 0 || set.ecosystem.isPinned?.(project, set) === true;

const PYTHON_ENTRY =
  /\/(Dockerfile[^/]*|Procfile|(app|main|__main__|manage|server|[aw]sgi|\w*handler|lambda_function)\.py)$/;

/** It is what the repository ships, and not a helper. Any folder of scripts may have a requirements.txt. */
function isShipped({ snapshot, roles }: Project, { folder, path }: DependencySet): boolean {
  if (!isProduct({ folder, role: roles.ofFolder(folder) })) return false;
  return (
    folder === '' || !path.endsWith('.txt') || snapshot.filesBelow(folder).some((file) => PYTHON_ENTRY.test(file.path))
  );
}

function weigh(project: Project, set: DependencySet): Severity {
  const { snapshot } = project;
  const { ecosystem, folder, kind, dependencies } = set;
  // Its packages may be installed from above, by a tool whose workspace settings we do not know.
  if (foldersUpFrom(set.root).some((above) => lockfilesIn(snapshot, above, ecosystem).length > 0)) return 'info';
  // Go refuses to build without go.sum, whatever the module is for.
  if (ecosystem.id === 'gomod') return set.root === folder && !snapshot.has('go.work') ? 'error' : 'info';
  if (kind !== 'app' || !isShipped(project, set)) return 'info';
  const shipsThem = dependencies.some(({ group, local }) => group === 'runtime' && !local);
  return shipsThem && ecosystem.id !== 'pip' && !ecosystem.needsLock ? 'error' : 'warning';
}

/** Under a lock, a change cannot pass an application off as a library. */
async function weighAsBefore(project: Project, set: DependencySet): Promise<Severity> {
  const wasApp = (await dependencySetsOf(project.precedent)).some(
    ({ path, kind }) => path === set.path && kind === 'app',
  );
  return weigh(project, wasApp ? { ...set, kind: 'app' } : set);
}

async function missingLockfile(
  project: Project,
  sets: [DependencySet, ...DependencySet[]],
): Promise<Problem | undefined> {
  const worst = (severity: Severity): DependencySet | undefined =>
    sets.find((each) => weigh(project, each) === severity);
  const set = worst('error') ?? worst('warning') ?? sets[0];
  if (await set.ecosystem.optsOutOfLock?.(project.precedent, set)) return undefined;
  const folder = lockFolderOf(set);
  const manager = await packageManagerOf(project, set);
  const [name = ''] = set.ecosystem.managers[manager] ?? [];
  const isIgnoredIn = async ({ snapshot }: Project): Promise<boolean> =>
    (await ignoreRulesFor(snapshot, [folder])).ignores(joinPath(folder, name));
  const isIgnored = await isIgnoredIn(project);
  const severity = await weighAsBefore(project, set);
  const isMeant = isIgnored && (project.precedent === project || (await isIgnoredIn(project.precedent)));
  if (isMeant && severity === 'info') return undefined;
  // For tools, and so mostly below the root, a lockfile is ignored on purpose.
  const isForTools = set.dependencies.every(({ group }) => group === 'dev');
  const isOptional = set.ecosystem.needsLock !== undefined;
  // Beside another language, a manifest of tools, of exact versions or without scripts is mostly for a few assets.
  const scripts = set.package?.data?.get('scripts')?.entries.filter(({ name }) => name !== 'test') ?? [];
  const isExact = set.dependencies.every(({ version }) => /^\d+\.\d+\.\d+$/.test(version));
  const isIdle = isForTools || isExact || (set.stack === 'node' && scripts.length === 0 && folder === '');
  const isUnused =
    (isIdle && !project.lock && (await detectionOf(project)).stacks[0] !== set.stack) ||
    (set.stack === 'node' && (await isNodeNeverInstalled(project)));
  // Or the products lie below, and this one builds their docs or runs their hooks.
  const servesOthers =
    isForTools &&
    !project.lock &&
    (await dependencySetsOf(project)).some(({ dependencies }) =>
      dependencies.some(({ group }) => group === 'runtime'),
    ) &&
    scripts.every(({ name }) => !/^(build|start|dev)$/.test(name));
  const isAside = folder !== '' && (severity !== 'error' || isPeripheral(set.path));
  const buildsDocs =
    !project.lock &&
    set.dependencies.filter(({ name }) => /^(mkdocs|sphinx)/i.test(name)).length * 2 > set.dependencies.length;
  const isChoice = isUnused || buildsDocs || servesOthers || (isMeant && (isAside || isForTools || isOptional));
  const shipped = set.package ? undefined : set.dependencies.find(({ group }) => group === 'runtime');
  const path = shipped?.path ?? set.path;
  const atRoot = joinPath(folder, baseName(path));
  const create =
    manager === 'pip'
      ? 'Pin every version in requirements.txt, or commit the lockfile of uv, Poetry or pip-tools.'
      : `Let ${manager} write \`${name}\`, and commit it.`;
  return {
    path: project.snapshot.has(atRoot) ? atRoot : path,
    subject: set.ecosystem.id,
    cause: isOptional ? set.ecosystem.id : undefined,
    message: `${isIgnored ? `\`${name}\` is ignored` : 'There is no lockfile'}, so two installs can get different versions`,
    fix: isIgnored ? `Take \`${name}\` out of .gitignore, and commit it.` : create,
    atMost: isChoice ? 'info' : isMeant ? 'warning' : severity,
    taste: !project.lock && (isChoice || severity === 'info'),
  };
}

async function lockableSetsOf(project: Project): Promise<DependencySet[]> {
  const lockable: DependencySet[] = [];
  for (const set of await dependencySetsOf(project)) {
    const { ecosystem, kind, dependencies } = set;
    if (kind === 'template' || dependencies.every(({ local }) => local)) continue;
    if (await ecosystem.needsLock?.(project, set)) lockable.push({ ...set, kind: 'app' });
    else if (ecosystem.locks !== 'never' && kind !== undefined) lockable.push(set);
  }
  return lockable;
}

export const lockfile = defineRule({
  id: 'deps/lockfile',
  summary: 'Dependencies are locked',
  explanation:
    "Without a lockfile, what is tested is not what is deployed. It is an error for an app and for a Go module, a warning for a Python app, a Terraform module with a backend, or an app that only has development tools, and under `strict` it is `info` for a library and for helper scripts. A workspace's lockfile covers its members, and a requirements.txt that pins nine of ten counts. Maven, Gradle, NuGet, templates and a project that sets `package-lock=false` need none.",
  fix: 'Install once, and commit the lockfile.',
  levels: levels('warning', 'error', 'error'),
  needs: 'tree',
  async check({ project, report, notApplicable }) {
    const sets = await lockableSetsOf(project);
    if (sets.length === 0) notApplicable();
    const unlocked = groupBy(
      sets.filter((set) => !isLocked(project, set)),
      (set) => `${set.ecosystem.id} ${lockFolderOf(set)}`,
    );
    for (const problem of await Promise.all([...unlocked.values()].map((group) => missingLockfile(project, group)))) {
      if (problem) report(problem);
    }
  },
});

/** These lock something else as well, or for another runtime, and stand beside the main lockfile on purpose. */
const COMPANIONS = new Set(['deno', 'pip', 'pixi', 'conda']);

export const competingLockfiles = defineRule({
  id: 'deps/competing-lockfiles',
  summary: 'A package has one package manager',
  explanation:
    'Two lockfiles drift apart, and each developer gets the versions of whichever tool they run. The one to keep is that of `packageManager`, where it is set.',
  fix: 'Delete the lockfile of the tool that the project does not use.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  async check({ project, snapshot, report, notApplicable }) {
    const sets = await dependencySetsOf(project);
    if (sets.length === 0) notApplicable();
    for (const set of sets) {
      const found = lockfilesIn(snapshot, set.folder, set.ecosystem).filter(({ manager }) => !COMPANIONS.has(manager));
      if (found.length < 2) continue;
      const declared = await set.ecosystem.declaredManager?.(project, set);
      const kept =
        found.find(({ manager }) => manager === declared) ??
        found.findLast(({ path }) => snapshot.file(path)?.tracked) ??
        found[0];
      for (const { path, manager } of found) {
        if (!kept || manager === kept.manager) continue;
        report({
          path,
          message: `\`${baseName(path)}\` of ${manager} competes with \`${baseName(kept.path)}\` of ${kept.manager}`,
          fix: kept.manager === declared ? `Delete it: package.json names ${declared}.` : undefined,
        });
      }
    }
  },
});
