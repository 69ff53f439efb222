import { openQa } from '../../../src/features/qa/open.js';
import { renderSummary } from '../../../src/features/qa/report/summary.js';
import { renderText } from '../../../src/features/qa/report/text.js';
import { outcomesOf } from '../../../src/features/qa/result.js';
import { runQa } from '../../../src/features/qa/run.js';
import { PLAIN } from '../../../src/report/style.js';
import { openCheckout } from '../../../src/snapshot/checkout.js';
import { STOCK_SUITE } from '../../support/process.js';

export const policy = (qa) => ({ '.github/governance.yml': JSON.stringify({ qa }) });

/** Runs these steps in place of the repository's plan. `setup` commands come from its policy. */
export async function runSteps({ root }, steps, { settings = {}, env: extra = {}, ...request }: any = {}) {
  const env = { ...process.env, ...extra };
  const host = { cwd: root, env, suiteRoot: STOCK_SUITE, now: new Date(), progress() {} };
  const session = await openQa(await openCheckout(root, env), host, { directory: root, gates: ['tests'] });
  session.plan.steps = steps.map((step) => ({
    gate: 'tests',
    folder: '',
    path: [],
    uses: [],
    checks: [],
    required: true,
    ...step,
  }));
  session.plan.skips = [];
  Object.assign(session.settings, settings);
  const log = [];
  const defaults = { env, setup: true, gates: true, log: (line) => log.push(line), group: (_, work) => work() };
  const json = await runQa(session, { ...defaults, ...request });
  return { json, log, steps: outcomesOf(json), text: renderText(json, PLAIN), summary: renderSummary(json) };
}
