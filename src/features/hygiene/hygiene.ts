import { groupBy } from '../../base/collections.js';
import { describeError, EXIT, type ExitCode, GovernanceError } from '../../base/errors.js';
import { choiceHint, count } from '../../base/words.js';
import { compareFindings, type FailOn, fails, type Finding, tally } from '../../findings/finding.js';
import { inheritedFromBase } from '../../findings/since-base.js';
import type { Project } from '../../project/project.js';
import type { LintContext, Linter, Problem } from './linter.js';

const LINTERS: Record<string, () => Promise<Linter>> = {
  markdown: async () => (await import('./markdown.js')).lintMarkdown,
  links: async () => (await import('./links.js')).lintLinks,
  shell: async () => (await import('./shell.js')).lintShell,
  workflows: async () => (await import('./workflows.js')).lintWorkflows,
};

export interface HygieneRequest {
  only: readonly string[];
  skip: readonly string[];
  failOn: FailOn;
  /** Where the change left its base. What that had already does not count. */
  base?: Project;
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

/** A check that cannot run does not keep the others from reporting. */
export async function checkHygiene(context: LintContext, request: HygieneRequest): Promise<HygieneReport> {
  const chosen = chosenChecks(request);
  const report: HygieneReport = { schemaVersion: 1, checks: [], findings: [], notes: [] };
  for (const [name, load] of Object.entries(LINTERS)) {
    const outcome = chosen.includes(name)
      ? await runLinter(await load(), context, report, request)
      : ({ status: 'skipped', files: 0, reason: 'It was left out.' } as const);
    report.checks.push({ name, ...outcome });
  }
  report.findings.sort(compareFindings);
  const { baselined } = tally(report.findings);
  if (baselined > 0) report.notes.push(`The base already had ${count(baselined, 'finding')}, not counted here.`);
  return report;
}

export function exitCodeOfHygiene({ checks }: HygieneReport): ExitCode {
  if (checks.some(({ status }) => status === 'error')) return EXIT.couldNotRun;
  return checks.some(({ status }) => status === 'failed') ? EXIT.failed : EXIT.passed;
}

function chosenChecks({ only, skip }: HygieneRequest): string[] {
  const names = Object.keys(LINTERS);
  const stranger = [...only, ...skip].find((name) => !names.includes(name));
  if (stranger !== undefined)
    throw new GovernanceError(`Unknown check "${stranger}".`, { hint: choiceHint(stranger, names) });
  const chosen = (only.length > 0 ? only : names).filter((name) => !skip.includes(name));
  if (chosen.length === 0) throw new GovernanceError('Every check is left out.', { hint: 'Skip fewer of them.' });
  return chosen;
}

async function runLinter(
  lint: Linter,
  context: LintContext,
  report: HygieneReport,
  { failOn, base }: HygieneRequest,
): Promise<Omit<CheckOutcome, 'name'>> {
  try {
    const { files, problems, notes = [] } = await lint(context);
    const findings = await findingsOf(problems, context.project);
    if (base && findings.length > 0) await markInherited(findings, lint, context, base);
    report.findings = report.findings.concat(findings);
    report.notes.push(...notes);
    if (files === 0) return { status: 'skipped', files, reason: 'There is no such file.' };
    return { status: findings.some((finding) => fails(finding, failOn)) ? 'failed' : 'passed', files };
  } catch (error) {
    if (!(error instanceof GovernanceError)) throw error;
    return { status: 'error', files: 0, reason: `${describeError(error)} ${error.hint ?? ''}`.trimEnd() };
  }
}

async function findingsOf(problems: readonly Problem[], { snapshot }: Project): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [path, group] of groupBy(problems, (problem) => problem.path ?? '')) {
    const lines = ((await snapshot.text(path)) ?? '').split(/\r?\n/);
    for (const problem of group) {
      const surroundings = lines[(problem.line ?? 0) - 1];
      findings.push({ ...problem, status: 'new', identity: problem.message, surroundings });
    }
  }
  return findings;
}

async function markInherited(findings: Finding[], lint: Linter, head: LintContext, base: Project): Promise<void> {
  const { problems } = await lint({ project: base, env: head.env, externalLinks: false }).catch((error: unknown) => {
    // The change may be the one that repairs the base's settings.
    if (error instanceof GovernanceError) return { problems: [] };
    throw error;
  });
  const inherited = inheritedFromBase(
    { findings, files: head.project.snapshot },
    { findings: await findingsOf(problems, base), files: base.snapshot },
  );
  for (const finding of inherited) finding.status = 'baselined';
}
