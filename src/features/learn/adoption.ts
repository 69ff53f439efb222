import { count, listOf } from '../../base/words.js';
import { previewChanges } from '../../changes/preview.js';
import * as md from '../../report/markdown.js';
import type { NamedLearned } from './compare.js';
import type { Tightening } from './tighten.js';

export interface Adoption extends Tightening {
  /** The ids of the new rules. */
  rules: string[];
}

export interface LearnedRepository extends NamedLearned {
  adoption?: Adoption;
}

/** What an adoption does, as Markdown. `verb` starts the sentence. */
export function describeAdoption({ rules, baselined, locked, changes }: Adoption, verb: string): string {
  if (rules.length === 0) return 'There is no new rule to add.';
  const files = listOf(changes.map(({ path }) => md.code(path)));
  return md.blocks(
    `${verb} ${files}: ${count(rules.length, 'new rule')}, with ${count(baselined, 'finding')} baselined.`,
    locked > 0 && `The policy locks these rules, so ${count(locked, 'finding')} cannot be baselined.`,
  );
}

export const adoptionJson = ({ name, adoption }: LearnedRepository): object => ({
  repository: name,
  rules: adoption?.rules,
  baselined: adoption?.baselined,
  locked: adoption?.locked,
  files: adoption?.changes.map(({ path }) => path),
});

export function adoptionMarkdown({ name, adoption }: LearnedRepository, dryRun: boolean): string | undefined {
  if (!adoption) return undefined;
  const { changes } = adoption;
  return md.blocks(
    `# Policy of ${md.text(name)}`,
    describeAdoption(adoption, dryRun ? 'Would write' : 'Wrote'),
    dryRun && changes.length > 0 && md.codeBlock(previewChanges(changes), 'diff'),
  );
}
