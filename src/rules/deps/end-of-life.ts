import { groupBy } from '../../base/collections.js';
import { defineRule, levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { dependencySetsOf } from '../../project/dependencies/manifests.js';
import type { RuntimeDeclaration } from '../../project/runtimes/declarations.js';
import type { CiRuntime } from '../../project/runtimes/in-ci.js';
import type { TextRange } from '../../stacks/dependency.js';
import { endOfLife, releaseLineOf, type RuntimeId, RUNTIMES } from '../../stacks/end-of-life.js';
import type { DependencySet } from '../../stacks/package.js';
import { compareVersions, lowestOf } from '../../stacks/versions.js';
import { isNumericPin, runtimesOf } from './runtime.js';

interface Use {
  runtime: RuntimeId;
  version: string;
  path: string;
  at: TextRange;
  /** An app runs on it. Otherwise it is a floor, or the version of a library's own tooling. */
  deployed: boolean;
}

const newestOf = (versions: string[]): string | undefined => versions.sort(compareVersions).at(-1);

/** A workspace's package that has nothing but tools does not run in production. */
const isDeployable = ({ kind, ecosystem, package: found, dependencies }: DependencySet): boolean =>
  kind === 'app' &&
  found?.role !== 'test' &&
  (ecosystem.id !== 'npm' ||
    found?.workspaceRoot === undefined ||
    dependencies.some(({ group }) => group === 'runtime'));

function usesOf(declarations: RuntimeDeclaration[], inCi: CiRuntime[], sets: DependencySet[]): Use[] {
  const apps = new Set(sets.filter(isDeployable).map(({ folder }) => folder));
  const libraries = sets.filter(({ kind }) => kind === 'library');
  const isLibrary = libraries.some(({ folder }) => apps.size === 0 || folder === '');
  const hasPin = declarations.some(({ kind }) => kind === 'pin');
  const targeted = new Set(declarations.filter(({ kind }) => kind === 'target').map(({ folder }) => folder));
  const uses = declarations.flatMap((declared): Use[] => {
    const { kind, version, folder, runtime } = declared;
    if (isNumericPin(declared))
      return [{ ...declared, deployed: !isLibrary && runtime !== 'dotnet' && !declared.path.endsWith('go.mod') }];
    if (kind === 'pin' || !apps.has(folder) || (kind === 'range' && (hasPin || targeted.has(folder)))) return [];
    const targets = [...version.matchAll(/\bnet(?:coreapp)?(\d+\.\d+)/g)].map(([, number = '']) => number);
    const used = runtime === 'dotnet' ? newestOf(targets) : lowestOf(version);
    const isOnlyChoice =
      kind === 'target' || (!version.includes('|') && !/^[>^]/.test(version) && !declared.allows('999'));
    return used === undefined ? [] : [{ ...declared, version: used, deployed: isOnlyChoice && !isLibrary }];
  });
  if (uses.length > 0 || hasPin || inCi.some(({ version }) => version === undefined)) return uses;
  const version = newestOf(inCi.flatMap((each) => each.version ?? []));
  const newest = inCi.find((each) => each.version === version);
  return newest && version ? [{ ...newest, version, deployed: false }] : [];
}

export const runtimeEndOfLife = defineRule({
  id: 'deps/runtime-eol',
  summary: 'The runtime is not near its end of life',
  explanation:
    "After its end of life a runtime gets no security fixes. The version that an app is pinned to or built for has the rule's level once it has ended. One that ends soon, an app's minimum, a library's version file and the newest version in CI are `info`. A library may support old versions as long as it likes. Go announces no dates, so its versions count only once they have ended.",
  fix: 'Move to a supported release.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  options: { months: ruleOption.integer('How long before the end of life to report it.', 12) },
  async check({ project, options, now, report, notApplicable }) {
    const [[declarations, inCi], sets] = await Promise.all([runtimesOf(project), dependencySetsOf(project)]);
    const uses = [...groupBy([...declarations, ...inCi], ({ runtime }) => runtime).keys()].flatMap((id) =>
      usesOf(
        declarations.filter(({ runtime }) => runtime === id),
        inCi.filter(({ runtime }) => runtime === id),
        sets.filter(({ stack }) => stack === id),
      ),
    );
    if (uses.length === 0) notApplicable();
    const horizon = new Date(now);
    horizon.setUTCMonth(horizon.getUTCMonth() + options.months);
    for (const { runtime, version, path, at, deployed } of uses) {
      const line = releaseLineOf(runtime, version);
      const end = line === undefined ? undefined : endOfLife(runtime, line);
      if (line === undefined || !end || new Date(end.date) > horizon) continue;
      const hasEnded = end.date < now.toISOString().slice(0, 10);
      const name = `${RUNTIMES[runtime].title} ${line}`;
      report({
        path,
        ...at,
        subject: name,
        message: `${name} ${hasEnded ? 'reached' : 'reaches'} its end of life ${end.exact ? 'on' : 'before'} ${end.date}`,
        atMost: hasEnded && deployed ? undefined : 'info',
      });
    }
  },
});
