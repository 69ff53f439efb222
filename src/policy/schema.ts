import { unique } from '../base/collections.js';
import { familyOf } from '../findings/finding.js';
import { type Fields, type Schema, shape, type TypeOf } from '../formats/schema.js';
import { LEVELS, PROFILES, type RuleEntry } from './levels.js';
import type { ConfigurableRule } from './rule-options.js';
import { SECTION_SCHEMAS } from './sections.js';
import { orGateLock } from './sections/qa.js';

const ref = shape.ref<string>;

const KEYS = {
  $schema: shape.text('Where an editor finds the schema of this file.'),
  version: shape.choice([1], 'The format of this file. The default is 1.'),
  profile: shape.choice(PROFILES, 'The built-in levels that the rules start from. The default is `standard`.'),
  extends: shape.textOrTexts('Policies to apply before this one: a path, `owner/repo/path@ref`, or `pack:NAME`.'),
  rules: shape.record(
    shape.ref<RuleEntry>('plainRule'),
    "For a rule id or `family/*`: `off`, `info`, `warning` or `error`, or a map of `level`, a start date `from`, and the rule's options.",
  ),
  locked: shape.list(
    orGateLock(ref('ruleId')),
    'Rules, and gates as `qa/GATE` or `qa/*`, that no later layer can lower or hide. The lists of all layers add up.',
  ),
  ignore: shape.texts('Globs of paths that no rule reports on. The lists of all layers add up.'),
  waivers: shape.list(
    shape.object(
      {
        rule: { ...ref('ruleId'), description: 'The rule whose findings are accepted.' },
        path: shape.textOrTexts('Globs of the paths that it covers; all paths if left out.'),
        repository: shape.textOrTexts('For `access/` rules: globs of the repositories that it covers.'),
        login: shape.textOrTexts('For `access/` rules: the people, or teams by slug, that it covers.'),
        reason: shape.matching('\\S', 'an explanation', 'Why the finding is accepted.'),
        expires: shape.date('The last day on which the waiver holds.'),
      },
      { required: ['rule', 'reason'] },
    ),
    'Findings that are accepted on purpose. The lists of all layers add up.',
  ),
  ...SECTION_SCHEMAS,
};

/** One policy file, as the schema has validated it. */
export type PolicyDocument = Fields<typeof KEYS>;
export type Waiver = TypeOf<typeof KEYS.waivers>[number];

/** The published schema. Rules that the policy or the repository declares have no fixed ids, so any is let through. */
export function policySchema(rules: readonly (ConfigurableRule & { summary: string })[]): Schema {
  const ids = rules.map(({ id }) => id);
  const selectors = unique([...ids, ...ids.map((id) => `${familyOf(id)}/*`)]);
  const openIds = ['^(custom/|documented/.*[/#.])', ...rules.flatMap(({ codes }) => codes?.source ?? [])];
  const withOptions = rules.filter(({ options = {} }) => Object.keys(options).length > 0);
  const definitionName = (id: string): string => id.replace('/', '.');
  const entryOf = ({ options = {} }: Partial<ConfigurableRule>): Schema => {
    const schemas = Object.entries(options).map(([name, option]): [string, Schema] => [
      name,
      { ...option.schema, default: option.default },
    ]);
    return shape.shortOrLong(
      ref('level'),
      shape.object({ level: ref('level'), from: ref('from'), ...Object.fromEntries(schemas) }),
    );
  };
  return shape.file('governance policy', {
    ...shape.object({
      ...KEYS,
      rules: {
        ...KEYS.rules,
        propertyNames: ref('ruleId'),
        properties: Object.fromEntries(
          rules.map((rule) => [
            rule.id,
            {
              description: rule.summary,
              allOf: [ref(withOptions.includes(rule) ? definitionName(rule.id) : 'plainRule')],
            },
          ]),
        ),
      },
    }),
    definitions: {
      level: shape.choice(LEVELS),
      from: shape.date('With `level: error`, the first day of that level, in UTC. Until then the rule warns.'),
      ruleId: {
        if: { type: 'string', pattern: openIds.join('|') },
        else: { title: 'rule', enum: selectors, $comment: '`governance explain` lists the rules.' },
      },
      plainRule: entryOf({}),
      ...Object.fromEntries(withOptions.map((rule) => [definitionName(rule.id), entryOf(rule)])),
    },
  });
}
