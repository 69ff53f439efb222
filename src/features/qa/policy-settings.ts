import type { Authority } from '../../engine/authority.js';
import type { PolicyLayer } from '../../policy/document.js';
import { mergeSettings, Policy } from '../../policy/policy.js';
import { type GateEntries, lockIdOf, type ProjectSection, type QaSection } from '../../policy/sections/qa.js';
import type { LinguistMark } from '../../project/linguist.js';
import { GATES } from '../../stacks/vocabulary.js';
import { overrules, withLock } from './locks.js';
import { longForm, projectsOf, type QaSettings } from './settings.js';

/**
 * What the layers say of the gates, and a note for each lock that overrules a later layer. How to build and test must
 * change with the code, so a change's own `qa` counts; the locks and all else come from the policy that judges it.
 */
export function settingsOf(
  { policy, marks }: Pick<Authority, 'policy' | 'marks'>,
  proposed: Policy = policy,
): { settings: QaSettings; notes: string[] } {
  const wanted = { ...qaOf(proposed.layers), ...surroundingsOf(policy.layers, marks) };
  let settings: QaSettings = wanted;
  const notes: string[] = [];
  for (const gate of GATES) {
    const locking = policy.lockOf(lockIdOf(gate)) ? policy : proposed;
    const lock = locking.lockOf(lockIdOf(gate));
    if (!lock) continue;
    const layers = locking.layers.slice(0, locking.layers.indexOf(lock) + 1);
    const locked = { ...qaOf(layers), ...surroundingsOf(layers, []) };
    settings = {
      ...withLock(settings, gate, locked),
      lockedProjects: { ...settings.lockedProjects, [gate]: locked.project },
    };
    if (overrules(settings, gate, wanted))
      notes.push(`${lock.origin} locks \`${lockIdOf(gate)}\`, so later layers cannot lower or replace that gate.`);
  }
  return { settings, notes };
}

const qaOf = (layers: readonly PolicyLayer[]): QaSection => mergeSections(layers.map(({ data }) => data.qa ?? {}));

function surroundingsOf(
  layers: readonly PolicyLayer[],
  marks: readonly LinguistMark[],
): Pick<QaSettings, 'strict' | 'project'> {
  const policy = new Policy(layers);
  return {
    strict: policy.profile === 'strict',
    project: { ignore: policy.all('ignore').map(({ value }) => value), overrides: policy.merged('detect'), marks },
  };
}

/** Later sections win key by key, but their `before` and `setup` add up. */
export function mergeSections(sections: readonly QaSection[]): QaSection {
  const folders = new Set(sections.flatMap((section) => projectsOf(section).map(([folder]) => folder)));
  const projects = [...folders].map((folder) => {
    const parts = sections.flatMap((section) =>
      projectsOf(section).flatMap(([each, part]) => (each === folder ? part : [])),
    );
    return [folder || '.', mergeProject(parts)] as const;
  });
  return { ...mergeProject(sections), projects: Object.fromEntries(projects) };
}

const mergeProject = (sections: readonly ProjectSection[]): ProjectSection => ({
  ...(sections.map(inLongForm).reduce<unknown>(mergeSettings, {}) as ProjectSection),
  before: sections.flatMap(({ before = [] }) => before),
  setup: sections.flatMap(({ setup = [] }) => setup),
});

/** In the long form, a later layer's `tests: warning` keeps an earlier layer's command. */
function inLongForm({ gates = {}, stacks = {}, ...rest }: ProjectSection): ProjectSection {
  const expand = (entries: GateEntries): GateEntries =>
    Object.fromEntries(Object.entries(entries).map(([gate, entry]) => [gate, longForm(entry)]));
  const byStack = Object.entries(stacks).map(([stack, entries]) => [stack, expand(entries)] as const);
  return { ...rest, gates: expand(gates), stacks: Object.fromEntries(byStack) };
}
