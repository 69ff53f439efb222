import { isRecord } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import { Policy } from '../policy/policy.js';
import type { Gate, GateEntries, GateSetting, QaSection } from '../policy/sections/qa.js';
import type { ProjectSettings } from '../project/project.js';
import type { StackId } from '../project/vocabulary.js';
import type { Authority } from '../rules/authority.js';

/** All that the gates take from a policy, as plain data that one job can hand to the next. */
export interface QaSettings extends QaSection {
  strict: boolean;
  project: ProjectSettings;
}

export function settingsOf({ policy, marks }: Authority): QaSettings {
  // In the long form, a later layer's `tests: warning` keeps an earlier layer's command.
  const layers = policy.layers.map((layer) => ({ ...layer, data: { qa: inLongForm(layer.data.qa ?? {}) } }));
  return {
    ...new Policy(layers).merged('qa'),
    setup: layers.flatMap(({ data }) => data.qa.setup ?? []),
    strict: policy.profile === 'strict',
    project: { ignore: policy.all('ignore').map(({ value }) => value), overrides: policy.merged('detect'), marks },
  };
}

export function parseSettings(json: string): QaSettings {
  try {
    const settings: unknown = JSON.parse(json);
    if (isRecord(settings) && typeof settings.strict === 'boolean' && isRecord(settings.project))
      return settings as unknown as QaSettings;
  } catch {
    // Reported below, like any other value that no plan wrote.
  }
  throw new GovernanceError('The input "settings" is not what a plan wrote.', {
    hint: 'Pass the `settings` output of the qa action in mode `plan`, or leave it out to read the policy.',
  });
}

/** What the policy says of a gate, for one stack or for the whole repository. */
export function gateSetting(settings: QaSettings, gate: Gate, stack?: StackId): GateSetting {
  return longForm((stack ? settings.stacks?.[stack] : settings.gates)?.[gate]);
}

const longForm = (entry: GateEntries[Gate] = {}): GateSetting => (typeof entry === 'string' ? { level: entry } : entry);

function inLongForm({ gates = {}, stacks = {}, ...rest }: QaSection): QaSection {
  const expand = (entries: GateEntries): GateEntries =>
    Object.fromEntries(Object.entries(entries).map(([gate, entry]) => [gate, longForm(entry)]));
  const byStack = Object.entries(stacks).map(([stack, entries]) => [stack, expand(entries)] as const);
  return { ...rest, gates: expand(gates), stacks: Object.fromEntries(byStack) };
}
