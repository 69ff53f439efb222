import { joinPath } from '../../base/paths.js';
import { blankComments } from '../../formats/code/spans.js';
import { type Machine, orSkip, type Recipe } from '../recipe.js';
import type { Task } from '../task.js';
import type { Unit } from '../unit.js';
import { TEST_FILE } from './test-files.js';

const NO_LINTER = 'Its build has no Spotless, Checkstyle, ktlint or detekt.';
const NO_TESTS = 'It has no test classes.';
const SKIPS_TESTS = /<properties>(?:(?!<\/properties>)[^])*<(skipTests|maven\.test\.skip)>\s*true/;
const NO_AUDIT = 'Maven and Gradle have no audit of their own. Name a command as `qa.gates.security.run`.';

/** The wrapper if it is whole, else the installed tool. */
async function launcherOf(unit: Unit, { windows }: Machine, tool: string, needs: string): Promise<string[]> {
  const wrapper = `${tool}w`;
  const file = unit.project.snapshot.file(joinPath(unit.folder, wrapper));
  if (!file || !unit.has(needs)) return [tool];
  if (windows || file.kind === 'executable') return [`./${wrapper}`];
  // One that was committed from Windows has no executable bit.
  return [/^#!.*bash/.test(await unit.text(wrapper)) ? 'bash' : 'sh', `./${wrapper}`];
}

async function buildTextOf({ project: { snapshot } }: Unit, paths: readonly string[]): Promise<string> {
  const texts = await Promise.all(paths.map(async (path) => blankComments((await snapshot.text(path)) ?? '', path)));
  return texts.join('\n');
}

/** The artifact of a plug-in, the goal that checks, and the one that repairs. */
const MAVEN_LINTERS: [artifact: string, check: string, fix?: string][] = [
  ['spotless-maven-plugin', 'spotless:check', 'spotless:apply'],
  ['maven-checkstyle-plugin', 'checkstyle:check'],
  ['ktlint-maven-plugin', 'ktlint:check', 'ktlint:format'],
  ['detekt-maven-plugin', 'detekt:check'],
];

/** Whether every integration test asks for a variable, such as the address or key of a deployed service. */
async function needsLiveSystem(unit: Unit): Promise<boolean> {
  const paths = unit.files.filter((path) => TEST_FILE.test(path) && /IT\.\w+$/.test(path));
  const texts = await Promise.all(paths.map((path) => unit.text(path)));
  return texts.length > 0 && texts.every((text) => text.includes('System.getenv("'));
}

async function maven(unit: Unit, machine: Machine): Promise<Recipe['gates']> {
  const launcher = await launcherOf(unit, machine, 'mvn', '.mvn/wrapper/maven-wrapper.properties');
  const mvn = (...goals: string[]): string[] => [...launcher, '-B', '-ntp', ...goals];
  const required = (...goals: string[]): Task[] => [{ run: mvn(...goals), configured: true }];
  const root = await buildTextOf(unit, [joinPath(unit.folder, 'pom.xml')]);
  const all = await buildTextOf(
    unit,
    unit.packages.map(({ manifest }) => manifest),
  );
  // A module may need another one's jar, which only `package` makes.
  const hasModules = unit.packages.length > 1;
  const main = root.replace(/<(reporting|profiles)>[^]*?<\/\1>/g, '');
  const plugins = main.split('<plugin>').slice(1);
  const linters = MAVEN_LINTERS.flatMap(([artifact, check, fix]) => {
    const plugin = plugins.findLast((each) => each.includes(`>${artifact}<`))?.split('</plugin>')[0];
    if (plugin === undefined) return [];
    // A goal that is called by name reads the settings of an execution only if it is given that one's id.
    const execution = plugin.split('<execution>').find((each, index) => index > 0 && each.includes('<goal>check<'));
    const id = execution?.split('</execution>')[0]?.includes('<configuration')
      ? `@${/<id>([^<]+)/.exec(execution)?.[1] ?? 'default'}`
      : '';
    // Checkstyle is often there for a report alone, with rules that the code never met.
    const configured = execution !== undefined || !check.startsWith('checkstyle');
    return { run: mvn(check + id), fix: fix === undefined ? fix : mvn(fix + id), configured };
  });
  const verify = ['verify', ...(all.includes('maven-gpg-plugin') ? ['-Dgpg.skip'] : [])];
  // Failsafe may come from a parent in another repository.
  const hasIntegrationTests = unit.files.some((path) => /[a-z\d]IT\.(java|kt)$/.test(path));
  const needsVerify = hasModules || hasIntegrationTests || /maven-failsafe-plugin|jacoco-maven-plugin/.test(all);
  const tests: Task[] =
    all.includes('maven-failsafe-plugin') && (await needsLiveSystem(unit))
      ? [...required(...verify, '-DskipITs'), { run: mvn(...verify), configured: false, follows: true }]
      : required(...(needsVerify ? verify : ['test']));
  const isSkipped = SKIPS_TESTS.test(main) && !/<(skipTests|maven\.test\.skip)>\s*(false|\$)/.test(all);
  return {
    lint: orSkip(linters, NO_LINTER),
    types: hasModules ? required('package', '-DskipTests') : required('test-compile'),
    tests: hasTests(unit) ? (isSkipped ? 'Its pom.xml skips them.' : tests) : NO_TESTS,
    package: hasModules ? 'The `types` gate packages every module.' : required('package', '-DskipTests'),
  };
}

const GRADLE_LINTERS: [plugin: RegExp, check: string, fix?: string][] = [
  [/com\.diffplug\.(gradle\.)?spotless/, 'spotlessCheck', 'spotlessApply'],
  [/org\.jlleitschuh\.gradle\.ktlint/, 'ktlintCheck', 'ktlintFormat'],
  [/org\.jmailen\.kotlinter/, 'lintKotlin', 'formatKotlin'],
  [/(io\.gitlab\.arturbosch|dev)\.detekt/, 'detekt'],
  [/(\bid|plugin ?[:=])[ (]*["']checkstyle["']|^[ \t]*`?checkstyle`?\s*$/m, 'checkstyleMain'],
];

async function gradle(unit: Unit, machine: Machine): Promise<Recipe['gates']> {
  const launcher = await launcherOf(unit, machine, 'gradle', 'gradle/wrapper/gradle-wrapper.jar');
  // A daemon would outlive the run, and hold on to the files of the cache.
  const gradlew = (name: string): string[] => [...launcher, '--no-daemon', name];
  const required = (name: string): Task[] => [{ run: gradlew(name), configured: true }];
  const scripts = unit.files.filter((path) => /\.gradle(\.kts)?$|\.versions\.toml$/.test(path));
  const build = await buildTextOf(
    unit,
    scripts.map((path) => joinPath(unit.folder, path)),
  );
  const linters = GRADLE_LINTERS.filter(([plugin]) => plugin.test(build)).map(([, check, fix]) => ({
    run: gradlew(check),
    fix: fix === undefined ? fix : gradlew(fix),
    configured: true,
  }));
  const isAndroid = /com\.android\.(application|library|tools\.build)/.test(build);
  const isMultiplatform = /kotlin[.("]+multiplatform/.test(build);
  // `test` runs src/test alone. A suite beside it has a task of its own, which `check` usually includes.
  const hasOtherSuites = unit.files.some((path) => TEST_FILE.test(path) && !/(^|\/)src\/test\//.test(path));
  return {
    lint: orSkip(linters, NO_LINTER),
    types: isAndroid || isMultiplatform ? 'Its tests and its build compile it.' : required('testClasses'),
    tests: hasTests(unit) ? required(hasOtherSuites && !isAndroid ? 'check' : 'test') : NO_TESTS,
    package: required(isAndroid ? 'assembleDebug' : 'assemble'),
  };
}

const hasTests = (unit: Unit): boolean => unit.files.some((path) => TEST_FILE.test(path));

export async function recipe(unit: Unit, machine: Machine): Promise<Recipe> {
  // Of two builds, the one with a wrapper is the one in use.
  const usesMaven = unit.has('pom.xml') && (unit.has('mvnw') || !unit.has('gradlew'));
  // Both tools download what they need as they go.
  return { setup: [], gates: { ...(await (usesMaven ? maven : gradle)(unit, machine)), security: NO_AUDIT } };
}
