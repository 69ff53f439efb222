import { groupBy } from '../../../base/collections.js';
import { baseName, extensionOf } from '../../../base/paths.js';
import { fullName } from '../../../base/repository-name.js';
import type { DataNode } from '../../../formats/data-node.js';
import { frontMatterOf } from '../../../formats/front-matter.js';
import { DataSyntaxError } from '../../../formats/syntax-error.js';
import { CONVENTIONS_FOLDER, REGISTRY_PATH, typeNamed, usualSpellingOf } from '../format.js';
import type { ListedConvention } from '../library.js';
import { type DocumentCheckContext, eachOwn, type Fault, placeOfKey } from './context.js';
import { ENTRY_FIELDS, fieldFaults, SHARED_FIELDS } from './fields.js';

export function checkRegistry({ library: { registry, listings }, report, unknown }: DocumentCheckContext): void {
  const faults = [...shapeFaults(registry.root), ...listings.flatMap(entryFaults), ...repeatedIds(listings)];
  for (const fault of faults) report({ ...fault, path: REGISTRY_PATH });
  for (const { unreadable } of listings) if (unreadable !== undefined) unknown(unreadable);
}

function shapeFaults(root: DataNode | DataSyntaxError): Fault[] {
  if (root instanceof DataSyntaxError)
    return [{ line: root.place.line, message: `${root.message} No convention is enforced`, fix: root.hint }];
  const list = root.get('conventions');
  if (list?.kind === 'list' || (list?.kind === 'scalar' && list.scalar === null)) return [];
  const fix = 'List each convention under `conventions:`; `governance conventions new TYPE` adds one.';
  return [{ ...placeOfKey(root, 'conventions'), message: 'The registry has no `conventions` list', fix }];
}

function entryFaults(listing: ListedConvention): Fault[] {
  const { node, id } = listing.entry;
  const owner = id === undefined ? 'An entry' : `The entry \`${id}\``;
  const faults = [...fieldFaults(node, ENTRY_FIELDS, owner), ...fileFaults(listing, owner)];
  if (!node.get('repo')?.text || node.get('ref')?.text) return faults;
  return [...faults, { ...placeOfKey(node, 'repo'), message: `${owner} has \`repo\` but no \`ref\`` }];
}

function fileFaults({ entry: { node }, source, convention, unreadable }: ListedConvention, owner: string): Fault[] {
  const path = node.get('path')?.text;
  if (!path || unreadable !== undefined) return [];
  if (!convention) {
    const home = source ? `${fullName(source.name)} at ${source.ref}` : 'this repository';
    return [
      { ...placeOfKey(node, 'path'), message: `${owner} names \`${path}\`, which is not a text file of ${home}` },
    ];
  }
  const { meta, origin, isLocal } = convention;
  // `documented/front-matter` has this repository's files.
  if (!isLocal && convention.id === undefined)
    return [{ ...placeOfKey(node, 'path'), message: `${owner} names ${origin}, which has no \`convention_id\`` }];
  return Object.keys(SHARED_FIELDS).flatMap((key): Fault | Fault[] => {
    const [listed, actual] = [node, meta].map((map) => map?.get(key)?.texts.toSorted().join(', '));
    if (!listed || !actual || listed === actual) return [];
    // The standard's own registry gives only part of a scope.
    if (key === 'scope' && node.get(key)?.texts.every((word) => convention.scope.includes(word))) return [];
    // The text of another repository may be private, so it is not quoted.
    const theirs = isLocal ? `\`${actual}\`` : 'not';
    const message = `\`${key}\` is \`${listed}\` in the registry, but ${theirs} in ${origin}`;
    const atMost = key === 'convention_id' ? undefined : 'warning';
    return { ...placeOfKey(node, key), subject: `${owner} ${key}`, message, fix: 'Make the two agree.', atMost };
  });
}

function repeatedIds(listings: readonly ListedConvention[]): Fault[] {
  const entries = listings.map(({ entry }) => entry).filter(({ id }) => id !== undefined);
  return [...groupBy(entries, ({ id }) => id).values()].flatMap(([first, ...repeats]) =>
    repeats.map(({ node, id = '' }) => ({
      ...placeOfKey(node, 'convention_id'),
      message: `The id \`${id}\` is already used on line ${first.node.get('convention_id')?.at.line ?? 1}`,
      fix: 'Give each convention its own id.',
    })),
  );
}

export async function checkUnregistered({ library, snapshot, report }: DocumentCheckContext): Promise<void> {
  if (library.registry.root instanceof DataSyntaxError) return;
  const registered = new Set(library.own.map(({ path }) => path));
  const others = snapshot
    .filesBelow(CONVENTIONS_FOLDER)
    .filter(({ path }) => extensionOf(path) === '.md' && !registered.has(path) && !baseName(path).startsWith('_'));
  const texts = await Promise.all(others.map(({ path }) => snapshot.text(path)));
  for (const [index, { path }] of others.entries()) {
    const hasId = frontMatterOf(texts[index] ?? '')?.includes('convention_id') ?? false;
    if (hasId || !/^(readme|index)\.md$/i.test(baseName(path)))
      report({ path, message: `\`${path}\` is not in ${REGISTRY_PATH}, so nothing reads or enforces it` });
  }
}

const FILE_NAME = /^docs\/conventions\/(?:defaults\/)?([^/]+?)(?:\/[^/]+)?\.md$/;

export function checkFileNames(context: DocumentCheckContext): void {
  eachOwn(context, ({ path, type, isDefault }) => {
    if (!type || typeNamed(FILE_NAME.exec(path)?.[1]) === type) return [];
    const stem = `${CONVENTIONS_FOLDER}/${isDefault ? 'defaults/' : ''}${usualSpellingOf(type)}`;
    const single = type === 'pattern' ? '' : `\`${stem}.md\` or `;
    return [{ message: `A convention of type ${type} belongs in ${single}\`${stem}/QUALIFIER.md\`` }];
  });
}
