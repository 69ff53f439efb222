import { applyEdits, modify } from 'jsonc-parser';
import { quietly } from '../../../base/attempt.js';
import { groupBy } from '../../../base/collections.js';
import { baseName, folderOf } from '../../../base/paths.js';
import { type DataFormat, dataFormatOf } from '../../../formats/data.js';
import type { DataNode } from '../../../formats/data-node.js';
import { parseJson } from '../../../formats/json.js';
import { parseToml } from '../../../formats/toml.js';
import { parseYaml } from '../../../formats/yaml.js';
import { type KeyPath, removeInYaml, trySetInYaml } from '../../../formats/yaml-edit.js';
import type { Project } from '../../../project/project.js';
import { settingsFiles, textAt } from './tool.js';

// JSON takes no comments, and so no region: JSON and YAML settings are edited key by key.

/** An `rc` file without an extension may hold either. */
const formatOf = (text: string, path: string): DataFormat =>
  /^\s*(\{|\/[/*]|$)/.test(text) && !/\.(toml|ya?ml)$/.test(path) ? 'json' : dataFormatOf(path);

const PARSERS = { json: parseJson, toml: parseToml, yaml: parseYaml };

export const readDataSettings = (text: string, path: string): DataNode | undefined =>
  text.trim() === '' ? undefined : PARSERS[formatOf(text, path)](text, path);

/** Undefined as the value removes an item of a list. */
export function withDataSetting(
  text: string | undefined,
  path: string,
  keys: KeyPath,
  value: unknown,
): string | undefined {
  if (text === undefined) return undefined;
  if (formatOf(text, path) === 'yaml')
    return value === undefined
      ? removeInYaml(text, keys.slice(0, -1), Number(keys.at(-1)))
      : trySetInYaml(text, keys, value);
  const json = text.trim() === '' ? '{}\n' : text;
  const indent = /^[ \t]+(?=")/m.exec(json)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length, eol: '\n' };
  return quietly(() => {
    const edited = applyEdits(json, modify(json, [...keys], value, { formattingOptions }));
    parseJson(edited, path);
    return edited;
  });
}

/** In each folder, the first of a tool's files in the order of `names`. A package.json counts if it has `key`. */
export async function firstInEachFolder(project: Project, names: readonly RegExp[], key: string): Promise<string[]> {
  const candidates = names
    .flatMap((name) => settingsFiles(project, name))
    .map(async (path) => {
      if (baseName(path) !== 'package.json') return [path];
      const text = await textAt(project, path);
      return text.includes(`"${key}"`) && parseJson(text, path).entry(key) ? [path] : [];
    });
  return [...groupBy((await Promise.all(candidates)).flat(), folderOf).values()].map(([first]) => first);
}
