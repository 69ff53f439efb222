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
  description: 'Days without activity until closing is suggested, or false.',
};

const tier = shape.object({
  stale: shape.object({
    pullRequests: days('a pull request'),
    issues: days('an issue'),
    discussions: days('a discussion'),
  }),
  suggestClosing,
  rules: {
    ...shape.record(shape.ref<Level>('level'), 'Levels for the repositories of this tier.'),
    propertyNames: shape.ref('ruleId'),
  },
});

const label = shape.object(
  {
    name: { ...shape.text(), maxLength: 50 },
    color: shape.matching('^#?[0-9a-fA-F]{6}$', 'six hexadecimal digits'),
    description: { ...shape.textOrEmpty(), maxLength: 100 },
    aliases: shape.texts('Earlier names of the label.'),
  },
  { required: ['name'] },
);

const rulesetKeys = {
  name: shape.text(),
  enforcement: shape.choice(['active', 'evaluate', 'disabled']),
  bypass_actors: shape.list(anyKeys),
  rules: shape.list(shape.object({ type: shape.text(), parameters: anyKeys }, { required: ['type'] })),
};

const ruleset = shape.object(
  { ...rulesetKeys, target: shape.choice(['branch']), conditions: anyKeys },
  { description: 'The baseline for default branches. Each key replaces that of action-templates/ruleset.json.' },
);

const refName = shape.object({ include: { ...shape.texts(), minItems: 1 }, exclude: shape.texts() });
const notHere = { not: {}, title: 'left out, as `health.repositories` and the run choose the repositories' };

const listedRuleset = shape.object(
  {
    ...rulesetKeys,
    target: shape.choice(['branch', 'tag', 'push']),
    conditions: {
      ...shape.object({ ref_name: refName }),
      patternProperties: { '^(repository|organization)_': notHere },
    },
  },
  { required: ['name', 'rules'] },
);

/** What can differ from one repository to the next. */
const settings = {
  tier: shape.choice(HEALTH_TIERS, '1 private docs, 2 private code, 3 public, 4 public with releases.'),
  tiers: shape.object(shape.each(HEALTH_TIERS, tier), {
    description: 'What each tier asks for.',
  }),
  labels: shape.list(label, 'The labels that a repository should have, in place of action-templates/labels.json.'),
  ruleset,
  rulesets: shape.list(listedRuleset, 'More rulesets, for branches, tags and pushes.'),
  settings: SETTINGS_SCHEMA,
  repair: REPAIR_SCHEMA,
};

const propertyValue: Schema<string | number | boolean> = { type: ['string', 'number', 'boolean'] };
const rules: Schema<RuleEntries> = { $ref: '#/properties/rules' };

/** An entry is for the repositories that meet each of its conditions. */
const repositoryEntry = shape.object({
  match: shape.textOrTexts('Globs of REPO or OWNER/REPO.'),
  properties: shape.record(shape.oneOrMore(propertyValue), 'Custom properties, each with the values that it may have.'),
  teams: shape.oneOrMore(shape.matching(TEAM_PATTERN, 'SLUG or ORG/SLUG'), 'Teams, one of which must have access.'),
  rules,
  ...settings,
});

export const HEALTH_SCHEMA = shape.object(
  {
    ...settings,
    suite: shape.text('The repository that holds this suite, as a glob. The default is */governance.'),
    repositories: shape.list(repositoryEntry, 'Settings for some repositories. Later entries win.'),
  },
  { description: 'How `governance health` judges. It counts only in the repository that runs the audit.' },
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
