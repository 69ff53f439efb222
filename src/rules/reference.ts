import { POLICY_RULES } from '../engine/policy-rules.js';
import type { Rule, RuleInfo } from '../engine/rule.js';
import { ACCESS_RULES } from './access/rules.js';
import { CONVENTION_RULES, HEALTH_RULES } from './catalog.js';
import { LINKS_RULES } from './links/rules.js';
import { markdownlint } from './markdown/rules.js';
import { ORGANIZATION_RULES } from './settings/organization.js';
import { SETTINGS_RULES } from './settings/rules.js';
import { shellcheck } from './shell/rules.js';
import { workflowSyntax } from './workflows/syntax.js';

/** The rules that `hygiene` runs, by family, which is also the name of the check. */
export const HYGIENE_RULES: Readonly<Record<string, readonly Rule[]>> = {
  markdown: [markdownlint],
  links: LINKS_RULES,
  shell: [shellcheck],
  workflows: [workflowSyntax],
};

/** Every built-in rule, for `explain`, the rule reference and the policy schema. */
export const ALL_RULES: readonly RuleInfo[] = [
  ...HEALTH_RULES,
  ...SETTINGS_RULES,
  ...ORGANIZATION_RULES,
  ...CONVENTION_RULES,
  ...Object.values(HYGIENE_RULES).flat(),
  ...ACCESS_RULES,
  ...POLICY_RULES,
];
