import type { RepairContext, Rule } from '../../src/engine/rule.js';
import { Policy } from '../../src/policy/policy.js';
import { projectOf, runRules } from './rules.js';

/** The files after one rule's repair, with what it skipped and whether applying its edits again changes nothing. */
export async function repairWith(rule: Rule, files: Record<string, string>) {
  const project = projectOf(files);
  const { findings } = await runRules(rule, files);
  const skipped: string[] = [];
  const context = { project, snapshot: project.snapshot, options: {}, policy: new Policy([]), now: new Date(0) };
  const skip = (reason: string) => skipped.push(reason);
  // A repair that needs more of its context is tested through `fix`.
  const edits = await rule.repair!({ ...context, findings, skip } as unknown as RepairContext<never>);
  const after = { ...files };
  for (const edit of edits) after[edit.path] = edit.apply(after[edit.path] ?? '');
  return { after, skipped, settled: edits.every((edit) => edit.apply(after[edit.path]!) === after[edit.path]) };
}
