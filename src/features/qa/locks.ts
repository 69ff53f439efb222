import { isDeepStrictEqual } from 'node:util';
import { unique } from '../../base/collections.js';
import type { GateEntries, GateLevel, GateSetting } from '../../policy/sections/qa.js';
import type { Gate } from '../../stacks/vocabulary.js';
import type { StackId } from '../../stacks/vocabulary.js';
import { gateSetting, type QaSettings } from './settings.js';

/** Without a level, a gate enforces what the repository has configured. */
const LEVELS = ['off', 'warning', undefined, 'error'] as const;

type Level = GateLevel | undefined;

const higher = (a: Level, b: Level): Level => (LEVELS.indexOf(a) >= LEVELS.indexOf(b) ? a : b);

/** `wanted`, with one gate as it was at its lock. Later layers can raise its level and, for `tests`, the floors. */
export function withLock(wanted: QaSettings, gate: Gate, locked: QaSettings): QaSettings {
  const entriesFor = (stack?: StackId): GateEntries => {
    const level = higher(levelOf(locked, gate, stack), levelOf(wanted, gate, stack));
    const setting: GateSetting = { ...gateSetting(locked, gate, stack), level };
    return { ...(stack ? wanted.stacks?.[stack] : wanted.gates), [gate]: setting };
  };
  const stacks = unique([locked, wanted].flatMap(({ stacks = {} }) => Object.keys(stacks) as StackId[]));
  return {
    ...wanted,
    gates: entriesFor(),
    stacks: Object.fromEntries(stacks.map((stack) => [stack, entriesFor(stack)])),
    coverage: gate === 'tests' ? withHigherFloors(wanted.coverage, locked.coverage) : wanted.coverage,
  };
}

/** Whether a lock has set aside anything that `wanted` asked of the gate. */
export function overrules(settled: QaSettings, gate: Gate, wanted: QaSettings): boolean {
  const stacks = [undefined, ...(Object.keys(settled.stacks ?? {}) as StackId[])];
  const effectOf = (settings: QaSettings): unknown => [
    stacks.map((stack) => [levelOf(settings, gate, stack), gateSetting(settings, gate, stack).run]),
    gate === 'tests' && [settings.coverage?.floor, settings.coverage?.changed],
  ];
  return !isDeepStrictEqual(effectOf(settled), effectOf(wanted));
}

function levelOf(settings: QaSettings, gate: Gate, stack?: StackId): Level {
  const level = gateSetting(settings, gate, stack).level ?? gateSetting(settings, gate).level;
  return level ?? (settings.strict ? 'error' : undefined);
}

function withHigherFloors(wanted: QaSettings['coverage'], locked: QaSettings['coverage']): QaSettings['coverage'] {
  const highest = (key: 'floor' | 'changed'): number | undefined => {
    const least = locked?.[key];
    return least === undefined ? wanted?.[key] : Math.max(least, wanted?.[key] ?? 0);
  };
  return { ...wanted, floor: highest('floor'), changed: highest('changed') };
}
