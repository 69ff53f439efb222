import { unique } from '../../../base/collections.js';
import { resolveInside } from '../../../base/paths.js';
import { shellLines } from '../../../formats/shell.js';
import type { CiStep, Variables } from '../../../project/automation/ci-job.js';
import { type Effect, effectsOf, gateOf, purposeOfName } from '../../../project/automation/purposes.js';
import type { Sources } from '../../../stacks/sources.js';
import type { Gate } from '../../../stacks/vocabulary.js';

// Cuts a step into lines, and tells what each is for.

export interface Line {
  run: string;
  folder: string;
  /** Its own, on top of the job's. */
  env: Variables;
  effects: Effect[];
  /** Empty for a line that installs or prepares. */
  gates: Gate[];
}

/** It writes a file, or something that later steps read. */
const WRITES = />(?!&|\s*\/dev\/null|>?\s*"?\$\{?GITHUB_(STEP_SUMMARY|OUTPUT))|\|\s*(sudo )?tee\b/;
/** These judge what the tests before them measured. */
export const JUDGES_TESTS = /^(coverage (report|combine)|(nyc|c8) check-coverage|diff-cover)\b/;
const UPLOADS = /\b(upload|coverage|codecov|report|summary|comment|archive|badge)/i;
/** The last line of a script of several, which would keep the others from being carried. */
const UPLOADS_LAST = /(?<=\S)\s*\n[ \t]*(codecov|coveralls|bash <\(curl -s https:\/\/codecov)\b.*\s*$/;

/** Another job's commands may have made the network already. */
const repeatable = (script: string): string =>
  script.replace(/^[ \t]*docker network create [^|&;#\\\n]+$/gm, '$& || true');

export const does = ({ effects }: Pick<Line, 'effects'>, ...purposes: Effect['purpose'][]): boolean =>
  effects.some(({ purpose }) => purposes.includes(purpose));

export const usesDocker = ({ effects }: Pick<Line, 'effects'>): boolean =>
  effects.some(({ stack, isContained }) => isContained ?? stack === 'docker');

export const isUnitTests = (line: Line): boolean => line.gates.includes('tests') && does(line, 'tests');

/** The gates also run on the default branch, where this hook always fails. */
const skippedHooks = (effects: readonly Effect[]): Variables =>
  effects.some(({ line }) => line === 'no-commit-to-branch') ? { SKIP: 'no-commit-to-branch' } : {};

export async function linesOf(sources: Sources, step: CiStep, jobEnv: Variables): Promise<Line[]> {
  const script = step.script.replace(UPLOADS_LAST, '');
  const lines = shellLines(script).map(async (line): Promise<Line> => {
    const folder = resolveInside(step.folder, line.folder) ?? step.folder;
    const effects = [
      ...(await effectsOf(sources, withVariables(line.text, { ...jobEnv, ...step.env, ...line.env }), folder)),
      ...(await capturedTests(sources, line.text, folder)),
    ];
    const gates = gatesOf(effects);
    const isInstall = does({ effects }, 'install') && gates.every((gate) => gate === 'package');
    // A server in the background is there for the steps after it.
    const isServer = /[^&]&\s*$/m.test(line.text) && !gates.includes('tests');
    return {
      run: repeatable(line.text),
      folder,
      env: { ...step.env, ...line.env, ...skippedHooks(effects) },
      effects,
      gates: isInstall || isServer ? [] : gates,
    };
  });
  const kept = (await Promise.all(lines)).filter(
    (line) =>
      line.gates.length > 0 ||
      (line.effects.length > 0
        ? !line.effects.every((effect) => effect.purpose === 'cleanup' || (effect.mayFail && gateOf(effect)))
        : WRITES.test(line.run)),
  );
  const named = withNamedCheck(kept, step.label).map((line) => withPipefail(line, step));
  const isOnePreparation =
    named.length > 1 &&
    named.every((line) => line.gates.length === 0 && !does(line, 'install', 'deploy', 'report', 'version', 'runtime'));
  if (!isOnePreparation) return named;
  return [
    {
      run: repeatable(script.trim()),
      folder: step.folder,
      env: step.env,
      effects: named.flatMap(({ effects }) => effects),
      gates: [],
    },
  ];
}

/** `OUTPUT=$(npm test)` fails its step as `npm test` would. */
async function capturedTests(sources: Sources, script: string, folder: string): Promise<Effect[]> {
  const captured = [...script.matchAll(/^[ \t]*\w+="?\$\(([^|\n]+)\)"?[ \t]*$/gm)].map(([, command = '']) => command);
  const effects = captured.length > 0 ? await effectsOf(sources, captured.join('\n'), folder) : [];
  return effects.filter((effect) => gateOf(effect) === 'tests' && !effect.isGuessed);
}

/** So that `mvn package $FLAGS` is read with its flags. */
const withVariables = (script: string, env: Variables): string =>
  Object.entries(env)
    .filter(([name, value]) => /^\w+$/.test(name) && script.includes(name) && !value.includes("'"))
    .map(([name, value]) => `${name}='${value}'\n`)
    .join('') + script;

/** Else `pytest | tee log` would pass whatever the tests do. */
function withPipefail(line: Line, { hasPipefail }: CiStep): Line {
  const isPiped = (hasPipefail ? /[^|]\|[^|]/ : /\|&? *tee\b/).test(line.run);
  const isNeeded = isPiped && line.gates.length > 0 && !/pipefail|PIPESTATUS/.test(line.run);
  return isNeeded ? { ...line, run: `set -o pipefail\n${line.run}` } : line;
}

/** A command that checks several things stands under each of the main gates, and runs once. */
function gatesOf(effects: readonly Effect[]): Gate[] {
  const checks = effects.filter((effect) => !effect.mayFail && gateOf(effect));
  const main = checks.filter(({ purpose }) => /^(lint|types|tests|e2e)$/.test(purpose));
  const builds = checks.filter(({ purpose, line }) => purpose === 'package' && main.some((each) => each.line === line));
  return unique((main.length > 0 ? [...main, ...builds] : checks).flatMap((effect) => gateOf(effect) ?? []));
}

/** A step that runs only programs that we do not know is what its name says. */
function withNamedCheck(lines: Line[], label: string): Line[] {
  const last = lines.at(-1);
  // What the command says counts for more than the step's name.
  const purpose = / lint( |$)/.test(last?.run ?? '') ? 'lint' : purposeOfName(label);
  const isKnown =
    lines.some(({ gates }) => gates.length > 0) || !last || !does(last, 'unknown') || does(last, 'install', 'prepare');
  if (isKnown || !purpose || purpose === 'package' || last.run.startsWith(label.replace(/…$/, ''))) return lines;
  const effect: Effect = { purpose, folder: last.folder, line: last.run, mayFail: false, isGuessed: true };
  const gate = gateOf(effect);
  const isPlumbing =
    /^(cp|mv|rm|mkdir|chmod|touch|sed|curl|wget|sleep|if|for|git|psql|mysql)\b/.test(last.run) ||
    last.effects.some(({ line }) => JUDGES_TESTS.test(line));
  // To start what was built is no test of the code, and in the policy it would pass for one.
  const onlyStarts =
    purpose === 'e2e' || (purpose === 'tests' && (/ --(help|version)\b/.test(last.run) || /\bimage\b/i.test(label)));
  if (gate ? isPlumbing || onlyStarts : purpose !== 'deploy' || UPLOADS.test(label)) return lines;
  return lines.with(-1, { ...last, effects: [...last.effects, effect], gates: gate ? [gate] : [] });
}
