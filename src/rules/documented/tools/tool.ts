import { baseName, folderOf, isInside } from '../../../base/paths.js';
import { count } from '../../../base/words.js';
import type { Project } from '../../../project/project.js';
import { stackOfFile } from '../../../stacks/stacks.js';
import type { StackId } from '../../../stacks/vocabulary.js';
import type { Demand } from './demands.js';

export type SettingValue = string | number | boolean;

/** What a demand is called in one tool. */
export interface Setting {
  /** Keys joined by dots. */
  key: string;
  value: SettingValue;
  demand: Demand;
  /** What the tool does where the key is not set. */
  byDefault?: SettingValue;
}

export interface Disagreement {
  /** Completes "ESLint …". */
  seen: string;
  /** Absent for what is left of a demand that is gone. */
  demand?: Demand;
  line?: number;
  /** What a person must do, where `fix` cannot. */
  byHand?: string;
}

/** One settings file, held against the documents. */
export interface FileReview {
  tool: string;
  path: string;
  disagreements: Disagreement[];
  /** The file as it should be; undefined where it cannot be edited safely. `text` is empty for a new file. */
  edit: (text: string) => string | undefined;
  /** What to do where it cannot. */
  byHand: string;
  /** What a person still has to do after the edit. */
  next?: string;
}

export interface ToolContext {
  project: Project;
  /** Says what no setting enforces, and why. */
  leftOut: (reason: string) => void;
  /** Says which file could not be judged, and why. */
  unknown: (reason: string, path: string) => void;
}

export const LEFTOVER: Disagreement = { seen: 'keeps settings that no convention states' };

export const settingOf = (
  key: string,
  demand: Demand | undefined,
  value: SettingValue | undefined,
  byDefault?: SettingValue,
): Setting[] => (demand && value !== undefined ? [{ key, value, demand, byDefault }] : []);

/** None if the file, or the tool's default, gives the setting its value. */
export function compare(
  { key, value, demand, byDefault }: Setting,
  found: { value: unknown; line?: number } | undefined,
): Disagreement[] {
  if ((found ? found.value : byDefault) === value) return [];
  const seen = found
    ? `has \`${key}\` at \`${JSON.stringify(found.value)}\`, not \`${JSON.stringify(value)}\``
    : `does not set \`${key}\` to \`${JSON.stringify(value)}\``;
  return [{ seen, demand, line: found?.line }];
}

export const setByHand = (settings: readonly { key: string; value: unknown }[]): string =>
  `Set ${settings.map(({ key, value }) => `\`${key}\` to \`${JSON.stringify(value)}\``).join(', ')} by hand.`;

/** The repository's own files of some name, and not those of its examples or test data. */
export const settingsFiles = ({ ownFiles }: Project, name: RegExp): string[] =>
  ownFiles.map(({ path }) => path).filter((path) => name.test(baseName(path)));

export const textAt = async ({ snapshot }: Project, path: string): Promise<string> =>
  ((await snapshot.text(path)) ?? '').replaceAll('\r\n', '\n');

/** Says so if some of a stack's source lies below none of a tool's settings files. */
export function sayWhatIsUncovered(
  { project, leftOut }: ToolContext,
  tool: string,
  stack: StackId,
  paths: readonly string[],
): void {
  const isCovered = (path: string): boolean => paths.some((settings) => isInside(path, folderOf(settings)));
  const outside = project.ownFiles.filter(
    ({ path, role }) => role === 'source' && stackOfFile(path) === stack && !isCovered(path),
  );
  if (paths.length > 0 && outside[0])
    leftOut(`no settings file of ${tool} covers ${count(outside.length, 'source file')}, such as ${outside[0].path}`);
}
