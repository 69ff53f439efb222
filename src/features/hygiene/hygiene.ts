import { unique } from '../../base/collections.js';
import { describeError, EXIT, type ExitCode, GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { choiceHint, count } from '../../base/words.js';
import { applyBaseline, readAuthority } from '../../engine/authority.js';
import { splitByCode } from '../../engine/codes.js';
import type { Subject } from '../../engine/evaluate.js';
import { judge, type Judgement } from '../../engine/judge.js';
import type { Rule } from '../../engine/rule.js';
import { type FailOn, fails, familyOf, type Finding, tally } from '../../findings/finding.js';
import { PolicyLoader } from '../../policy/load.js';
import { HYGIENE_RULES } from '../../rules/reference.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { baselineInherited, openBase, trustBase } from '../check/index.js';

export interface HygieneRequest {
  only?: readonly string[];
  skip?: readonly string[];
  failOn?: FailOn;
  /** A commit in the checkout. Its policy, baseline and attributes decide, and its findings do not count. */
  base?: string;
  externalLinks?: boolean;
  sourceToken?: string;
}

export interface CheckOutcome {
  name: string;
  status: 'passed' | 'failed' | 'skipped' | 'error';
  files: number;
  /** For `skipped` and `error`. */
  reason?: string;
}

export interface HygieneReport {
  schemaVersion: 1;
  checks: CheckOutcome[];
  findings: Finding[];
  notes: string[];
}

export interface HygieneResult {
  report: HygieneReport;
  subject: Subject;
  judgement: Judgement;
}

/** Lints a checkout under the policy that may judge it. */
export async function runHygiene(checkout: Checkout, host: Host, request: HygieneRequest = {}): Promise<HygieneResult> {
  const { snapshot, facts } = checkout;
  const chosen = chosenChecks(request);
  const loader = new PolicyLoader(host, request.sourceToken);
  const base = request.base === undefined ? undefined : await openBase(checkout, request.base);
  const head = await readAuthority(snapshot, loader);
  const trust = base && (await trustBase(head, base, loader, facts));
  const authority = trust?.authority ?? head;
  const { policy, marks } = authority;
  const subjectWith = (externalLinks = false): Subject => {
    const machine = { env: host.env, externalLinks, workTree: checkout };
    const change = base && { base: base.tip, start: base.start, head: snapshot };
    return { snapshot, facts: { ...facts, machine, change }, policy, marks, now: host.now };
  };
  const subject = subjectWith(request.externalLinks);
  const faults = new Map<string, string>();
  const rules = chosen
    .flatMap((name) => HYGIENE_RULES[name] ?? [])
    .flatMap((rule) => splitByCode(keepingFaults(rule, subject, faults), policy));
  const judgement = await judge(rules, subject);
  const { findings, unknown } = judgement;
  if (base) await baselineInherited(judgement, subjectWith(), base);
  const inherited = tally(findings).baselined;
  await applyBaseline(findings, authority, snapshot);
  const { baselined, waived } = tally(findings);
  const checks = Object.keys(HYGIENE_RULES).map((name): CheckOutcome => {
    const reason = faults.get(name);
    if (reason !== undefined) return { name, status: 'error', files: 0, reason };
    if (!chosen.includes(name)) return { name, status: 'skipped', files: 0, reason: 'It was left out.' };
    return outcomeOf(name, judgement, request.failOn ?? 'error');
  });
  const notes = [
    ...loader.notes,
    ...(trust?.notes ?? []),
    findings.some(({ status }) => status === 'new') && (base?.caveat ?? false),
    ...judgement.notes,
    ...unique(unknown.filter(({ rule }) => !faults.has(familyOf(rule))).map(({ reason }) => reason)),
    inherited > 0 && `The base already had ${count(inherited, 'finding')}, not counted here.`,
    baselined > inherited && `The baseline holds ${count(baselined - inherited, 'finding')}, not counted here.`,
    waived > 0 && `Waivers cover ${count(waived, 'finding')}, not counted here.`,
  ].filter((note) => note !== false);
  return { report: { schemaVersion: 1, checks, findings, notes }, subject, judgement };
}

/** A check that cannot run does not stop the others. An error in the base is ignored, as the change may repair it. */
const keepingFaults = (rule: Rule, { snapshot }: Subject, faults: Map<string, string>): Rule => ({
  ...rule,
  async check(context) {
    try {
      await rule.check(context);
    } catch (error) {
      if (!(error instanceof GovernanceError)) throw error;
      const reason = `${describeError(error)} ${error.hint ?? ''}`.trimEnd();
      if (context.snapshot.reader === snapshot.reader) faults.set(familyOf(rule.id), reason);
      context.leftOut(reason);
    }
  },
});

function outcomeOf(name: string, { outcomes }: Judgement, failOn: FailOn): CheckOutcome {
  const own = outcomes.filter(({ rule }) => familyOf(rule.id) === name);
  const files = Math.max(0, ...own.map((outcome) => outcome.files ?? 0));
  if (own.length === 0) return { name, status: 'skipped', files, reason: 'The policy turns it off.' };
  const failed = own.some(({ findings }) => findings.some((finding) => fails(finding, failOn)));
  if (files === 0 && !failed) return { name, status: 'skipped', files, reason: 'There is no such file.' };
  return { name, status: failed ? 'failed' : 'passed', files };
}

export function exitCodeOfHygiene({ checks, findings }: HygieneReport, failOn: FailOn): ExitCode {
  if (checks.some(({ status }) => status === 'error')) return EXIT.couldNotRun;
  return findings.some((finding) => fails(finding, failOn)) ? EXIT.failed : EXIT.passed;
}

function chosenChecks({ only = [], skip = [] }: HygieneRequest): string[] {
  const names = Object.keys(HYGIENE_RULES);
  const stranger = [...only, ...skip].find((name) => !names.includes(name));
  if (stranger !== undefined)
    throw new GovernanceError(`Unknown check "${stranger}".`, { hint: choiceHint(stranger, names) });
  const chosen = (only.length > 0 ? only : names).filter((name) => !skip.includes(name));
  if (chosen.length === 0) throw new GovernanceError('Every check is left out.', { hint: 'Skip fewer of them.' });
  return chosen;
}
