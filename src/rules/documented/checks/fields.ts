import { closestTo, listOf, truncate } from '../../../base/words.js';
import type { DataNode } from '../../../formats/data-node.js';
import { isSlug, STATUSES, TYPES } from '../format.js';
import { sourceNamed } from '../registry.js';
import { type Fault, placeOfKey } from './context.js';

/** What completes "must be …", and its test. */
type Field = [expected: string, fits: (node: DataNode) => boolean];

const text: Field = ['text', (node: DataNode): boolean => !!node.text?.trim()];
const slug: Field = ['kebab-case', (node: DataNode): boolean => isSlug(node.text ?? '')];
const list: Field = [
  'a list of words',
  ({ kind, items }: DataNode): boolean => kind === 'list' && items.every(text[1]),
];
const choice = (choices: readonly string[]): Field => [
  listOf(choices, { conjunction: 'or' }),
  (node: DataNode): boolean => choices.includes(node.text ?? ''),
];

/** Undefined unless it is a day of the calendar, written as YYYY-MM-DD. */
export function dateOf(node: DataNode | undefined): Date | undefined {
  const date = new Date(node?.text ?? '');
  return !Number.isNaN(date.getTime()) && date.toISOString().slice(0, 10) === node?.text ? date : undefined;
}

/** The fields that an entry repeats from the front matter. */
export const SHARED_FIELDS: Record<string, Field> = {
  convention_id: slug,
  name: text,
  type: choice(TYPES),
  component_id: ['a kebab-case name or `system`', slug[1]],
  scope: ['a list of at least one word', (node: DataNode): boolean => list[1](node) && node.items.length > 0],
  status: choice(STATUSES),
};

interface Fields {
  required: Record<string, Field>;
  optional: Record<string, Field>;
}

export const FRONT_MATTER_FIELDS: Fields = {
  required: {
    ...SHARED_FIELDS,
    owner: text,
    last_reviewed: ['a date written as YYYY-MM-DD', (node: DataNode): boolean => !!dateOf(node)],
  },
  optional: {
    overrides_system: ['true or false', ({ scalar }: DataNode): boolean => typeof scalar === 'boolean'],
    supersedes: ["a convention's id", slug[1]],
    enforced_by: list,
    tags: list,
    related_patterns: list,
    adr_link: text,
  },
};

export const ENTRY_FIELDS: Fields = {
  required: { ...SHARED_FIELDS, path: text },
  optional: {
    repo: ['OWNER/REPO or its address', (node: DataNode): boolean => !!sourceNamed(node.text ?? '')],
    ref: text,
  },
};

/** Keys of the author's own are let through. `owner` is what holds the keys, as the start of a sentence. */
export function fieldFaults(map: DataNode, { required, optional }: Fields, owner: string): Fault[] {
  const fields = { ...required, ...optional };
  const strangers = map.entries.map(({ name }) => name).filter((name) => !Object.hasOwn(fields, name));
  return Object.entries(fields).flatMap(([key, [expected, fits]]): Fault[] => {
    const node = map.get(key);
    const subject = `${owner} ${key}`;
    if (node && (node.kind !== 'scalar' || node.scalar !== null)) {
      const seen = truncate(node.text ?? JSON.stringify(node), 60);
      const message = `\`${key}\` must be ${expected}, not \`${seen}\``;
      return fits(node) ? [] : [{ ...placeOfKey(map, key), subject, message }];
    }
    const slip = key.length > 6 && !node && strangers.find((name) => name.length > 6 && closestTo(name, [key]));
    if (slip)
      return [{ ...placeOfKey(map, slip), subject, message: `${owner} has \`${slip}\` in place of \`${key}\`` }];
    const fix = `Add \`${key}\`, which is ${expected}.`;
    return key in required ? [{ ...placeOfKey(map, key), subject, message: `${owner} has no \`${key}\``, fix }] : [];
  });
}
