import type { Level } from '../../policy/levels.js';

export interface Instruction {
  /** One line, with names in backticks. */
  text: string;
  /** The rule that checks it, and its level. */
  rule?: string;
  level?: Level;
}

export interface Group {
  source: 'documented' | 'custom' | 'policy' | 'checklist';
  title: string;
  note?: string;
  instructions: Instruction[];
}
