import { type Schema, shape } from '../../formats/schema.js';
import type { Level } from '../levels.js';
import { REPAIR_SCHEMA, type RepairPolicy } from './repair.js';

/** 1 private docs, 2 private code, 3 public, 4 public with releases. */
export const TIERS = [1, 2, 3, 4] as const;
export type Tier = (typeof TIERS)[number];

export interface LabelPolicy {
  name: string;
  color?: string;
  description?: string;
  /** Earlier names. A label with one of them is renamed, and so keeps its issues. */
  aliases?: string[];
}

/** The body of a ruleset, as GitHub's REST API and its import page take it. */
export interface RulesetPolicy {
  name: string;
  target: string;
  enforcement: string;
  conditions: Record<string, unknown>;
  bypass_actors?: Record<string, unknown>[];
  rules: { type: string; parameters?: Record<string, unknown> }[];
}

export interface TierPolicy {
  /** Days without activity until something is stale. */
  stale?: { pullRequests?: number; issues?: number; discussions?: number };
  /** Days without activity until closing is suggested; false never suggests it. */
  suggestClosing?: number | false;
  rules?: Record<string, Level>;
}

/** What can differ from one repository to the next. */
export interface HealthSettings {
  tier?: Tier;
  tiers?: Partial<Record<Tier, TierPolicy>>;
  labels?: LabelPolicy[];
  ruleset?: Partial<RulesetPolicy>;
  repair?: RepairPolicy;
}

/** It counts only in the policy of the repository that runs the audit. */
export interface HealthSection extends HealthSettings {
  suite?: string;
  repositories?: (HealthSettings & { match: string | string[] })[];
}

const days = (what: string): Schema => shape.integer(`Days without activity until ${what} is stale.`, 1);
const anyKeys: Schema = { type: 'object' };

const tier = shape.object({
  stale: shape.object({
    pullRequests: days('a pull request'),
    issues: days('an issue'),
    discussions: days('a discussion'),
  }),
  suggestClosing: {
    if: { type: 'boolean' },
    then: { enum: [false] },
    else: shape.integer(undefined, 1),
    description: 'Days without activity until closing is suggested, or false.',
  },
  rules: {
    ...shape.record({ $ref: '#/definitions/level' }, 'Levels for the repositories of this tier.'),
    propertyNames: { $ref: '#/definitions/ruleId' },
  },
});

const label = shape.object(
  {
    name: { ...shape.text(), maxLength: 50 },
    color: shape.matching('^#?[0-9a-fA-F]{6}$', 'six hexadecimal digits'),
    description: { type: 'string', maxLength: 100 },
    aliases: shape.texts('Earlier names of the label.'),
  },
  { required: ['name'] },
);

const ruleset = shape.object(
  {
    name: shape.text(),
    target: shape.choice(['branch']),
    enforcement: shape.choice(['active', 'evaluate', 'disabled']),
    conditions: anyKeys,
    bypass_actors: shape.list(anyKeys),
    rules: shape.list(shape.object({ type: shape.text(), parameters: anyKeys }, { required: ['type'] })),
  },
  { description: 'The baseline for default branches. Each key replaces that of action-templates/ruleset.json.' },
);

const settings: Record<keyof HealthSettings, Schema> = {
  tier: { enum: TIERS, description: '1 private docs, 2 private code, 3 public, 4 public with releases.' },
  tiers: shape.object(Object.fromEntries(TIERS.map((each) => [each, tier])), {
    description: 'What each tier asks for.',
  }),
  labels: shape.list(label, 'The labels that a repository should have, in place of action-templates/labels.json.'),
  ruleset,
  repair: REPAIR_SCHEMA,
};

export const HEALTH_SCHEMA: Schema = shape.object(
  {
    ...settings,
    suite: shape.text('The repository that holds this suite, as a glob. The default is */governance.'),
    repositories: shape.list(
      shape.object({ match: shape.textOrTexts('Globs of REPO or OWNER/REPO.'), ...settings }, { required: ['match'] }),
      'Settings for some repositories. Later entries win.',
    ),
  },
  { description: 'How `governance health` judges. It counts only in the repository that runs the audit.' },
);
