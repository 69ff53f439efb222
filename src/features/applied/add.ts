import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { baseName } from '../../base/paths.js';
import { editText, readableText } from '../../base/text.js';
import { type FileChange, planWrite } from '../../changes/change.js';
import { writeChanges } from '../../changes/work-tree.js';
import { appendInYaml } from '../../formats/yaml-edit.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { type ApplyOptions, applyPlan, type ApplyRun } from './apply.js';
import { type ConventionsConfig, parseDocument } from './plan/document.js';
import { type ConventionPlan, resolvePlan } from './plan/plan.js';

export interface Addition {
  added: string[];
  present: string[];
  config: ConventionsConfig & { bytes: Buffer };
}

type PlannedAddition = { addition: Addition; plan: ConventionPlan; changes: FileChange[] };

/** The edit that adds `paths`, and the plan that results. It fails if any of them does not resolve. */
export async function planAdd(
  checkout: Checkout,
  config: ConventionsConfig,
  paths: readonly string[],
  host: Host,
): Promise<PlannedAddition> {
  if (!config.isInside) {
    throw new GovernanceError(`${config.path} is outside the repository.`, { hint: 'Add the path to it by hand.' });
  }
  const addition = planAddition(config, paths);
  const plan = await resolvePlan(checkout, addition.config, host);
  const path = (await checkout.snapshot.resolve(config.path))?.path ?? config.path;
  return { addition, plan, changes: await planWrite(checkout.snapshot, path, addition.config.bytes) };
}

/** The top-level file with `paths` at the end of its list. Every other line stays as it is. */
export function planAddition(config: ConventionsConfig, paths: readonly string[]): Addition {
  const bytes = config.bytes ?? Buffer.alloc(0);
  const text = readableText(bytes);
  const { conventions = [] } = parseDocument(bytes, config.path);
  const wanted = unique(paths.map((path) => path.trim()));
  const present = wanted.filter((path) => conventions.some((reference) => reference.path === path));
  const added = wanted.filter((path) => !present.includes(path));
  if (added.length === 0) return { added, present, config: { ...config, bytes } };

  const edited = appendInYaml(
    text,
    ['conventions'],
    added.map((path) => ({ path })),
  );
  if (edited === undefined) {
    throw new GovernanceError('The list of conventions is written in a way that cannot be added to safely.', {
      place: { path: config.path },
      hint: 'Add the path by hand.',
    });
  }
  return { added, present, config: { ...config, bytes: editText(bytes, () => edited) } };
}

/** Writes the file or, with `next`, commits it, and runs the plan if that is `apply`. Only those two give a run. */
export async function carryOutAdd(
  checkout: Checkout,
  { addition: { added }, plan, changes }: PlannedAddition,
  host: Host,
  { next, ...options }: ApplyOptions & { next?: 'commit' | 'apply' },
): Promise<ApplyRun | undefined> {
  if (!next) {
    if (!options.dryRun) await writeChanges(checkout, changes, host.progress);
    return undefined;
  }
  const message = added.length === 1 ? `Add convention ${added.join()}` : 'Add repository conventions';
  const names = added.map((path) => baseName(path.replace(/\/*(@[^@]*)?$/, '')).replace(/\W+/g, '-'));
  // An addition gets a branch of its own, as the scheduled run would replace it on the usual one.
  const purpose = added.length > 0 ? `add-${names.join('-').slice(0, 60)}` : undefined;
  const conventions = next === 'apply' ? plan.conventions : [];
  return applyPlan(checkout, { ...plan, conventions }, host, { ...options, purpose, first: { message, changes } });
}
