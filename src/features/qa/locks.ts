import { isDeepStrictEqual } from 'node:util';
import { unique } from '../../base/collections.js';
import type { GateEntries, GateLevel, GateSetting, ProjectSection } from '../../policy/sections/qa.js';
import type { Gate, StackId } from '../../stacks/vocabulary.js';
import { gateSetting, isStrict, projectAt, projectsOf, type QaSettings, settingAt } from './settings.js';

/** Without a level, a gate enforces what the repository has configured. */
const LEVELS = ['off', 'warning', undefined, 'error'] as const;

type Level = GateLevel | undefined;
/** The whole repository has no folder. */
interface Scope {
  folder?: string;
  stack?: StackId;
}

const higher = (a: Level, b: Level): Level => (LEVELS.indexOf(a) >= LEVELS.indexOf(b) ? a : b);
const sectionAt = (settings: QaSettings, folder?: string): ProjectSection =>
  folder === undefined ? settings : projectAt(settings, folder);
const stacksIn = (...sections: ProjectSection[]): StackId[] =>
  unique(sections.flatMap(({ stacks = {} }) => Object.keys(stacks) as StackId[]));

/** `wanted`, with one gate as it was at its lock. Later layers can raise its level and floors, and give it more time. */
export function withLock(wanted: QaSettings, gate: Gate, locked: QaSettings): QaSettings {
  const settle = (folder?: string): ProjectSection => {
    const [own, held] = [sectionAt(wanted, folder), sectionAt(locked, folder)];
    const entriesFor = (stack?: StackId): GateEntries => {
      const [asked, kept] = [gateSetting(own, gate, stack), gateSetting(held, gate, stack)];
      const from = levelOf(locked, gate, { folder, stack });
      // A folder's level also overrides those of the stacks in it, so only the highest is sure to be no lower.
      const isRaised =
        folder === undefined ? higher(from, levelOf(wanted, gate, { stack })) !== from : asked.level === 'error';
      const setting: GateSetting = {
        ...kept,
        level: (isRaised ? asked : kept).level,
        timeout: asked.timeout ?? kept.timeout,
      };
      return { ...(stack ? own.stacks?.[stack] : own.gates), [gate]: setting };
    };
    return {
      ...own,
      gates: entriesFor(),
      stacks: Object.fromEntries(stacksIn(own, held).map((stack) => [stack, entriesFor(stack)])),
      coverage: gate === 'tests' ? withHigherFloors(own.coverage, held.coverage) : own.coverage,
    };
  };
  const folders = unique([locked, wanted].flatMap((settings) => projectsOf(settings).map(([folder]) => folder)));
  const strictGates = [...(wanted.strictGates ?? []), ...(locked.strict ? [gate] : [])];
  return {
    ...wanted,
    ...settle(),
    strictGates,
    projects: Object.fromEntries(folders.map((folder) => [folder || '.', settle(folder)])),
  };
}

/** Whether a lock has set aside anything that `wanted` asked of the gate. */
export function overrules(settled: QaSettings, gate: Gate, wanted: QaSettings): boolean {
  const folders = [undefined, ...projectsOf(settled).map(([folder]) => folder)];
  const scopes = folders.flatMap((folder) =>
    [undefined, ...stacksIn(sectionAt(settled, folder))].map((stack) => ({ folder, stack })),
  );
  const effectOf = (settings: QaSettings): unknown => [
    scopes.map((scope) => [
      levelOf(settings, gate, scope),
      gateSetting(sectionAt(settings, scope.folder), gate, scope.stack).run,
    ]),
    gate === 'tests' && [settings.coverage?.floor, settings.coverage?.changed],
  ];
  return !isDeepStrictEqual(effectOf(settled), effectOf(wanted));
}

const levelOf = (settings: QaSettings, gate: Gate, scope: Scope): Level =>
  settingAt(settings, gate, scope).level ?? (isStrict(settings, gate) ? 'error' : undefined);

function withHigherFloors(wanted: QaSettings['coverage'], locked: QaSettings['coverage']): QaSettings['coverage'] {
  const highest = (key: 'floor' | 'changed'): number | undefined => {
    const least = locked?.[key];
    return least === undefined ? wanted?.[key] : Math.max(least, wanted?.[key] ?? 0);
  };
  return { ...wanted, floor: highest('floor'), changed: highest('changed') };
}
