import { unique } from '../base/collections.js';
import { GovernanceError, type Place } from '../base/errors.js';
import { choiceHint, didYouMean, listOf } from '../base/words.js';
import type { PolicyLayer } from './document.js';
import type { Policy } from './policy.js';
import { CHECK_KEYS, customRuleId, type CustomRuleDeclaration, FILE_CHECK_KEYS } from './sections/custom.js';

/** Where a key of one declaration was written. */
export type PlaceOf = (...keys: (string | number)[]) => Place;

const PLACEHOLDERS = ['{dir}', '{subdir}', '{name}', '{ext}'];

/** The `custom:` rules in force: for each id, the last declaration that no lock keeps out. */
export function declarationsOf(policy: Policy): { declaration: CustomRuleDeclaration; layer: PolicyLayer }[] {
  const inForce = new Map<string, { declaration: CustomRuleDeclaration; layer: PolicyLayer }>();
  for (const { value: declaration, layer } of policy.all('custom')) {
    const id = customRuleId(declaration);
    if (!inForce.has(id) || policy.reaches(layer, id)) inForce.set(id, { declaration, layer });
  }
  return [...inForce.values()];
}

/** Throws for what the schema cannot tell: a faulty declaration, a repeated id, or a `custom/` id that nothing declares. */
export async function validateCustomRules(policy: Policy): Promise<void> {
  const declared = policy.all('custom');
  for (const { value, layer, index } of declared) {
    const first = layer.data.custom?.findIndex(({ id }) => id === value.id) ?? index;
    if (first !== index) {
      throw new GovernanceError(
        `The id "${value.id}" is already used on line ${layer.placeOf('custom', first, 'id').line ?? 1}.`,
        {
          place: layer.placeOf('custom', index, 'id'),
          hint: 'Give each rule of a file its own id.',
        },
      );
    }
    await validateDeclaration(value, (...keys) => layer.placeOf('custom', index, ...keys));
  }
  const ids = unique(declared.map(({ value }) => customRuleId(value)));
  for (const layer of policy.layers) {
    const stray = referencesIn(layer).find(
      ({ id }) => id.startsWith('custom/') && id !== 'custom/*' && !ids.includes(id),
    );
    if (!stray) continue;
    // Without the family, which every candidate shares.
    const short = (id: string): string => id.slice('custom/'.length);
    const guess = didYouMean(short(stray.id), ids.map(short))?.replace('"', '"custom/');
    throw new GovernanceError(`Unknown rule "${stray.id}": no layer of the policy declares it.`, {
      place: layer.placeOf(...stray.keys),
      hint: guess ?? 'Declare it under `custom:`, or remove it here.',
    });
  }
}

function referencesIn({ data }: PolicyLayer): { id: string; keys: (string | number)[] }[] {
  return [
    ...Object.keys(data.rules ?? {}).map((id) => ({ id, keys: ['rules', id] })),
    ...(data.locked ?? []).map((id, index) => ({ id, keys: ['locked', index] })),
    ...(data.waivers ?? []).map(({ rule }, index) => ({ id: rule, keys: ['waivers', index, 'rule'] })),
  ];
}

/** Throws unless a declaration that fits `DECLARATION_SCHEMA` can also be run. */
export async function validateDeclaration(declaration: CustomRuleDeclaration, placeOf: PlaceOf): Promise<void> {
  validateKeys(declaration, placeOf);
  const { forbid, require, value, schema } = declaration;
  const patterns = [
    [forbid, placeOf('forbid')],
    [require, placeOf('require')],
    [value?.matches, placeOf('value', 'matches')],
  ] as const;
  for (const [source, place] of patterns) {
    if (source !== undefined) (await import('../formats/pattern.js')).compilePattern(source, place);
  }
  if (schema) (await import('../formats/user-schema.js')).compileUserSchema(schema, placeOf('schema'));
}

function validateKeys(declaration: CustomRuleDeclaration, placeOf: PlaceOf): void {
  const has = (key: keyof CustomRuleDeclaration): boolean => declaration[key] !== undefined;
  const refuse = (key: keyof CustomRuleDeclaration, fault: string, hint: string): never => {
    throw new GovernanceError(`The rule "${declaration.id}" ${fault}.`, { place: placeOf(key), hint });
  };
  const perFile = FILE_CHECK_KEYS.find(has);
  if (!CHECK_KEYS.some(has)) refuse('id', 'checks nothing', `Give it ${listOf(CHECK_KEYS, { conjunction: 'or' })}.`);
  if (perFile && !has('files'))
    refuse(perFile, `has "${perFile}" but no "files"`, 'Name the files, as in files: "src/**/*.ts".');
  if (!perFile && has('files'))
    refuse('files', 'has "files" but no check of them', '"exists" and "absent" take their own paths.');
  if (has('in') && !has('forbid') && !has('require'))
    refuse('in', 'has "in" but no pattern', 'Add "forbid" or "require".');
  const placeholders = [declaration.companion ?? []].flat().flatMap((template) => template.match(/\{[^{}]*\}/g) ?? []);
  const stray = placeholders.find((placeholder) => !PLACEHOLDERS.includes(placeholder));
  if (stray !== undefined) refuse('companion', `has the unknown placeholder ${stray}`, choiceHint(stray, PLACEHOLDERS));
}
