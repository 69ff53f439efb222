import { unique } from '../../../base/collections.js';
import { resolveInside } from '../../../base/paths.js';
import { truncate } from '../../../base/words.js';
import { shellLines } from '../../../formats/shell.js';
import type { CiJob, CiRun, CiStep, Obstacle, Variables } from '../../../project/automation/ci-job.js';
import { type Effect, effectsOf, gateOf, gatesOfName, purposeOfName } from '../../../project/automation/purposes.js';
import type { Sources } from '../../../stacks/sources.js';
import type { Gate } from '../../../stacks/vocabulary.js';

// Sorts the steps of one run into the lines that can be repeated and those that cannot.

export interface Line {
  run: string;
  folder: string;
  /** Its own, on top of the job's. */
  env: Variables;
  effects: Effect[];
  /** Empty for a line that installs or prepares. */
  gates: Gate[];
}

export interface LeftStep extends Obstacle {
  label: string;
}

/** A check that a run makes, or seems to, in a step that was left. */
export interface UnreadCheck {
  gate: Gate;
  folder: string;
  env: Variables;
  /** Only a name tells of it. */
  isGuessed?: true;
}

export interface SortedRun {
  run: CiRun;
  lines: Line[];
  left: LeftStep[];
  unread: UnreadCheck[];
}

