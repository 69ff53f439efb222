import { isDeepStrictEqual } from 'node:util';
import { unique } from '../../base/collections.js';
import { listOf } from '../../base/words.js';
import type { RepairContext, TextEdit } from '../../engine/rule.js';
import type { DataNode } from '../../formats/data-node.js';
import { DataSyntaxError } from '../../formats/syntax-error.js';
import { parseYaml } from '../../formats/yaml.js';
import {
  dependabotCovers,
  dependabotPathOf,
  nameOfTarget,
  renovateOf,
  type UpdateTarget,
  updateTargetsOf,
} from './update-coverage.js';

export async function addDependabotEntries({
  project,
  snapshot,
  findings,
  skip,
}: RepairContext<unknown>): Promise<TextEdit[]> {
  const reported = new Set(findings.map(({ identity }) => identity));
  const targets = (await updateTargetsOf(project)).filter((target) => reported.has(nameOfTarget(target)));
  const path = dependabotPathOf(project);
  const [renovate, current] = await Promise.all([renovateOf(project), snapshot.text(path)]);
  if (targets.length === 0) return [];
  if (renovate && current === undefined) {
    skip(`${renovate.path} sets up Renovate; add the managers to its \`enabledManagers\``);
    return [];
  }
  if (withEntries(current ?? '', targets) === undefined) {
    skip(`\`updates\` in ${path} is not a plain list that can be added to; add the entries by hand`);
    return [];
  }
  const summary = `Update ${listOf(unique(targets.map(({ ecosystem }) => ecosystem)))} with Dependabot`;
  return [{ path, summary, apply: (text) => withEntries(text, targets) ?? text }];
}

function parsed(text: string): DataNode | undefined {
  try {
    return parseYaml(text, 'dependabot.yml');
  } catch (error) {
    if (error instanceof DataSyntaxError) return undefined;
    throw error;
  }
}

const entriesOf = (config: DataNode | undefined): unknown[] =>
  config?.get('updates')?.items.map((item) => item.toJSON()) ?? [];

/** Inserts lines and touches no others. Undefined unless the result parses to the old entries and then the new. */
function withEntries(text: string, targets: UpdateTarget[]): string | undefined {
  const config = parsed(text);
  const missing = targets.filter((target) => !dependabotCovers(config, target));
  if (!config || missing.length === 0) return config && text;
  const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
  if (!config.entry('version'))
    lines.splice(config.kind === 'map' ? config.at.line - 1 : lines.length, 0, 'version: 2');
  if (!config.entry('updates')) lines.push('updates:');
  const start = lines.findIndex((line) => /^["']?updates["']?:/.test(line));
  if (start < 0) return undefined;
  lines[start] = lines[start]?.replace(/: ?\[ ?\]/, ':') ?? '';
  const next = lines.findIndex((line, index) => index > start && /^[\w"']/.test(line));
  const block = lines.slice(start, next < 0 ? undefined : next);
  const end = start + block.findLastIndex((line) => /^\s*[^\s#]/.test(line)) + 1;
  lines.splice(end, 0, ...missing.flatMap((target) => entryLines(target, lines.slice(start, end).join('\n'))));
  const result = `${lines.join('\n')}\n`;
  const added = missing.map(({ ecosystem, directory }) => ({
    'package-ecosystem': ecosystem,
    directory,
    schedule: { interval: 'weekly' },
  }));
  return isDeepStrictEqual(entriesOf(parsed(result)), [...entriesOf(config), ...added]) ? result : undefined;
}

/** In the indentation, quotes and spacing of the entries in `block`. */
function entryLines({ ecosystem, directory }: UpdateTarget, block: string): string[] {
  const dash = /^ *- +/m.exec(block)?.[0] ?? '  - ';
  const indent = ' '.repeat(dash.length);
  const mark = /package-ecosystem: (["'])/.exec(block)?.[1] ?? '';
  const quoted = (value: string): string =>
    /^[\w/.-]+$/.test(value) ? `${mark}${value}${mark}` : JSON.stringify(value);
  return [
    ...(/\n\n *[-#]/.test(block) ? [''] : []),
    `${dash}package-ecosystem: ${quoted(ecosystem)}`,
    `${indent}directory: ${quoted(directory)}`,
    `${indent}schedule:`,
    `${indent}  interval: ${quoted('weekly')}`,
  ];
}
