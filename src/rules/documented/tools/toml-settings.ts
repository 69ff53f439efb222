import { isDeepStrictEqual } from 'node:util';
import { quietly } from '../../../base/attempt.js';
import { groupBy } from '../../../base/collections.js';
import { indexOutsideRegions, regionLines, withoutRegions } from '../../../changes/template/regions.js';
import { parseToml } from '../../../formats/toml.js';
import { mergeSettings } from '../../../policy/policy.js';
import { REGION } from './marks.js';
import { type SettingValue } from './tool.js';

export interface TomlSetting {
  /** Keys joined by dots. */
  key: string;
  /** The items of a list are added to those that the file has. */
  value: SettingValue | string[];
}

/** A table's header, or a key with the table that it stands in. */
interface Statement {
  index: number;
  table: string;
  key?: string;
}

const written = (value: TomlSetting['value']): string => JSON.stringify(value).replaceAll('","', '", "');
const plain = (key: string): string => key.replace(/[\s"']/g, '');
const tableOf = (key: string): string => key.split('.').slice(0, -1).join('.');
const below = (table: string, key: string): string => (table === '' ? key : key.slice(table.length + 1));

/**
 * TOML allows a table and a key only once. So a key that the file has is changed where it stands, and the others go
 * into a region of their table. Undefined if the result would mean anything else, as with an inline table.
 */
export function withTomlSettings(text: string, path: string, settings: readonly TomlSetting[]): string | undefined {
  const own = withoutRegions(text, path, REGION);
  const root = parseToml(own, path);
  let expected = root.toJSON();
  let edited = own;
  const absent: TomlSetting[] = [];
  for (const { key, value } of settings) {
    const node = root.get(...key.split('.'));
    const added = Array.isArray(value) ? value.filter((item) => !node?.texts.includes(item)) : undefined;
    const result = added ? [...added, ...(node?.texts ?? [])] : value;
    expected = mergeSettings(
      expected,
      key.split('.').reduceRight<unknown>((inner, name) => ({ [name]: inner }), result),
    );
    if (!node) absent.push({ key, value });
    else if (!isDeepStrictEqual(node.toJSON(), result)) edited = changed(edited, key, added ?? value);
  }
  for (const [table, some] of groupBy(absent, ({ key }) => hostOf(edited, tableOf(key))))
    edited = withRegion(edited, path, table, some);
  return isDeepStrictEqual(
    quietly(() => parseToml(edited, path).toJSON()),
    expected,
  )
    ? edited
    : undefined;
}

function statementsOf(text: string): Statement[] {
  let table = '';
  return text.split('\n').flatMap((line, index): Statement[] => {
    const header = /^\s*\[\[?([\w\s."'-]+)\]\]?\s*(#.*)?$/.exec(line)?.[1];
    if (header) return [{ index, table: (table = plain(header)) }];
    const key = /^\s*([\w"'][\w\s."'-]*)=/.exec(line)?.[1];
    return key ? [{ index, table, key: [table || [], plain(key)].flat().join('.') }] : [];
  });
}

function changed(text: string, key: string, value: TomlSetting['value']): string {
  const index = statementsOf(text).find((statement) => statement.key === key)?.index;
  const change = (line: string): string =>
    Array.isArray(value)
      ? line.replace(/(=\s*\[)(\s*\])?([ \t]*(?:#.*)?$)?/, (_, open: string, close?: string, rest?: string) => {
          const items = written(value).slice(1, -1);
          if (close) return `${open}${items}]${rest ?? ''}`;
          return rest === undefined ? `${open}${items}, ` : `${open}${rest}\n    ${items},`;
        })
      : line.replace(/(=\s*)[^\s#]+/, (_, equals: string) => equals + written(value));
  return text
    .split('\n')
    .map((line, at) => (at === index ? change(line) : line))
    .join('\n');
}

/** A table that dotted keys define, as in `lint.select = []`, can have no header, and takes more of them. */
const hostOf = (text: string, table: string): string =>
  statementsOf(text).find((each) => each.key?.startsWith(`${table}.`) && each.table.length < table.length)?.table ??
  table;

/** The header stays outside the region, so that the repository can add its own keys to the table. */
function withRegion(text: string, path: string, table: string, settings: readonly TomlSetting[]): string {
  const body = settings.map(({ key, value }) => `${below(table, key)} = ${written(value)}`);
  const region = regionLines(path, `${REGION} ${table}`.trim(), body);
  const lines = text.split('\n');
  const header = statementsOf(text).find((each) => each.table === table && each.key === undefined);
  if (table !== '' && !header)
    return `${[text.trimEnd() || [], [`[${table}]`, ...region].join('\n')].flat().join('\n\n')}\n`;
  const first = header ? header.index + 1 : lines[0]?.startsWith('#:schema') ? 1 : 0;
  return lines.toSpliced(header ? indexOutsideRegions(lines, path, first) : first, 0, ...region).join('\n');
}