/** It writes a file, or something that later steps read. */
const WRITES = />(?!&|\s*\/dev\/null|>?\s*"?\$\{?GITHUB_(STEP_SUMMARY|OUTPUT))|\|\s*(sudo )?tee\b/;
/** These judge what the tests before them measured. */
const JUDGES_TESTS = /^(coverage (report|combine)|(nyc|c8) check-coverage|diff-cover)\b/;
/** What a change is compared with is not there on a push. */
const NEEDS_BASE = /\borigin\/|\bHEAD[~^]|--(since|from-ref|new-from-rev)\b|\bnx affected\b/;
const UPLOADS = /\b(upload|coverage|codecov|report|summary|comment|archive|badge)/i;

export const does = ({ effects }: Pick<Line, 'effects'>, ...purposes: Effect['purpose'][]): boolean =>
  effects.some(({ purpose }) => purposes.includes(purpose));

export async function sortRun(sources: Sources, job: CiJob, run: CiRun): Promise<SortedRun> {
  const sorted: SortedRun = { run, lines: [], left: [], unread: [] };
  const leave = (label: string, obstacle: Obstacle, lines: readonly Line[] = []): void => {
    sorted.left.push({ label, ...obstacle });
    for (const { gates, folder, env, effects } of obstacle.isMinor ? [] : lines)
      for (const gate of gates)
        if (gate !== 'tests' || does({ effects }, 'tests')) sorted.unread.push({ gate, folder, env });
  };
  const labels = new Map<Line, string>();
  for (const step of run.steps) {
    const lines = await linesOf(sources, step);
    const blocker = sorted.left.find(({ blocks }) => blocks);
    const obstacle =
      step.obstacle ??
      (step.isAdvisory && lines.some(({ gates }) => gates.length > 0)
        ? { reason: 'may fail without failing its job', isMinor: true as const }
        : undefined) ??
      (blocker && { reason: `follows \`${blocker.label}\`` });
    if (obstacle) {
      if (step.script !== '' && lines.length === 0) continue;
      const isReport = lines.length > 0 && lines.every((line) => line.gates.length === 0 && does(line, 'report'));
      leave(step.label, isReport ? { reason: 'only reports', isMinor: true } : obstacle, lines);
      continue;
    }
    for (const line of lines) {
      const own = obstacleOf(line, sorted, run);
      if (own) leave(truncate(line.run.split('\n')[0] ?? '', 60), own, [line]);
      else
        sorted.lines.push(step.isAdvisory && !line.run.includes('\n') ? { ...line, run: `${line.run} || true` } : line);
      labels.set(line, step.label);
    }
  }
  const unreadNames = sorted.left.filter(({ isUnread }) => isUnread).map(({ label }) => label.replace(/.*\//, ''));
  if (unreadNames.length > 0 && sorted.lines.every(({ gates }) => gates.length === 0))
    for (const gate of unique([job.id, ...unreadNames].flatMap(gatesOfName)))
      sorted.unread.push({ gate, folder: '', env: {}, isGuessed: true });

  // What follows the last check prepares for nothing that is carried, unless it does so for tests that were left.
  const last = sorted.lines.findLastIndex(({ gates }) => gates.length > 0);
  const isForUnread = sorted.unread.some(({ gate }) => gate === 'tests');
  for (const line of sorted.lines.splice(last + 1)) {
    const label = labels.get(line) ?? line.run;
    if (isForUnread && does(line, 'install', 'tool', 'prepare')) sorted.lines.push(line);
    else if (last >= 0 && line.effects.some((effect) => JUDGES_TESTS.test(effect.line)))
      sorted.lines.push({ ...line, gates: ['tests'] });
    else if (does(line, 'unknown', 'prepare') && !/^(exit \d|sleep )/.test(line.run))
      leave(label, { reason: 'is no check that qa knows', ...(last >= 0 && UPLOADS.test(label) && { isMinor: true }) });
  }
  return sorted;
}

function obstacleOf(line: Line, { left }: SortedRun, { checkout }: CiRun): Obstacle | undefined {
  const blocker = left.find(({ blocks }) => blocks);
  if (blocker) return { reason: `follows \`${blocker.label}\`` };
  if (does(line, 'deploy')) return { reason: 'deploys or publishes, or needs the credentials for that', blocks: true };
  if (line.gates.length === 0) return does(line, 'report') ? { reason: 'only reports', isMinor: true } : undefined;
  if (line.effects.some((effect) => effect.purpose === 'report' && /sonar|codecov|coveralls/.test(effect.line)))
    return { reason: 'also uploads a report, which needs a token' };
  if (NEEDS_BASE.test(line.run) && !(checkout.history && !line.run.includes('affected')))
    return { reason: 'compares with another commit' };
  if (/git status (--porcelain|-s\b)/.test(line.run))
    return { reason: 'needs a checkout in which nothing else was installed' };
  // qa.yml installs each stack's own tools, and no others.
  const provider = left.find(({ isUnread }) => isUnread);
  const isOfStack = line.effects.some((effect) => gateOf(effect) && effect.stack);
  return provider && !isOfStack ? { reason: `may need what ${provider.label} installs` } : undefined;
}

async function linesOf(sources: Sources, step: CiStep): Promise<Line[]> {
  const lines = shellLines(step.script).map(async (line): Promise<Line> => {
    const folder = resolveInside(step.folder, line.folder) ?? step.folder;
    const effects = await effectsOf(sources, line.text, folder);
    const gates = gatesOf(effects);
    const isInstall = does({ effects }, 'install') && gates.every((gate) => gate === 'package');
    // A server in the background is there for the steps after it.
    const isServer = /[^&]&\s*$/m.test(line.text) && !gates.includes('tests');
    return {
      run: line.text,
      folder,
      env: { ...step.env, ...line.env },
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
  const named = withNamedCheck(kept, step.label);
  const isOnePreparation =
    named.length > 1 && named.every((line) => line.gates.length === 0 && !does(line, 'install', 'deploy', 'report'));
  if (!isOnePreparation) return named;
  return [
    {
      run: step.script.trim(),
      folder: step.folder,
      env: step.env,
      effects: named.flatMap(({ effects }) => effects),
      gates: [],
    },
  ];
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
  const purpose = purposeOfName(label);
  const isKnown =
    lines.some(({ gates }) => gates.length > 0) || !last || !does(last, 'unknown') || does(last, 'install', 'prepare');
  if (isKnown || !purpose || purpose === 'package' || last.run.startsWith(label.replace(/…$/, ''))) return lines;
  const effect: Effect = { purpose, folder: last.folder, line: last.run, mayFail: false, isGuessed: true };
  const gate = gateOf(effect);
  const isPlumbing = /^(cp|mv|rm|mkdir|chmod|touch|sed|curl|wget|sleep|if|for|git|psql|mysql)\b/.test(last.run);
  if (gate ? isPlumbing : purpose !== 'deploy' || UPLOADS.test(label)) return lines;
  return lines.with(-1, { ...last, effects: [...last.effects, effect], gates: gate ? [gate] : [] });
}
