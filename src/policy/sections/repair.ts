import { type Schema, shape, type TypeOf } from '../../formats/schema.js';

const contact = (description: string): Schema<string> =>
  shape.matching('^(https://[^\\s<>{}]+|[^\\s@<>{}]+@[^\\s@<>{}]+)$', 'an email or https address', description);

const fixes: Schema<boolean | string[]> = {
  items: shape.text(),
  type: ['boolean', 'array'],
  description:
    'Propose the repairs of `governance fix` in every run: all of them, or those of the listed rules and families. `--only` cannot go beyond a list, or `false`. If left out, they are proposed only when `--only` names them.',
};

const keys = {
  files: shape.flag('Add missing community files. The default is true.'),
  shared: shape.flag(
    "When three or more repositories lack a community file, propose it once, in the owner's .github repository. The default is true.",
  ),
  contact: contact('Where vulnerabilities are reported. Without it, no SECURITY.md is written.'),
  conductContact: contact('Where misconduct is reported. The default is `contact`.'),
  codeowners: {
    ...shape.list(
      shape.matching('^@[\\w-]+(/[\\w.-]+)?$', '@login or @org/team'),
      'The owners of all files, for a new CODEOWNERS. Without it, no CODEOWNERS is written.',
    ),
    minItems: 1,
  },
  onboard: shape.texts('The starter workflows from workflows/ to add to each repository, such as `qa`.'),
  suite: shape.matching(
    '^[\\w-]+/[\\w.-]+(@\\w[\\w./-]*)?$',
    'OWNER/REPO or OWNER/REPO@REF',
    "The copy of this repository that the `onboard` workflows call. The default is `governance@v1` of the repository's owner.",
  ),
  direct: shape.list(
    shape.choice([1, 2, 3]),
    'The tiers that get a commit in place of a pull request, where the branch allows.',
  ),
  fixes,
  issues: shape.flag(
    'Keep an issue in each repository that lists its findings. If left out, only `--only issues` does so; `false` overrules that too.',
  ),
  labels: shape.flag('Create, rename and correct labels. The default is true.'),
  deleteLabels: shape.texts('Globs of labels to delete. Those that `labels` declares are never deleted.'),
  rulesets: shape.choice(
    [true, false, 'repository'],
    "Create and correct the declared rulesets. `repository` gives each repository its own, and never uses the organization's. The default is true.",
  ),
  weakenRulesets: shape.flag('Make each ruleset as declared, even where it now asks for more.'),
  deleteRulesets: shape.texts('Globs of rulesets to delete, by name. Those that are declared are never deleted.'),
  settings: shape.flag('Change the settings that `settings` declares. The default is true.'),
  weakenSettings: shape.flag('Make each setting as declared, even where it is now stricter.'),
};

export const REPAIR_SCHEMA = shape.object(keys, {
  description: 'What `governance health --mode remediate` may write.',
});

/** `health.repair`. `governance fix` heeds what concerns community files. */
export type RepairPolicy = TypeOf<typeof REPAIR_SCHEMA>;
