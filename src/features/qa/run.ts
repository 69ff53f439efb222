import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GovernanceError } from '../../base/errors.js';
import { cacheFolder, type Host } from '../../base/host.js';
import { withInterrupts } from '../../base/interrupts.js';
import { writeResultFile } from '../../base/result-file.js';
import { listOf } from '../../base/words.js';
import { coverageBadge } from './coverage/badge.js';
import { watchCoverage } from './coverage/review.js';
import { type Execution, resultOfStep, settledVerdict, StepRunner } from './execute.js';
import { type QaResult, resultOf, type StepResult } from './result.js';
import { Services, serviceText } from './services.js';
import type { QaSession } from './session.js';
import { planSetup } from './setup.js';
import type { Step } from './step.js';
import { discardDamagedTools } from './tool-cache.js';

export interface RunRequest extends Omit<Execution, 'root' | 'snapshot' | 'scratch' | 'signal'> {
  setup: boolean;
  gates: boolean;
  dryRun?: boolean;
  /** Turns every failure into a warning. */
  advisory?: boolean;
  /** Starts the policy's services, as GitHub does for a job. */
  services?: boolean;
  /** Where to write the coverage badge and a release's files, from the host's folder. */
  products?: { host: Host; badge?: string; releaseFolder?: string };
}

interface Work {
  setup: Step[];
  steps: Step[];
}

type Findings = Pick<QaResult, 'coverage' | 'release' | 'notes'> & { results: StepResult[] };

export async function runQa(session: QaSession, request: RunRequest): Promise<QaResult> {
  const { plan, settings, loosened } = session;
  const weigh = (step: Step): Step => ({
    ...step,
    required: step.required && (!request.advisory || session.release !== undefined),
  });
  const work = {
    setup: request.setup ? planSetup(plan, settings).map(weigh) : [],
    steps: request.gates ? plan.steps.map(weigh) : [],
  };
  const skipped = (request.gates || plan.steps.length === 0 ? plan.skips : []).map((skip): StepResult => ({
    ...skip,
    folder: skip.folder || '.',
    status: 'skipped',
  }));
  const { results, coverage, release, notes } = request.dryRun
    ? preview(session, work, request)
    : await withInterrupts((signal) => runAndClearUp(session, work, { ...request, signal }));
  const { products } = request;
  if (products?.badge !== undefined && request.gates && !request.dryRun)
    writeResultFile(products.badge, coverageBadge(coverage, settings.coverage?.floor), products.host);
  return resultOf([...results, ...skipped], { coverage, release, loosened, notes: [...session.notes, ...notes] });
}

async function runAndClearUp(
  session: QaSession,
  work: Work,
  request: RunRequest & Pick<Execution, 'signal'>,
): Promise<Findings> {
  const { root, project, plan } = session;
  const { products } = request;
  const building =
    session.release &&
    products &&
    request.gates &&
    (await import('./release/files.js')).startRelease(session.release, products);
  const env = { ...request.env, ...(building && { RELEASE_ASSETS: building.assets }) };
  const scratch = mkdtempSync(join(request.env.RUNNER_TEMP || tmpdir(), 'governance-qa-'));
  const runner = new StepRunner({ ...request, env, root, snapshot: project.snapshot, scratch });
  const services = new Services(request);
  try {
    const started = (await services.start(request.services ? servicesFor(session, work) : [])).map(
      (verdict): StepResult => ({ gate: 'setup', folder: plan.scope || '.', ...verdict }),
    );
    const recordTools = discardDamagedTools(cacheFolder(request.env, 'tools'), work.setup);
    const prepared = [...started, ...(hasFailed(started) ? work.setup.map(unrun) : await runner.run(work.setup))];
    if (!request.signal.aborted && prepared.every(({ status }) => status === 'passed' || status === 'skipped'))
      recordTools();
    const findings = hasFailed(prepared)
      ? { results: work.steps.map(unrun), notes: [] }
      : await runGates(session, work.steps, runner);
    if (request.signal.aborted)
      throw new GovernanceError(`The run was interrupted by ${String(request.signal.reason)}.`);
    // In a job, the runner hands the variables on.
    const losesExports = runner.hasExports && !request.env.GITHUB_ENV;
    const isLost = runner.hasLeftovers || losesExports || started.some(({ status }) => status === 'passed');
    const lost =
      'The servers and variables that setup provided end with this run. `governance qa --setup` runs setup and the gates together.';
    const notes = [...findings.notes, ...(!request.gates && isLost ? [lost] : [])];
    const results = [...prepared, ...findings.results];
    const release = building && !hasFailed(results) ? building.keep(plan.steps, scratch) : undefined;
    return { ...findings, results, release, notes };
  } finally {
    runner.end();
    await services.remove();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function runGates(session: QaSession, steps: readonly Step[], runner: StepRunner): Promise<Findings> {
  const tests = steps.filter(({ gate, fault }) => gate === 'tests' && fault === undefined);
  const review = watchCoverage(session, tests, runner.execution.scratch);
  const ran = await runner.run(steps);
  const { results, ...rest } = await review();
  return { results: [...ran, ...results], ...rest };
}

const hasFailed = (results: readonly StepResult[]): boolean => results.some(({ status }) => status === 'failed');

const unrun = (step: Step): StepResult =>
  resultOfStep(step, settledVerdict(step, { CI: 'true' }) ?? { status: 'skipped', reason: 'Setup failed.' });

/** The tests and the repository's own commands may need them. The linters and audits that we choose do not. */
function servicesFor({ settings }: QaSession, { setup, steps }: Work) {
  const mayNeed = ({ gate, run, fault }: Step): boolean => !fault && (gate === 'tests' || typeof run === 'string');
  return [...setup, ...steps].some(mayNeed) ? Object.entries(settings.services ?? {}) : [];
}

function preview(session: QaSession, work: Work, { fix, env }: RunRequest): Findings {
  const results = [...work.setup, ...work.steps].flatMap((step) => {
    const settled = settledVerdict(step, env);
    if (settled) return resultOfStep(step, settled);
    const condition = step.unlessFound
      ? `${step.unlessFound} is installed`
      : step.unlessExists && `${step.unlessExists} exists`;
    const commands = fix && step.fix ? [step.fix, step.run] : [step.run];
    return commands.map((run) =>
      resultOfStep({ ...step, run }, { status: 'planned', reason: condition && `Unless ${condition}.` }),
    );
  });
  const services = servicesFor(session, work).map(serviceText);
  const notes = services.length > 0 ? [`These services are expected: ${listOf(services)}.`] : [];
  return { results, release: session.release, notes };
}
