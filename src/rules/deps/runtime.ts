import { groupBy, isDefined, unique } from '../../base/collections.js';
import { baseName, foldersUpFrom } from '../../base/paths.js';
import { listOfNames } from '../../base/words.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import { dependencySetsOf } from '../../project/dependencies/manifests.js';
import { detectionOf } from '../../project/detection.js';
import { isNodeOnlyForAssets } from '../../project/idle-node.js';
import { isPeripheral } from '../../project/periphery.js';
import type { Project } from '../../project/project.js';
import { type RuntimeDeclaration, runtimeDeclarationsOf } from '../../project/runtimes/declarations.js';
import { type CiRuntime, ciRuntimesOf } from '../../project/runtimes/in-ci.js';
import { runtimeSettingsOf } from '../../project/runtimes/settings.js';
import { releaseLineOf, RUNTIMES } from '../../stacks/end-of-life.js';
import type { DependencySet } from '../../stacks/package.js';
import { STACKS } from '../../stacks/stacks.js';
import { compareVersions, numbersOf } from '../../stacks/versions.js';

/** What is declared and what CI sets up, of the runtimes that the rules judge. */
export async function runtimesOf(project: Project): Promise<[RuntimeDeclaration[], CiRuntime[]]> {
  const [{ judges }, declarations, inCi] = await Promise.all([
    detectionOf(project),
    runtimeDeclarationsOf(project),
    ciRuntimesOf(project),
  ]);
  return [declarations.filter(({ runtime }) => judges(runtime)), inCi.filter(({ runtime }) => judges(runtime))];
}

/** It serves other code, a parent POM or a property may set the version, or an image of the organization's own does. */
async function mayBeLeftOpen(
  project: Project,
  [{ stack, path }]: [DependencySet, ...DependencySet[]],
): Promise<boolean> {
  const { stacks } = await detectionOf(project);
  if (stacks[0] !== stack || stacks.includes('docker') || (stack === 'node' && (await isNodeOnlyForAssets(project))))
    return true;
  return path.endsWith('pom.xml') && /<parent>|<(target|release)>\$\{/.test((await project.snapshot.text(path)) ?? '');
}

export const runtimeDeclared = defineRule({
  id: 'deps/runtime-declared',
  summary: 'The runtime version is declared',
  explanation:
    "A manifest or version file tells people and tools which Node.js, Python, Go, Rust, .NET, Java, Ruby or PHP to install. One declaration for each runtime is enough, and a runtime that only serves the repository's tools needs none. `standard` asks it only of the main stack, and not where an image or a parent POM may set it.",
  fix: 'Declare the version in the manifest or a version file.',
  levels: levels('off', 'info', 'warning'),
  needs: 'tree',
  async check({ project, wantsTaste, report, notApplicable }) {
    const [sets, declarations, settings] = await Promise.all([
      dependencySetsOf(project),
      runtimeDeclarationsOf(project),
      runtimeSettingsOf(project),
    ]);
    const products = sets
      .filter((set) => (set.package?.role ?? 'source') === 'source')
      .filter(
        ({ kind, dependencies }) =>
          kind === 'library' || (kind === 'app' && dependencies.some(({ group }) => group === 'runtime')),
      );
    if (products.length === 0) notApplicable();
    for (const [stack, group] of groupBy(products, (set) => set.stack)) {
      const { runtime } = STACKS[stack];
      // An editor or a runner brings its own Node.js.
      const isHosted = group.every((set) => /^(vscode-extension|github-action)$/.test(set.package?.layout ?? ''));
      if (!runtime || isHosted || declarations.some((declared) => declared.runtime === stack)) continue;
      if (settings.some((each) => each.runtime === stack && (each.isDeployed || !wantsTaste))) continue;
      if (!wantsTaste && (await mayBeLeftOpen(project, group))) continue;
      const { path } = group.find(({ folder }) => folder === '') ?? group[0];
      report({
        path,
        subject: stack,
        message: `No ${runtime.title} version is declared`,
        fix: `Set it in ${runtime.declareIn}.`,
      });
    }
  },
});

export const isNumericPin = ({ kind, version }: RuntimeDeclaration): boolean =>
  kind === 'pin' && numbersOf(version).length > 0;

const lineOf = ({ runtime, version }: RuntimeDeclaration): string => releaseLineOf(runtime, version) ?? version;

function disagreementsInFiles(declarations: RuntimeDeclaration[]): Problem[] {
  // Go's toolchain line is a minimum too, and gives way to a newer Go.
  const pins = groupBy(
    declarations.filter((each) => isNumericPin(each) && baseName(each.path) !== 'go.mod'),
    ({ folder }) => folder,
  );
  return declarations.flatMap((declared) => {
    const { runtime, kind, version, folder, path, at } = declared;
    const [pin] = foldersUpFrom(folder).flatMap((above) => pins.get(above) ?? []);
    if (!pin || kind === 'target') return [];
    const agrees =
      kind === 'range'
        ? declared.allows(pin.version)
        : !pins.get(folder)?.includes(declared) || compareVersions(lineOf(declared), lineOf(pin)) === 0;
    const message = `This asks for ${RUNTIMES[runtime].title} \`${version}\`, but \`${pin.path}\` has \`${pin.version}\``;
    if (agrees) return [];
    const problem = { path, ...at, subject: runtime, cause: pin.path, message };
    // A helper or a template is free to run on another version than the product.
    return pin.folder === folder
      ? problem
      : { ...problem, atMost: 'info', taste: isPeripheral(path) && !isPeripheral(pin.path) };
  });
}

/** Jobs may use any version for their tools, or to test older ones; it is wrong only if none uses the declared one. */
function disagreementWithCi(declarations: RuntimeDeclaration[], inCi: CiRuntime[]): Problem[] {
  const atRoot = declarations.filter(({ folder }) => folder === '');
  const pin = atRoot.find((each) => isNumericPin(each) && each.path !== 'go.mod');
  const declared = pin ?? atRoot.find(({ kind }) => kind === 'range');
  const versions = unique(inCi.map(({ version }) => version));
  const [first] = inCi;
  if (!declared || !first) return [];
  const fits = (version: string): boolean =>
    pin ? compareVersions(lineOf(pin), version) === 0 : declared.allows(version);
  if (versions.some((version) => version === undefined || fits(version))) return [];
  const used = listOfNames(versions.filter(isDefined), { limit: 4 });
  const message = `CI sets up ${RUNTIMES[declared.runtime].title} ${used}, but \`${declared.path}\` asks for \`${declared.version}\``;
  // Go and .NET fetch or roll forward to the declared version.
  const atMost = declared.runtime === 'go' || declared.runtime === 'dotnet' ? 'info' : undefined;
  return [{ path: first.path, ...first.at, subject: declared.runtime, message, atMost }];
}

export const runtimeMismatch = defineRule({
  id: 'deps/runtime-mismatch',
  summary: 'Manifest, version file and CI agree on the runtime',
  explanation:
    "Otherwise developers run one version and CI tests another. A version file must lie in the manifest's range, two version files must name the same release line, and some CI job must use the declared version. Other jobs and matrix entries may use any version.",
  fix: 'Keep the version in one file, and have the setup step in CI read that file.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  async check({ project, report, notApplicable }) {
    const [declarations, inCi] = await runtimesOf(project);
    if (declarations.length === 0) notApplicable();
    for (const [runtime, group] of groupBy(declarations, (declared) => declared.runtime)) {
      const jobs = inCi.filter((each) => each.runtime === runtime);
      [...disagreementsInFiles(group), ...disagreementWithCi(group, jobs)].forEach(report);
    }
  },
});
