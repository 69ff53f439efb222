import { getOrCreate, isDefined } from '../base/collections.js';
import { ignoreUnknown } from '../base/fact.js';
import type { Matcher } from '../base/glob.js';
import { baseName, folderOf, foldersUpFrom, joinPath } from '../base/paths.js';
import type { Package } from '../stacks/package.js';
import type { Stack } from '../stacks/stack.js';
import type { Project } from './project.js';
import { withEvidence } from './publishing.js';
import { writtenGlobs } from './written-globs.js';

export async function findPackages(project: Project, stacks: readonly Stack[]): Promise<Package[]> {
  const anyManifest = new RegExp(stacks.flatMap(({ manifests }) => manifests.map(({ source }) => source)).join('|'));
  const candidates = project.ownSetup.filter(
    ({ path, kind }) => kind !== 'symlink' && anyManifest.test(baseName(path)),
  );
  const perStack = stacks.map((stack) => {
    const manifests = new Map<string, string>();
    for (const pattern of stack.manifests) {
      for (const { path } of candidates)
        if (pattern.test(baseName(path))) getOrCreate(manifests, folderOf(path), () => path);
    }
    const workspaceOf = workspaceFinder(project, stack);
    return [...manifests.values()].map(async (path) => {
      const [found, workspaceRoot] = await Promise.all([
        readPackage(project, stack, path),
        workspaceOf(folderOf(path)),
      ]);
      return found && withEvidence(project, { ...found, workspaceRoot }, stack.publishing);
    });
  });
  return (await Promise.all(perStack.flat())).filter(isDefined);
}

async function readPackage(project: Project, stack: Stack, path: string): Promise<Package | undefined> {
  const folder = folderOf(path);
  const format = baseName(path) === 'Pipfile' ? 'toml' : undefined;
  const [text = '', data] = await Promise.all([
    project.snapshot.text(path).catch(ignoreUnknown),
    format || /\.(json|toml)$/.test(path) ? project.data(path, format).catch(ignoreUnknown) : undefined,
  ]);
  const has = (...paths: string[]): boolean => paths.some((name) => project.snapshot.exists(joinPath(folder, name)));
  const described = await stack.describe?.({ project, folder, path, data, text, has });
  if (!described) return undefined;
  const role = project.roles.ofFolder(folder);
  const place = { folder, stack: stack.id, manifest: path, data, role };
  const kind = role === 'docs' && !described.published ? 'docs-only' : described.kind;
  if (role === 'test') return { name: described.name, kind: 'app', published: false, ...place };
  return { ...described, kind, ...place };
}

function workspaceFinder(project: Project, stack: Stack): (folder: string) => Promise<string | undefined> {
  const matchers = new Map<string, Promise<Matcher | undefined>>();
  const membersOf = (root: string): Promise<Matcher | undefined> =>
    getOrCreate(matchers, root, async () => {
      const globs = await stack.membersAt?.(project, root).catch(ignoreUnknown);
      const manifest = project.snapshot
        .filesIn(root)
        .find(({ path }) => stack.manifests.some((name) => name.test(baseName(path))));
      return globs && writtenGlobs(project.snapshot, manifest?.path ?? root, globs, { below: false });
    });
  return async (folder) => {
    const roots = foldersUpFrom(folder);
    const members = await Promise.all(roots.map(membersOf));
    const owns = (root: string, member: string): boolean => {
      const matches = members[roots.indexOf(root)];
      return (
        matches !== undefined && (root === member || matches(root === '' ? member : member.slice(root.length + 1)))
      );
    };
    const nearest = roots.find((root) => owns(root, folder));
    if (nearest === undefined || !stack.nestsWorkspaces) return nearest;
    return foldersUpFrom(nearest).reduce((inner, root) => (owns(root, inner) ? root : inner));
  };
}
