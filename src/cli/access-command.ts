import type { ExitCode } from '../base/errors.js';
import type { Host } from '../base/host.js';
import { option, type OptionValues } from '../base/options.js';
import { changeJson, isPreview, accessPlanText, totalsOfChange } from '../features/access/change/output.js';
import type { ChangeRequest } from '../features/access/change/plan.js';
import { changeAccess } from '../features/access/change/run.js';
import { exitCodeOfChange, type AccessPlan } from '../features/access/change/step.js';
import { type OWNERS_ONLY_OPTIONS, PRIVACY_OPTIONS } from '../features/access/options.js';
import { COUNTS_ONLY, openAccessSession, type AccessSession } from '../features/access/session.js';
import { findToken } from '../github/token.js';
import { PolicyLoader } from '../policy/load.js';
import type { Policy } from '../policy/policy.js';
import { visible } from '../report/safe-text.js';
import { PLAIN } from '../report/style.js';
import { type Checkout, openCheckout } from '../snapshot/checkout.js';
import type { Invocation } from './command.js';

// What the access commands share.

export const WRITE_OPTIONS = {
  yes: option.flag('Write, without asking'),
  log: option.text('FILE', 'Where to keep the log (default: under XDG_STATE_HOME)'),
  ...PRIVACY_OPTIONS,
};

export const sessionFor = async (
  options: OptionValues<typeof PRIVACY_OPTIONS>,
  host: Host,
  cache = false,
): Promise<AccessSession> =>
  openAccessSession({ token: await findToken(host.env), showPrivate: options['show-private'], cache }, host);

export const policyIn = async (directory: string, host: Host): Promise<Policy> =>
  policyOf(await openCheckout(directory, host.env), host);

export async function policyOf({ snapshot }: Checkout, host: Host): Promise<Policy> {
  const loader = new PolicyLoader(host);
  const policy = await loader.load(snapshot);
  loader.notes.forEach(host.progress);
  return policy;
}

type WriteInvocation = Invocation<typeof WRITE_OPTIONS, 'text' | 'json'> & {
  options: Partial<OptionValues<typeof OWNERS_ONLY_OPTIONS>>;
};

/** Previews, or writes after `--yes` or a confirmation on a terminal. */
export async function runChange(request: ChangeRequest, invocation: WriteInvocation): Promise<ExitCode> {
  const { options, format, host, terminal } = invocation;
  const { client, countsOnly } = await sessionFor(options, host);
  const confirm = async (plan: AccessPlan): Promise<boolean> => {
    if (options.yes || !terminal.interactive) return options.yes;
    terminal.printError(accessPlanText(plan, PLAIN));
    return /^y(es)?$/i.test((await terminal.ask('Write the planned changes? [y/N]')) ?? '');
  };
  const allowOwnersOnly = options['allow-owners-only'] ?? false;
  const result = await changeAccess(client, request, { host, confirm, allowOwnersOnly, logFile: options.log });

  if (format === 'json') terminal.printJson(changeJson(result, { countsOnly }));
  else terminal.print(countsOnly ? totalsOfChange(result) : accessPlanText(result, terminal.style));
  if (countsOnly) terminal.printError(COUNTS_ONLY);
  if (isPreview(result)) terminal.printError('Nothing was written. --yes carries out what is planned.');
  if (result.logFile) terminal.printError(`To reverse this: governance access undo ${visible(result.logFile)}`);
  return exitCodeOfChange(result);
}
