import { isDeepStrictEqual } from 'node:util';
import { unique } from '../../base/collections.js';
import { count, listOf } from '../../base/words.js';
import type { Authority } from '../../engine/authority.js';
import { findRule } from '../../engine/codes.js';
import type { RuleInfo } from '../../engine/rule.js';
import { pairUp } from '../../findings/matching.js';
import type { PolicyChange } from '../../findings/report.js';
import type { PolicyDocument, Waiver } from '../../policy/document.js';
import { asksLess, levelText, PROFILES } from '../../policy/levels.js';
import { Policy } from '../../policy/policy.js';
import { ALL_RULES } from '../../rules/reference.js';

export interface PolicyInForce extends Authority {
  rules: readonly RuleInfo[];
}

const COMPARED_IN_DETAIL = ['$schema', 'version', 'profile', 'extends', 'rules', 'locked', 'ignore', 'waivers'];

const loosening = (description: string): PolicyChange => ({ loosens: true, description });
const editing = (description: string): PolicyChange => ({ loosens: false, description });

/** What a change does to the way that the repository is judged, loosening first. */
export function policyChanges(before: PolicyInForce, after: PolicyInForce): PolicyChange[] {
  return [
    ...profileChanges(before.policy, after.policy),
    ...ruleChanges(before, after),
    ...listChanges(before.policy, after.policy),
    ...sectionChanges(before.policy, after.policy),
    ...baselineChanges(before, after),
    ...added(before.marks, after.marks)
      .filter(({ set, role }) => set && role !== 'docs')
      .map(({ pattern, role, path }) =>
        loosening(`\`${pattern}\` is marked as ${role} in ${path}, so most rules will pass over it.`),
      ),
  ].sort((a, b) => Number(b.loosens) - Number(a.loosens));
}

function added<Item>(before: readonly Item[], after: readonly Item[]): Item[] {
  const had = new Set(before.map((item) => JSON.stringify(item)));
  return after.filter((item) => !had.has(JSON.stringify(item)));
}

function profileChanges({ profile: from }: Policy, { profile: to }: Policy): PolicyChange[] {
  return from === to
    ? []
    : [
        {
          loosens: PROFILES.indexOf(to) < PROFILES.indexOf(from),
          description: `The profile goes from ${from} to ${to}.`,
        },
      ];
}

function ruleChanges(before: PolicyInForce, after: PolicyInForce): PolicyChange[] {
  // Under one profile, so that a new profile is told once and not for each rule.
  const comparable = new Policy(
    before.policy.layers.map((layer) => ({ ...layer, data: { ...layer.data, profile: after.policy.profile } })),
    after.policy.now,
  );
  // The rules that other commands run are loosened in the same file.
  const named = [before, after].flatMap(({ policy }) => policy.named);
  const others = unique([...ALL_RULES.map(({ id }) => id), ...named])
    .filter((id) => !before.rules.some((rule) => rule.id === id))
    .flatMap((id) => findRule(ALL_RULES, id) ?? []);
  const remaining = new Map([...others, ...after.rules].map((rule) => [rule.id, rule]));
  return [...before.rules, ...others].flatMap((rule) => {
    const successor = remaining.get(rule.id);
    if (!successor) return [loosening(`\`${rule.id}\` is removed.`)];
    const [from, to] = [comparable.settingFor(rule), after.policy.settingFor(successor)];
    const options = Object.keys(to.options).filter((name) => !isDeepStrictEqual(from.options[name], to.options[name]));
    return [
      ...(levelText(from) === levelText(to)
        ? []
        : [
            {
              loosens: asksLess(to, from),
              description: `\`${rule.id}\` goes from ${levelText(from)} to ${levelText(to)}.`,
            },
          ]),
      // Whether another value asks for less depends on the option, so a reviewer is asked to look.
      ...options.map((name) =>
        loosening(
          `\`${rule.id}\`: \`${name}\` goes from \`${JSON.stringify(from.options[name])}\` to \`${JSON.stringify(to.options[name])}\`, which may let more pass.`,
        ),
      ),
    ];
  });
}

function listChanges(before: Policy, after: Policy): PolicyChange[] {
  const values = <Name extends 'ignore' | 'locked' | 'waivers'>(policy: Policy, key: Name) =>
    policy.all(key).map(({ value }) => value);
  const compare = <Item>(
    from: Item[],
    to: Item[],
    change: (item: Item, isAdded: boolean) => PolicyChange,
  ): PolicyChange[] => [
    ...added(from, to).map((item) => change(item, true)),
    ...added(to, from).map((item) => change(item, false)),
  ];
  const waiverText = ({ rule, path = [], repository = [], login = [], expires }: Waiver): string =>
    `\`${rule}\` for ${listOf([path, repository, login].flat()) || 'every path'}${expires ? ` until ${expires}` : ''}`;
  return [
    ...compare(values(before, 'ignore'), values(after, 'ignore'), (glob, isAdded) => ({
      loosens: isAdded !== glob.startsWith('!'),
      description: `\`${glob}\` is ${isAdded ? 'added to' : 'taken out of'} \`ignore\`.`,
    })),
    ...compare(values(before, 'locked'), values(after, 'locked'), (rule, isAdded) =>
      isAdded ? editing(`\`${rule}\` is locked.`) : loosening(`\`${rule}\` is no longer locked.`),
    ),
    ...compare(values(before, 'waivers').map(waiverText), values(after, 'waivers').map(waiverText), (text, isAdded) =>
      isAdded ? loosening(`A waiver is added: ${text}.`) : editing(`A waiver is removed: ${text}.`),
    ),
  ];
}

/** Sections that decide what rules find; a change to one may hide something. */
const JUDGING_SECTIONS = ['detect', 'custom', 'qa'];

function sectionChanges(before: Policy, after: Policy): PolicyChange[] {
  const contentOf = (policy: Policy, key: string): unknown[] =>
    policy.layers.flatMap(({ data }): unknown => data[key as keyof PolicyDocument] ?? []);
  const keys = unique([before, after].flatMap(({ layers }) => layers.flatMap(({ data }) => Object.keys(data))));
  return keys
    .filter(
      (key) => !COMPARED_IN_DETAIL.includes(key) && !isDeepStrictEqual(contentOf(before, key), contentOf(after, key)),
    )
    .map((key) => {
      const onlyAddsRules = key === 'custom' && added(contentOf(after, key), contentOf(before, key)).length === 0;
      return JUDGING_SECTIONS.includes(key) && !onlyAddsRules
        ? loosening(`\`${key}\` changes, which may let more pass.`)
        : editing(`\`${key}\` changes.`);
    });
}

function baselineChanges(before: Authority, after: Authority): PolicyChange[] {
  const kept = pairUp(after.baseline, before.baseline, [
    [({ id, path }) => `${id} ${path}`, ({ id, path }) => `${id} ${path}`],
    [({ id }) => id, ({ id, path }) => (after.snapshot.exists(path) ? undefined : id)],
  ]);
  const grown = after.baseline.filter((entry) => !kept.has(entry));
  const rules = listOf(unique(grown.map(({ rule }) => `\`${rule}\``)), { limit: 5 });
  return grown.length === 0 ? [] : [loosening(`The baseline grows by ${count(grown.length, 'finding')} of ${rules}.`)];
}
