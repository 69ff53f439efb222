import type { Level } from '../../policy/levels.js';
import type { CustomRuleDeclaration } from '../../policy/sections/custom.js';

/** How the titles of the last groups start, which follow the code and not the rules. */
export const OBSERVED_TITLE = 'Also usual in';

export interface Instruction {
  /** One line, with names in backticks. */
  text: string;
  /** The rule that checks it, and its level. */
  rule?: string;
  level?: Level;
}

/** A custom rule that is still to be put into words. */
export interface UndescribedRule extends Omit<Instruction, 'text'> {
  declaration: CustomRuleDeclaration;
}

export interface BriefGroup {
  source: 'documented' | 'custom' | 'learned' | 'policy' | 'checklist' | 'observed';
  title: string;
  note?: string;
  instructions: Instruction[];
}

/** The groups whose words and levels are the suite's, and so may change with its version. */
export const BUILT_IN_TITLE = 'Keep these true';
export const CHECKLIST_TITLE = 'Checklist for';
