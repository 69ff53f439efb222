import type { Project } from '../../project/project.js';
import type { StackId } from '../../stacks/vocabulary.js';

// The shape of checklist.yml, whose head explains the fields.

export const STANDARD_LEVELS = ['core', 'recommended', 'optional'] as const;
export const CI_SYSTEMS = ['github-actions', 'azure-devops'] as const;
export type CiSystem = (typeof CI_SYSTEMS)[number];

export const DEFAULT_COVERAGE = 80;

export interface ChecklistEvidence {
  file?: string[];
  contains?: string;
  runs?: string;
  folder?: string[];
  path?: string[];
  published?: true;
  tests?: true;
  builtin?: string;
  unless?: ChecklistEvidence;
}

export interface Advice {
  tools?: string[];
  /** The command for CI. `{minimum}` stands for the coverage threshold. */
  run?: string;
  /** The command for a repository that has this file at its root. */
  instead?: { file: string; run: string };
  evidence?: ChecklistEvidence[];
  /** It applies only to a repository with one of these. */
  when?: ChecklistEvidence[];
  /** The `standard` profile does not ask for it. */
  taste?: true;
}

export interface ChecklistItem extends Advice {
  id: string;
  title: string;
  level: (typeof STANDARD_LEVELS)[number];
  /** From 1, into `stages`. */
  stage: number;
  summary: string;
  why: string;
  judge?: 'threshold' | 'same-in-ci' | 'signs-of-linter';
  bazel?: string;
  ci?: Record<CiSystem, string>;
  stacks?: Partial<Record<StackId, Advice>>;
}

export interface Checklist {
  stages: { title: string; advice: string }[];
  items: ChecklistItem[];
}

/** The tools that meet an item for a stack, and the command that runs them in this repository. */
export function adviceFor(
  { snapshot }: Project,
  item: ChecklistItem,
  { stack, minimum }: { stack: StackId | undefined; minimum: number },
): { tools: string[]; run: string | undefined } {
  const { tools = [], run, instead } = (stack && item.stacks?.[stack]) ?? item;
  const command = instead && snapshot.has(instead.file) ? instead.run : run;
  return { tools, run: command?.replace('{minimum}', String(minimum)) };
}
