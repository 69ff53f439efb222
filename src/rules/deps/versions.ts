import { nameMatcher } from '../../base/glob.js';
import { count } from '../../base/words.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { dependencySetsOf } from '../../project/dependencies/manifests.js';
import type { Project } from '../../project/project.js';
import type { Constraint, Dependency } from '../../stacks/dependency.js';
import { constraintOf } from '../../stacks/ecosystem.js';
import type { DependencySet } from '../../stacks/package.js';
import { isLocked } from './lockfile.js';

export const allowOption = ruleOption.texts('Dependencies to leave alone; `*` is any text.');

export const pointAt = ({ path, at, name, version }: Dependency): Omit<Problem, 'message'> => ({
  path,
  ...at,
  subject: name,
  // A URL may hold a token, and a minified manifest has all of them on one line.
  sensitive: version.includes('://') || at.column > 200,
});

/** Each set with only what comes from a registry and is not allowed. */
async function externalDependencies(project: Project, allow: readonly string[]): Promise<DependencySet[]> {
  const sets = await dependencySetsOf(project);
  const siblings = new Set(sets.flatMap((set) => set.package?.name ?? []));
  const allowed = nameMatcher(allow);
  const isExternal = ({ name, local }: Dependency): boolean => !local && !siblings.has(name) && !allowed(name);
  return sets
    .map((set) => ({ ...set, dependencies: set.dependencies.filter(isExternal) }))
    .filter(({ dependencies }) => dependencies.length > 0);
}

/** A peer and a type package follow the user's version, and a Composer `-implementation` is not a package. */
const followsItsUser = ({ name, group }: Dependency, { kind }: DependencySet): boolean =>
  group === 'peer' ||
  (name.startsWith('@types/') && kind === 'library') ||
  /-implementation$|^roave\/security/.test(name);

export const unbounded = defineRule({
  id: 'deps/unbounded',
  summary: 'No dependency is `latest`, `*` or `+`',
  explanation:
    "Such a version takes the next breaking release unasked. Manifests of npm, Python, Cargo, NuGet, Bundler, Composer, Maven and Gradle are read. Peer dependencies, a workspace's own packages and templates are left alone. Beside a lockfile, it is `info` under `strict` and passes under `standard`.",
  fix: 'Name a version, or a range with an upper bound.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  options: { allow: allowOption },
  async check({ project, options, wantsTaste, report, notApplicable }) {
    const sets = (await externalDependencies(project, options.allow)).filter(({ kind }) => kind !== 'template');
    if (sets.length === 0) notApplicable();
    for (const set of sets) {
      for (const dependency of set.dependencies) {
        const { name, version } = dependency;
        if (constraintOf(version, set.ecosystem) !== 'unbounded' || followsItsUser(dependency, set)) continue;
        const isContained = isLocked(project, set);
        if (isContained && !wantsTaste) continue;
        report({
          ...pointAt(dependency),
          cause: dependency.path,
          message: `\`${name}\` is \`${version || '""'}\`, which takes ${/^\d/.test(version) ? 'the newest release that starts so' : 'whatever is newest'}`,
          fix: /^\d/.test(version) ? 'Name the exact version.' : undefined,
          atMost: isContained ? 'info' : undefined,
        });
      }
    }
  },
});

const runtimeDependencies = ({ dependencies, ecosystem }: DependencySet, ...wanted: Constraint[]): Dependency[] =>
  dependencies.filter(({ version, group }) => group === 'runtime' && wanted.includes(constraintOf(version, ecosystem)));

function looseInApp(project: Project, set: DependencySet, listLocked: boolean): Problem[] {
  // Where the manifest alone fixes versions, none given means that a parent or a platform gives it.
  const inherits = set.ecosystem.locks === 'never';
  const loose = inherits ? runtimeDependencies(set, 'range') : runtimeDependencies(set, 'range', 'unstated');
  if (loose.length === 0 || set.ecosystem.appVersions === 'any') return [];
  if (listLocked || !isLocked(project, set)) {
    return loose.map((dependency) => ({
      ...pointAt(dependency),
      message: `\`${dependency.name}\` ${dependency.version ? `is the range \`${dependency.version}\`` : 'has no version'}; an app should pin it`,
      fix: 'Write the exact version that is installed today.',
    }));
  }
  const message = `This app gives a range for ${count(loose.length, 'dependency', 'dependencies')}, so only its lockfile says what runs`;
  return set.ecosystem.appVersions === 'exact'
    ? [{ path: set.path, subject: 'ranges', message, fix: 'Write exact versions, and let an update bot raise them.' }]
    : [];
}

function pinnedInLibrary(set: DependencySet): Problem[] {
  const isTool = set.package?.data?.get('bin') !== undefined;
  if (isTool || set.package?.published === false || set.ecosystem.locks !== undefined) return [];
  return runtimeDependencies(set, 'exact')
    .filter(({ path, version }) => !/(\.txt|Gemfile|Pipfile)$/.test(path) && !/\d-[a-z\d]/i.test(version))
    .map((dependency) => ({
      ...pointAt(dependency),
      message: `\`${dependency.name}\` is pinned to \`${dependency.version}\`, which keeps the library's users from its fixes`,
      fix: 'Allow the compatible range.',
    }));
}

export const pinning = defineRule({
  id: 'deps/pinning',
  summary: 'Apps pin exact versions, and libraries allow ranges',
  explanation:
    "An app's manifest should say what runs, while a library that pins forces its version on every user. Only runtime dependencies count. `standard` reports only the ranges of an app whose package manager has no lockfile, as with Maven. Under `strict`, an app that has a lockfile gets one finding per manifest, and none in Cargo, Bundler or Composer. Prereleases and command-line tools may be pinned.",
  fix: 'Pin in an app; give a range in a library.',
  levels: levels('off', 'info', 'warning'),
  needs: 'tree',
  options: {
    allow: allowOption,
    listLocked: ruleOption.flag('Report each range of an app that has a lockfile.', false),
  },
  async check({ project, options, wantsTaste, report, notApplicable }) {
    const sets = (await externalDependencies(project, options.allow)).filter((set) => set.package?.role !== 'test');
    if (sets.length === 0) notApplicable();
    for (const set of sets) {
      const isApp = set.kind === 'app' || set.stack === 'java';
      // Where there are lockfiles, an app either has one or is told so by `deps/lockfile`.
      if (isApp && set.ecosystem.locks !== 'never' && !wantsTaste) continue;
      const problems = isApp
        ? looseInApp(project, set, options.listLocked)
        : set.kind === 'library' && wantsTaste
          ? pinnedInLibrary(set)
          : [];
      for (const problem of problems) report({ ...problem, cause: set.path });
    }
  },
});
