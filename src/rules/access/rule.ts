import { UnknownFact } from '../../base/fact.js';
import type { Problem, RuleInfo } from '../../engine/rule.js';
import type { OptionDefinitions, OptionsOf } from '../../policy/rule-options.js';
import type { AccessDeclaration } from './model/declared.js';
import type { Owner, RepositoryWithOwner } from './model/model.js';

export type AccessProblem = Pick<Problem, 'message' | 'fix' | 'subject' | 'login'>;

interface Context<Options> {
  options: Options;
  now: Date;
  report: (problem: AccessProblem) => void;
}

export interface RepositoryContext<Options> extends Context<Options>, RepositoryWithOwner {
  declaration: AccessDeclaration;
}

export interface OwnerContext<Options> extends Context<Options> {
  owner: Owner;
  /** Whether the person can reach what is being audited. */
  concerns: (login: string) => boolean;
}

/** Pure. What is true of a whole organization is judged once, and not again for each of its repositories. */
export interface AccessRule<Definitions extends OptionDefinitions = OptionDefinitions> extends RuleInfo {
  options?: Definitions;
  checkRepository?(context: RepositoryContext<OptionsOf<Definitions>>): void;
  checkOrganization?(context: OwnerContext<OptionsOf<Definitions>>): void;
}

export function defineAccessRule<Definitions extends OptionDefinitions>(rule: AccessRule<Definitions>): AccessRule {
  return rule;
}

/** Ends the rule as unknown if there is a gap. What it has reported until then stands. */
export function requireNo(gap: string | undefined): void {
  if (gap !== undefined) throw new UnknownFact(gap);
}
