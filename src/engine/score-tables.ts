import { familyOf, type Severity } from '../findings/finding.js';
import { type Dimension, DIMENSIONS } from '../findings/score.js';

/** Rule ids and families; a rule's own entry wins over its family's. Rules that are not here are not scored. */
const SCORED: Record<Dimension, string[]> = {
  community: ['community', 'profile', 'ownership', 'labels', 'activity'],
  ci: [
    'workflows',
    'protection',
    'settings',
    'activity/failing-ci',
    'standards/ci',
    'standards/linter',
    'standards/formatter',
    'standards/tests',
  ],
  security: [
    'security',
    'settings/security',
    'deps',
    'community/security',
    'community/security-contact',
    'artifacts/committed',
    'artifacts/credentials',
    'protection/code-scanning',
    'protection/dependency-review',
  ],
  agents: ['agents'],
};

const DIMENSION_OF = new Map(DIMENSIONS.flatMap((name) => SCORED[name].map((rules) => [rules, name] as const)));

export const dimensionOf = (rule: string): Dimension | undefined =>
  DIMENSION_OF.get(rule) ?? DIMENSION_OF.get(familyOf(rule));

type Costs = Record<Severity, number>;
const costs = (info: number, warning: number, error: number): Costs => ({ info, warning, error });

const USUAL_COSTS = costs(0.5, 3, 6);

/** The faults that an engineer would put first. */
export const HIGHER_COSTS: Record<string, Costs> = {
  'artifacts/credentials': costs(2, 15, 40),
  'deps/runtime-eol': costs(1, 30, 35),
  'standards/ci': costs(4, 20, 25),
  'protection/default-branch': costs(3, 15, 20),
  'security/alerts-enabled': costs(2, 10, 15),
  'security/open-alerts': costs(1, 5, 12),
  'deps/lockfile': costs(1, 6, 12),
  'workflows/script-injection': costs(1, 5, 12),
  'activity/failing-ci': costs(1, 5, 10),
  'artifacts/committed': costs(1, 4, 10),
  'community/readme': costs(1, 5, 10),
  'standards/tests': costs(4, 6, 10),
  'agents/instructions': costs(2, 5, 10),
};

/** The points that a rule's worst finding costs, at the default weights. */
export const costOf = (rule: string, severity: Severity): number => (HIGHER_COSTS[rule] ?? USUAL_COSTS)[severity];

/**
 * Rules that ask for something to exist, each with the rules and families that have nothing to judge until it does.
 * Doing a thing badly must cost no more than not doing it. No rule is under two of them.
 */
export const PREREQUISITES: Record<string, string[]> = {
  'protection/default-branch': ['protection'],
  'security/alerts-enabled': ['security/open-alerts'],
  'standards/ci': ['workflows', 'activity/failing-ci'],
  'community/readme': ['community/readme-purpose', 'community/readme-usage'],
  'community/security': ['community/security-contact'],
  'community/code-of-conduct': ['community/conduct-contact'],
  'community/contributing': ['community/contributing-targets'],
  'community/issue-templates': ['community/valid-templates'],
  'community/changelog': ['activity/changelog-behind'],
  'ownership/codeowners': ['ownership'],
};

/** The same, where the later rule keeps its full cost. */
const REVEALS: Record<string, string[]> = {
  'artifacts/unparsable': ['workflows', 'deps', 'standards'],
  'security/codeql': ['protection/code-scanning'],
  'deps/runtime-declared': ['deps/runtime-eol', 'deps/runtime-mismatch'],
  'standards/ci': ['ownership/workflows', 'deps/update-bot', 'protection/dependency-review'],
};

const keysNaming = (table: Record<string, string[]>, rule: string): string[] =>
  Object.keys(table).filter((key) => key !== rule && table[key]?.some((one) => one === rule || one === familyOf(rule)));

export const prerequisiteOf = (rule: string): string | undefined => keysNaming(PREREQUISITES, rule)[0];

/** The rules whose findings can keep those of `rule` from being seen. */
export const hidersOf = (rule: string): string[] =>
  [PREREQUISITES, REVEALS].flatMap((table) => keysNaming(table, rule));
