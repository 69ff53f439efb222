import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { reviewCoverage } from './coverage/review.js';
import { execute, type Execution, outcomeOf } from './execute.js';
import { type Outcome, type QaResult, resultOf } from './result.js';
import type { QaSession } from './session.js';
import { planSetup } from './setup.js';
import type { Step } from './step.js';

export interface RunRequest extends Omit<Execution, 'root' | 'scratch'> {
  setup: boolean;
  gates: boolean;
  dryRun?: boolean;
  /** Turns every failure into a warning. */
  advisory?: boolean;
}

export async function runQa(session: QaSession, request: RunRequest): Promise<QaResult> {
  const { plan, settings, loosened, notes } = session;
  const weigh = (step: Step): Step => ({ ...step, required: step.required && !request.advisory });
  const setup = request.setup ? planSetup(plan, settings).map(weigh) : [];
  const steps = request.gates ? plan.steps.map(weigh) : [];
  const skipped = (request.gates || plan.steps.length === 0 ? plan.skips : []).map((skip): Outcome => ({
    ...skip,
    folder: skip.folder || '.',
    status: 'skipped',
  }));
  if (request.dryRun)
    return resultOf([...[...setup, ...steps].flatMap((step) => preview(step, request)), ...skipped], {
      loosened,
      notes,
    });

  const scratch = mkdtempSync(join(request.env.RUNNER_TEMP ?? tmpdir(), 'governance-qa-'));
  try {
    const execution = { ...request, root: session.root, scratch };
    const installed = await execute(setup, execution);
    if (installed.some(({ status }) => status === 'failed')) {
      const unrun = steps.map((step) => outcomeOf(step, { status: 'skipped', reason: 'Setup failed.' }));
      return resultOf([...installed, ...unrun, ...skipped], { loosened, notes });
    }
    const since = Date.now();
    const ran = await execute(steps, execution);
    const review = await reviewCoverage(
      session,
      steps.filter(({ gate }) => gate === 'tests'),
      { scratch, since },
    );
    return resultOf([...installed, ...ran, ...review.outcomes, ...skipped], {
      coverage: review.coverage,
      loosened,
      notes,
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

function preview(step: Step, { fix }: RunRequest): Outcome[] {
  const condition = step.unlessFound
    ? `${step.unlessFound} is installed`
    : step.unlessExists && `${step.unlessExists} exists`;
  const commands = fix && step.fix ? [step.fix, step.run] : [step.run];
  return commands.map((run) =>
    outcomeOf({ ...step, run }, { status: 'planned', reason: condition && `Unless ${condition}.` }),
  );
}
