import type { Authority } from '../../engine/authority.js';
import type { PolicyLayer } from '../../policy/document.js';
import { Policy } from '../../policy/policy.js';
import { type GateEntries, lockIdOf, type QaSection } from '../../policy/sections/qa.js';
import type { LinguistMark } from '../../project/linguist.js';
import { GATES } from '../../stacks/vocabulary.js';
import { overrules, withLock } from './locks.js';
import { longForm, type QaSettings } from './settings.js';

/** What the layers say of the gates, and a note for each lock that overrules a later layer. */
export function settingsOf({ policy, marks }: Pick<Authority, 'policy' | 'marks'>): {
  settings: QaSettings;
  notes: string[];
} {
  const wanted = withoutLocks(policy.layers, marks);
  let settings = wanted;
  const notes: string[] = [];
  for (const gate of GATES) {
    const lock = policy.lockOf(lockIdOf(gate));
    if (!lock) continue;
    const locked = withoutLocks(policy.layers.slice(0, policy.layers.indexOf(lock) + 1), []);
    settings = {
      ...withLock(settings, gate, locked),
      lockedProjects: { ...settings.lockedProjects, [gate]: locked.project },
    };
    if (overrules(settings, gate, wanted))
      notes.push(`${lock.origin} locks \`${lockIdOf(gate)}\`, so later layers cannot lower or replace that gate.`);
  }
  return { settings, notes };
}

function withoutLocks(layers: readonly PolicyLayer[], marks: readonly LinguistMark[]): QaSettings {
  // In the long form, a later layer's `tests: warning` keeps an earlier layer's command.
  const policy = new Policy(
    layers.map((layer) => ({ ...layer, data: { ...layer.data, qa: inLongForm(layer.data.qa ?? {}) } })),
  );
  return {
    ...policy.merged('qa'),
    setup: layers.flatMap(({ data }) => data.qa?.setup ?? []),
    strict: policy.profile === 'strict',
    project: { ignore: policy.all('ignore').map(({ value }) => value), overrides: policy.merged('detect'), marks },
  };
}

function inLongForm({ gates = {}, stacks = {}, ...rest }: QaSection): QaSection {
  const expand = (entries: GateEntries): GateEntries =>
    Object.fromEntries(Object.entries(entries).map(([gate, entry]) => [gate, longForm(entry)]));
  const byStack = Object.entries(stacks).map(([stack, entries]) => [stack, expand(entries)] as const);
  return { ...rest, gates: expand(gates), stacks: Object.fromEntries(byStack) };
}
