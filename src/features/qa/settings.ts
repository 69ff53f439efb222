import { tryJson } from '../../base/attempt.js';
import { isRecord } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { foldersUpFrom } from '../../base/paths.js';
import type {
  CommandEntry,
  CommandSetting,
  Conditions,
  GateEntries,
  GateSetting,
  ProjectSection,
  QaSection,
} from '../../policy/sections/qa.js';
import type { ProjectSettings } from '../../project/project.js';
import type { Gate, StackId } from '../../stacks/vocabulary.js';

/** All that the gates take from a policy and from the repository's CI, as plain data that one job hands to the next. */
export interface QaSettings extends QaSection {
  strict: boolean;
  project: ProjectSettings;
  /** For each locked gate, in place of `project`: no later layer or attribute hides a project from it. */
  lockedProjects?: Partial<Record<Gate, ProjectSettings>>;
  /** The gates that were locked under the strict profile, whatever the profile is now. */
  strictGates?: Gate[];
  /** The commands that locked gates had at the base, and that the change takes from them. */
  lost?: { gate: Gate; stack?: StackId; folder: string; command: string }[];
  /** The gates that a plan has put in the job `tests`. */
  combined?: Gate[];
}

export const parseSettings = (json: string): QaSettings =>
  parsePlanned(json, 'settings', (value) => typeof value.strict === 'boolean' && isRecord(value.project)) as QaSettings;

/** An input that holds what the `plan` mode wrote. */
export function parsePlanned(
  json: string,
  input: string,
  isValid: (value: Record<string, unknown>) => boolean,
): unknown {
  const value = tryJson(json);
  if (isRecord(value) && isValid(value)) return value;
  throw new GovernanceError(`The input "${input}" is not what a plan wrote.`, {
    hint: `Take \`${input}\` from the outputs of the qa action in mode \`plan\`, or leave it out.`,
  });
}

/** Whether a gate also enforces what the repository has not configured. */
export const isStrict = ({ strict, strictGates = [] }: QaSettings, gate: Gate): boolean =>
  strict || strictGates.includes(gate);

/** A key of `projects` as a path of the repository. */
export const folderOfKey = (key: string): string => key.replace(/^\.(\/|$)/, '').replace(/\/+$/, '');

export const projectsOf = ({ projects = {} }: QaSection): [folder: string, ProjectSection][] =>
  Object.entries(projects).map(([key, section]) => [folderOfKey(key), section]);

export const projectAt = (settings: QaSection, folder: string | undefined): ProjectSection =>
  projectsOf(settings).find(([each]) => each === folder)?.[1] ?? {};

/** What one section says of a gate, for one stack or for all. */
export const gateSetting = (section: ProjectSection, gate: Gate, stack?: StackId): GateSetting =>
  longForm((stack ? section.stacks?.[stack] : section.gates)?.[gate]);

/** All that applies to a gate in a folder, the most particular last. A level also reaches the folders inside. */
export function settingAt(
  settings: QaSection,
  gate: Gate,
  { stack, folder }: { stack?: StackId; folder?: string },
): GateSetting {
  const of = (section: ProjectSection): GateSetting[] => [
    gateSetting(section, gate),
    stack ? gateSetting(section, gate, stack) : {},
  ];
  const above = folder === undefined ? [] : foldersUpFrom(folder).slice(1).reverse();
  const levels = above.flatMap((each) => of(projectAt(settings, each))).map(({ level }): GateSetting => ({ level }));
  return [...of(settings), ...levels, ...of(projectAt(settings, folder))].reduce((earlier, later) => ({
    ...earlier,
    ...later,
    level: later.level ?? earlier.level,
    env: { ...earlier.env, ...later.env },
  }));
}

export const longForm = (entry: GateEntries[Gate] = {}): GateSetting =>
  typeof entry === 'string' ? { level: entry } : entry;

export const commandsIn = (entries: string | readonly CommandEntry[] = []): CommandSetting[] =>
  (typeof entries === 'string' ? [entries] : entries).map((entry) =>
    typeof entry === 'string' ? { run: entry } : entry,
  );

/** Later ones win. */
export const variablesOf = (...all: (Conditions | undefined)[]): Record<string, string> =>
  Object.fromEntries(
    all.flatMap((each) => Object.entries(each?.env ?? {})).map(([name, value]) => [name, String(value)]),
  );
