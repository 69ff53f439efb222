import { groupBy } from '../../base/collections.js';
import { baseName, folderOf, foldersUpFrom } from '../../base/paths.js';
import { listOf } from '../../base/words.js';
import { commandsOf } from '../../project/automation/commands.js';
import { type Effect, effectsOf } from '../../project/automation/purposes.js';
import { isWithin } from '../../project/units.js';
import { isProduct } from '../../stacks/package.js';
import { isCode, stackOfFile, STACKS } from '../../stacks/stacks.js';
import { commandText } from '../../stacks/task.js';
import { STACK_IDS, type StackId } from '../../stacks/vocabulary.js';
import type { GatePlan, GatePlanning } from './gate-steps.js';
import { ownerOf, reaches } from './reach.js';
import { gateSetting, projectsOf, settingAt } from './settings.js';
import { faultStep, type GateStep, isNamed } from './step.js';

// What must fail, because nothing would check it.

/** For the languages that have no stack. A shell script or a query of such a name is seldom a test suite. */
const OTHER_TESTS = /(^test_.*|[._-](test|spec)s?|[a-z](Tests?|Spec))\.(?!(sh|bash|ps1|sql|h|hpp)$)\w+$/;
const HOLDS_TESTS =
  /\b(assert|expect|should|describe|XCTest)|\b(it|test|Test\w*|TEST\w*|specify|scenario|run)\b ?[("'{.]|\b(def|function|func|fn) test|\[(\w+::)?(test|Test|Fact|Theory)|@(\w*Test|test)\b/;
const END_TO_END =
  /(^|[/._-])(e2e|cypress|playwright|smoke|acceptance|functional|load|perf\w*|k6|selenium|postman|integration|ui)([/._-]|tests?\b)/i;
const DRIVES_A_SYSTEM = /playwright|cypress|selenium|webdriver|puppeteer|\bk6\/|locust/;
const FILES_TO_READ = 10;

interface TestFile {
  path: string;
  stack: StackId | undefined;
  folder: string;
}

export async function uncheckedIn(planning: GatePlanning, plan: GatePlan): Promise<GateStep[]> {
  const steps = plan.entries.filter((entry) => 'run' in entry);
  const unrun = planning.gate === 'tests' ? await unrunTests(planning, plan, steps) : [];
  const lost = (planning.settings.lost ?? [])
    .filter(({ gate, stack }) => gate === planning.gate && isChosen(planning, stack))
    .map(({ command, ...place }) =>
      faultStep(place, `This gate is locked, and the change takes \`${command}\` from it. Restore what made it run.`),
    );
  return [...unrun, ...lost, ...(unrun.length + lost.length > 0 ? [] : emptyErrors(planning, steps))];
}

const isChosen = ({ stacks }: GatePlanning, stack: StackId | undefined): boolean =>
  stacks.length === 0 || (stack !== undefined && stacks.includes(stack));

/** Wherever the policy says `error`, something must run. */
function emptyErrors(planning: GatePlanning, steps: readonly GateStep[]): GateStep[] {
  const { gate, settings, scope, project, members, stacks } = planning;
  const sections = [
    [scope, settings] as const,
    ...projectsOf(settings).filter(([folder]) => isWithin({ folder }, scope)),
  ];
  const demands = sections.flatMap(([folder, section]) =>
    [undefined, ...(Object.keys(section.stacks ?? {}) as StackId[])]
      .filter(
        (stack) =>
          gateSetting(section, gate, stack).level === 'error' &&
          (stack ? isChosen(planning, stack) : stacks.length === 0),
      )
      .map((stack) => ({ gate, stack, folder })),
  );
  return demands
    .filter(({ stack, folder }) => {
      const isMeant = (each: { stack?: StackId; folder: string }): boolean =>
        isWithin(each, folder) && (!stack || each.stack === stack);
      const hasCode = stack
        ? members.some(({ unit }) => isMeant(unit))
        : project.ownFiles.some(
            ({ path, role }) => role === 'source' && isCode(path) && isWithin({ folder: path }, folder),
          );
      return hasCode && !steps.some((step) => isMeant(step) || step.checks.some(({ unit }) => isMeant(unit)));
    })
    .slice(0, 1)
    .map((place) =>
      faultStep(
        place,
        `The policy sets this gate to \`error\`, and it has nothing to run. Name a command as \`qa.gates.${gate}.run\`.`,
      ),
    );
}

async function unrunTests(
  planning: GatePlanning,
  { effects }: GatePlan,
  steps: readonly GateStep[],
): Promise<GateStep[]> {
  const { project, settings, scope, members } = planning;
  const units = members.map(({ unit }) => unit);
  const inferred = steps.filter((step) => !isNamed(step));
  const followed = await Promise.all(
    inferred.map(async (step) => {
      const found = await effectsOf(project, commandText(step.run), step.folder);
      // A build of one stack may run the tests of another, as Maven does those of a front end.
      const tests = found.filter(({ purpose, isGuessed }) => /^(tests|e2e)$/.test(purpose) && !isGuessed);
      const onlyLints = found.length > 0 && found.every(({ purpose }) => /^(lint|spelling|security)$/.test(purpose));
      const isForgiven = tests.length > 0 && tests.every(({ mayFail }) => mayFail);
      return onlyLints || isForgiven || (await onlyPrints(planning, step)) ? [] : { step, tests };
    }),
  );
  const isRun = (file: TestFile): boolean => {
    const owner = ownerOf(units, file);
    const isReached = (effect: Effect): boolean => reaches(effect, owner ?? file, units);
    // The script of one member of a workspace does not run the tests of the others.
    const isInferred = followed
      .flat()
      .some(({ step, tests }) =>
        step.checks.some(({ unit }) => unit === owner) ? isWithin(file, step.folder) : tests.some(isReached),
      );
    return isInferred || effects.some(isReached);
  };
  const files = project.ownFiles
    .filter(({ path, role }) => role !== 'docs' && isWithin({ folder: path }, scope))
    .map(({ path, role }) => ({
      path,
      role,
      stack: stackOfFile(path) ?? STACK_IDS.find((id) => STACKS[id].testFiles?.test(path)),
      folder: folderOf(path),
    }))
    .filter(({ path, stack, role }) =>
      stack
        ? STACKS[stack].testFiles?.test(path)
        : path.endsWith('.bats') || (role === 'test' && isCode(path) && OTHER_TESTS.test(baseName(path))),
    )
    .filter((file) => isChosen(planning, file.stack) && isProduct({ role: 'source', folder: file.folder }))
    .filter((file) => settingAt(settings, 'tests', file).level !== 'off');
  const byFolder = [...groupBy(files, ({ stack, folder }) => `${stack ?? ''} ${folder}`).values()];
  const unrun = byFolder.filter(([first]) => !isRun(first)).flat();
  const homeOf = (file: TestFile): string =>
    ownerOf(units, file)?.folder ??
    foldersUpFrom(file.folder).findLast((folder) => folder !== '' && isWithin({ folder }, scope)) ??
    scope;
  const faults = [...groupBy(unrun, (file) => `${file.stack ?? ''} ${homeOf(file)}`).values()].map(async (group) => {
    const texts = await Promise.all(group.slice(0, FILES_TO_READ).map(({ path }) => project.snapshot.text(path)));
    if (group.length <= FILES_TO_READ && !texts.some((text = '') => HOLDS_TESTS.test(text))) return [];
    const [first] = group;
    const isAlone = steps.length === 0;
    // Tests of a running system belong after a deployment, which is not where the gates run.
    const isEndToEnd =
      !isAlone &&
      (group.every(({ path }) => END_TO_END.test(path)) || texts.some((text = '') => DRIVES_A_SYSTEM.test(text)));
    const required = !isEndToEnd && settingAt(settings, 'tests', first).level !== 'warning';
    const place = { gate: 'tests' as const, stack: first.stack, folder: isAlone ? scope : homeOf(first) };
    const names = listOf(
      group.map(({ path }) => path),
      { limit: 3 },
    );
    const lines = ['{ run: COMMAND }', 'off'].map((value) => `\`${policyLine(place, isAlone, value)}\``);
    const lock = settings.lockedProjects?.tests
      ? ' The gate is locked, so that counts only in the policy that locks it.'
      : '';
    return faultStep(
      place,
      `No command runs ${names}. To run them, add ${lines.join(' to the policy; to go without, add ')}.${lock}`,
      required,
    );
  });
  return (await Promise.all(faults)).flat();
}

function policyLine({ stack, folder }: Pick<GateStep, 'stack' | 'folder'>, isAlone: boolean, value: string): string {
  const gate = `{ tests: ${value} }`;
  if (isAlone || (folder === '' && !stack)) return `qa: { gates: ${gate} }`;
  return folder === ''
    ? `qa: { stacks: { ${stack ?? ''}: ${gate} } }`
    : `qa: { projects: { ${folder}: { gates: ${gate} } } }`;
}

/** As `"test": "echo none yet"` does. */
async function onlyPrints({ project }: GatePlanning, { run, folder }: GateStep): Promise<boolean> {
  const [command] = await commandsOf(project, commandText(run), folder);
  return (
    command !== undefined &&
    command.calls.length > 0 &&
    command.calls.every(({ line }) => /^(echo|true|exit 0|:)( |$)/.test(line))
  );
}
