import { GovernanceError, type Place } from '../../../base/errors.js';
import type { DataNode } from '../../../formats/data-node.js';
import { parseYaml } from '../../../formats/yaml.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import type { TemplateConfig } from '../template-config.js';

/** Newest layout first. */
export const RHIZA_CONFIG_PATHS = ['.rhiza/template.yml', '.github/rhiza/template.yml', '.github/template.yml'];
export const RHIZA_HISTORY_PATHS = ['.rhiza/history', '.rhiza.history'];
export const RHIZA_LOCK_PATH = '.rhiza/template.lock';
const GITLAB = 'https://gitlab.com/';

/** The keys of a Rhiza config for each of our settings. One that is empty falls through to the next. */
const KEYS: Partial<Record<string, string[]>> = {
  repository: ['repository', 'template-repository'],
  ref: ['ref', 'template-branch'],
  bundles: ['templates', 'profiles'],
};

export async function readRhizaConfig(snapshot: Snapshot): Promise<TemplateConfig | undefined> {
  const path = RHIZA_CONFIG_PATHS.find((candidate) => snapshot.has(candidate));
  if (path === undefined) return undefined;
  const root = parseYaml((await snapshot.text(path)) ?? '', path);
  const keyOf = (setting: string): string | undefined => KEYS[setting]?.find((key) => textAt(root, key));
  const placeOf = (setting: string): Place => {
    const { line, column } = (root.entry(keyOf(setting) ?? setting)?.key ?? root).at;
    return { path, line, column };
  };
  const fail = (setting: string, message: string, hint: string): never => {
    throw new GovernanceError(message, { place: placeOf(setting), hint });
  };

  const name =
    textAt(root, keyOf('repository')) ??
    fail('repository', 'The file names no template.', 'Add `repository: OWNER/REPO`.');
  const host = textAt(root, 'template-host') ?? 'github';
  if (host !== 'github' && host !== 'gitlab') fail('template-host', `Unknown host "${host}".`, 'Use github or gitlab.');
  const { profiles, ...selection } = readSelection(root, path);
  if (profiles.length + selection.bundles.length + selection.include.length === 0) {
    fail('bundles', 'The file chooses no files.', 'List something under `profiles`, `templates` or `include`.');
  }
  const refKey = keyOf('ref');
  const isOnGitLab = host === 'gitlab' && /^\w[\w.-]*(\/[\w.-]+)+$/.test(name);
  return {
    repository: isOnGitLab ? GITLAB + name : name,
    ref: textAt(root, refKey) ?? 'main',
    ...selection,
    vars: {},
    manifest: textAt(root, 'template-bundles-path'),
    rhiza: { profiles, host },
    placeOf,
    refAt: refKey === undefined ? undefined : { path, keys: [refKey] },
  };
}

/** The template's name as Rhiza writes it. */
export const rhizaNameOf = ({ repository }: TemplateConfig): string => repository.replace(GITLAB, '');

export const textAt = (node: DataNode, key: string | undefined): string | undefined =>
  (key === undefined ? undefined : node.get(key)?.text?.trim()) || undefined;

/** The four lists that a config and a lock both have. */
export function readSelection(
  root: DataNode,
  path: string,
): Record<'profiles' | 'bundles' | 'include' | 'exclude', string[]> {
  const list = (key: string): string[] => listAt(root, key, path);
  const exclude = list('exclude').map((item) => item.replaceAll('\\', '/'));
  return { profiles: list('profiles'), bundles: list('templates'), include: list('include'), exclude };
}

/** A sequence, nothing, or a string with an item on each line, where `#` starts a comment. */
export function listAt(parent: DataNode, key: string, path: string): string[] {
  const node = parent.get(key);
  const odd = node?.oneOrMany.find(({ kind }) => kind !== 'scalar');
  if (odd) {
    throw new GovernanceError(`"${key}" must be a list of names or paths.`, {
      place: { path, line: odd.at.line },
      hint: 'Write one on each line, after "- ".',
    });
  }
  const text = node?.text;
  const lines = text?.split(text.includes('\n') ? '\n' : '\\n').map((line) => line.replace(/(^|\s)#.*/, ''));
  return (lines ?? node?.texts ?? []).map((item) => item.trim()).filter((item) => item !== '');
}
