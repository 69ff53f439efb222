import { type Schema, shape, type TypeOf } from '../../formats/schema.js';
import { TEAM_PATTERN } from '../../github/traits.js';
import type { Level, RuleEntries } from '../levels.js';
import { REPAIR_SCHEMA } from './repair.js';
import { SETTINGS_SCHEMA } from './settings.js';

/** 1 private docs, 2 private code, 3 public, 4 public with releases. */
export const HEALTH_TIERS = [1, 2, 3, 4] as const;
export type Tier = (typeof HEALTH_TIERS)[number];

const days = (what: string): Schema<number> => shape.integer(`Days without activity until ${what} is stale.`, 1);
const anyKeys: Schema<Record<string, unknown>> = { type: 'object' };

const suggestClosing: Schema<number | false> = {
  if: { type: 'boolean' },
  then: shape.choice([false]),
  else: shape.integer(undefined, 1),
  description: 'Days without activity until closing is suggested. `false` never suggests it.',
};

const tier = shape.object(
  {
    stale: shape.object(
      {
        pullRequests: days('a pull request'),
        issues: days('an issue'),
        discussions: days('a discussion'),
      },
      { description: 'When open work is reported as stale.' },
    ),
    suggestClosing,
    rules: {
      ...shape.record(shape.ref<Level>('level'), 'Levels for the repositories of this tier.'),
      propertyNames: shape.ref('ruleId'),
    },
  },
  { description: 'What that tier asks for.' },
);

const label = shape.object(
  {
    name: { ...shape.text("The label's name."), maxLength: 50 },
    color: shape.matching('^#?[0-9a-fA-F]{6}$', 'six hexadecimal digits', 'Its colour.'),
    description: { ...shape.textOrEmpty('Its description.'), maxLength: 100 },
    aliases: shape.texts('Earlier names. A repair renames a label that has one of them.'),
  },
  { required: ['name'] },
);

const rulesetKeys = {
  name: shape.text("The ruleset's name on GitHub."),
  enforcement: shape.choice(['active', 'evaluate', 'disabled'], 'Whether GitHub enforces it. The default is `active`.'),
  bypass_actors: shape.list(anyKeys, "Who may bypass it, in GitHub's format. If left out, it keeps those that it has."),
  rules: shape.list(
    shape.object(
      {
        type: shape.text("GitHub's name for the rule, such as `pull_request`."),
        parameters: { ...anyKeys, description: "The rule's parameters, in GitHub's format." },
      },
      { required: ['type'] },
    ),
    'What it requires or forbids.',
  ),
};

const ruleset = shape.object(
  {
    ...rulesetKeys,
    target: shape.choice(['branch'], 'What it protects.'),
    conditions: { ...anyKeys, description: "The branches that it covers, in GitHub's format." },
  },
  {
    description:
      'The protection that default branches should have. Each key that you set replaces the same key of action-templates/ruleset.json.',
  },
);

const refName = shape.object(
  {
    include: { ...shape.texts('Patterns of refs to cover, such as `refs/tags/v*`.'), minItems: 1 },
    exclude: shape.texts('Patterns of refs to leave out.'),
  },
  { description: 'The default is the default branch, or all tags. A push ruleset has none.' },
);
const notHere = { not: {}, title: 'left out, as `health.repositories` and the run choose the repositories' };

const listedRuleset = shape.object(
  {
    ...rulesetKeys,
    target: shape.choice(['branch', 'tag', 'push'], 'What it protects. The default is `branch`.'),
    conditions: {
      ...shape.object({ ref_name: refName }, { description: 'The branches or tags that it covers.' }),
      patternProperties: { '^(repository|organization)_': notHere },
    },
  },
  { required: ['name', 'rules'] },
);

/** What can differ from one repository to the next. */
const settings = {
  tier: shape.choice(
    HEALTH_TIERS,
    'How much is asked of a repository, in place of the detected tier: 1 private docs, 2 private code, 3 public, 4 public with releases.',
  ),
  tiers: shape.object(shape.each(HEALTH_TIERS, tier), {
    description: 'Changes to the defaults of each tier.',
  }),
  labels: shape.list(label, 'The labels that a repository should have, in place of action-templates/labels.json.'),
  ruleset,
  rulesets: shape.list(listedRuleset, 'More rulesets, for branches, tags and pushes. Each needs `name` and `rules`.'),
  settings: SETTINGS_SCHEMA,
  repair: REPAIR_SCHEMA,
};

const propertyValue: Schema<string | number | boolean> = { type: ['string', 'number', 'boolean'] };
const rules: Schema<RuleEntries> = {
  $ref: '#/properties/rules',
  description: 'Levels and options for these repositories, written as in the top `rules`. They count in audits only.',
};

/** An entry is for the repositories that meet each of its conditions. */
const repositoryEntry = shape.object({
  match: shape.textOrTexts('Globs of `REPO` or `OWNER/REPO`, one of which the name must match.'),
  properties: shape.record(
    shape.oneOrMore(propertyValue),
    'Custom properties of GitHub, each with the values of which the repository must have one.',
  ),
  teams: shape.oneOrMore(shape.matching(TEAM_PATTERN, 'SLUG or ORG/SLUG'), 'Teams, one of which must have access.'),
  rules,
  ...settings,
});

export const HEALTH_SCHEMA = shape.object(
  {
    ...settings,
    suite: shape.text(
      "Your organization's copy of this repository, as a glob. An audit finds the workflows that call it by this. The default is `*/governance`.",
    ),
    repositories: shape.list(
      repositoryEntry,
      'Other settings for some repositories. An entry applies to those that meet all of its `match`, `properties` and `teams`. Later entries win.',
    ),
  },
  {
    description: 'What `governance health` expects and repairs. It counts only in the repository that runs the audit.',
  },
);

export type HealthSection = TypeOf<typeof HEALTH_SCHEMA>;
export type HealthSettings = Pick<HealthSection, keyof typeof settings>;
export type RepositoryEntry = TypeOf<typeof repositoryEntry>;
export type TierPolicy = TypeOf<typeof tier>;
export type LabelPolicy = TypeOf<typeof label>;
/** The whole body of a ruleset, as GitHub's REST API and its import page take it. */
export type RulesetPolicy = Required<Omit<TypeOf<typeof ruleset>, 'bypass_actors' | 'target'>> &
  Pick<ListedRulesetPolicy, 'bypass_actors'> & { target: NonNullable<ListedRulesetPolicy['target']> };
export type ListedRulesetPolicy = TypeOf<typeof listedRuleset>;
