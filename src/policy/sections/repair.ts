import { type Schema, shape, type TypeOf } from '../../formats/schema.js';

const contact = (description: string): Schema<string> =>
  shape.matching('^(https://[^\\s<>{}]+|[^\\s@<>{}]+@[^\\s@<>{}]+)$', 'an email or https address', description);

const fixes: Schema<boolean | string[]> = {
  items: shape.text(),
  type: ['boolean', 'array'],
  description:
    'Propose what `governance fix` repairs: all of it, or that of these rules and families. The default is to do so only when `only` asks.',
};

const keys = {
  files: shape.flag('Add missing community files. The default is true.'),
  shared: shape.flag("Propose a file that three or more lack in the owner's .github repository. The default is true."),
  contact: contact('Where vulnerabilities are reported. Without it, no SECURITY.md is written.'),
  conductContact: contact('Where misconduct is reported. The default is `contact`.'),
  codeowners: {
    ...shape.list(
      shape.matching('^@[\\w-]+(/[\\w.-]+)?$', '@login or @org/team'),
      'Who owns `*`. Without it, no CODEOWNERS is written.',
    ),
    minItems: 1,
  },
  onboard: shape.texts('The starters from workflows/ that each repository should call, such as qa.'),
  suite: shape.matching(
    '^[\\w-]+/[\\w.-]+(@\\w[\\w./-]*)?$',
    'OWNER/REPO or OWNER/REPO@REF',
    "The suite that those starters call. The default is the repository's own OWNER/governance@v1.",
  ),
  direct: shape.list(
    shape.choice([1, 2, 3]),
    'The tiers that get a commit in place of a pull request, where the branch allows.',
  ),
  fixes,
  issues: shape.flag(
    "Keep an issue on a repository's findings, for its code owners. The default is only with `--only issues`.",
  ),
  labels: shape.flag('Create, rename and correct labels. The default is true.'),
  deleteLabels: shape.texts('Globs of labels to delete. Those that `labels` declares are never deleted.'),
  rulesets: shape.choice(
    [true, false, 'repository'],
    'Reconcile the rulesets. `repository` never uses an organization ruleset. The default is true.',
  ),
  weakenRulesets: shape.flag('Make each ruleset as declared, even where it now asks for more.'),
  deleteRulesets: shape.texts('Globs of rulesets to delete, by name. Those that are declared are never deleted.'),
  settings: shape.flag('Change the settings that `settings` declares. The default is true.'),
  weakenSettings: shape.flag('Make each setting as declared, even where it is now stricter.'),
};

export const REPAIR_SCHEMA = shape.object(keys, { description: 'What the remediate mode may write.' });

/** `health.repair`. `governance fix` heeds what concerns community files. */
export type RepairPolicy = TypeOf<typeof REPAIR_SCHEMA>;
