import { isRecord } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { GateEntries, GateSetting, QaSection } from '../../policy/sections/qa.js';
import type { ProjectSettings } from '../../project/project.js';
import type { Gate } from '../../stacks/vocabulary.js';
import type { StackId } from '../../stacks/vocabulary.js';

/** All that the gates take from a policy, as plain data that one job can hand to the next. */
export interface QaSettings extends QaSection {
  strict: boolean;
  project: ProjectSettings;
  /** For each locked gate, in place of `project`: no later layer or attribute hides a project from it. */
  lockedProjects?: Partial<Record<Gate, ProjectSettings>>;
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

export const longForm = (entry: GateEntries[Gate] = {}): GateSetting =>
  typeof entry === 'string' ? { level: entry } : entry;
