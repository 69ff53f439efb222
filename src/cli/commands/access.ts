import { EXIT, type ExitCode } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { option, type OptionValues } from '../../base/options.js';
import { describeUpdate } from '../../changes/baseline.js';
import { readBaseline } from '../../engine/authority.js';
import { auditAccess } from '../../features/access/audit/audit.js';
import { acceptFindings } from '../../features/access/audit/baseline.js';
import { auditJson, countsJson, readPrevious } from '../../features/access/audit/json.js';
import { type AccessReport, exitCodeOfAudit, isComplete } from '../../features/access/audit/report.js';
import { auditText, closingText, type TextOptions } from '../../features/access/audit/text.js';
import { accessPlanText, changeJson, isPreview, totalsOfChange } from '../../features/access/change/output.js';
import type { ChangeRequest } from '../../features/access/change/plan.js';
import { changeAccess } from '../../features/access/change/run.js';
import { type AccessPlan, exitCodeOfChange } from '../../features/access/change/step.js';
import { exportYaml, runExport } from '../../features/access/export.js';
import {
  ACCESS_AUDIT_OPTIONS,
  accessSelection,
  GRANT_OPTIONS,
  grantRequest,
  OWNERS_ONLY_OPTIONS,
  PRIVACY_OPTIONS,
  RECONCILE_OPTIONS,
  REVOKE_OPTIONS,
} from '../../features/access/options.js';
import { type AccessSession, COUNTS_ONLY, openAccessSession } from '../../features/access/session.js';
import { REPOSITORY_OPTIONS } from '../../github/selection.js';
import { findToken } from '../../github/token.js';
import { PolicyLoader } from '../../policy/load.js';
import type { Policy } from '../../policy/policy.js';
import { jsonText, visible } from '../../report/safe-text.js';
import { PLAIN } from '../../report/style.js';
import { type Checkout, openCheckout } from '../../snapshot/checkout.js';
import { defineCommand, type Invocation } from '../command.js';
import { withOwnRepository } from '../own-repository.js';
import { createProgressBar } from '../progress-bar.js';

const WRITE_OPTIONS = {
  yes: option.flag('Write, without asking'),
  log: option.text('FILE', 'Where to keep the log (default: under XDG_STATE_HOME)'),
  ...PRIVACY_OPTIONS,
};

const sessionFor = async (
  options: OptionValues<typeof PRIVACY_OPTIONS>,
  host: Host,
  cache = false,
): Promise<AccessSession> =>
  openAccessSession({ token: await findToken(host.env), showPrivate: options['show-private'], cache }, host);

const policyIn = async (directory: string, host: Host): Promise<Policy> =>
  policyOf(await openCheckout(directory, host.env), host);

async function policyOf({ snapshot }: Checkout, host: Host): Promise<Policy> {
  const loader = new PolicyLoader(host);
  const policy = await loader.load(snapshot);
  loader.notes.forEach(host.progress);
  return policy;
}

type WriteInvocation = Invocation<typeof WRITE_OPTIONS, 'text' | 'json'> & {
  options: Partial<OptionValues<typeof OWNERS_ONLY_OPTIONS>>;
};

/** Previews, or writes after `--yes` or a confirmation on a terminal. */
async function runChange(request: ChangeRequest, invocation: WriteInvocation): Promise<ExitCode> {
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

export const accessAudit = defineCommand({
  description:
    'Without --repo or --owner, every access command takes the repository that DIR is a clone of. Rules, waivers and declared access come from the policy of DIR, never from what is audited.',
  options: {
    ...REPOSITORY_OPTIONS,
    ...ACCESS_AUDIT_OPTIONS,
    accept: option.flag("Record today's findings in the baseline of DIR, so that only new ones fail"),
    verbose: option.flag('List everyone in every repository, and waived findings'),
    ...PRIVACY_OPTIONS,
  },
  formats: ['text', 'json', 'markdown', 'csv', 'html', 'sarif'],
  examples: [
    'governance access audit',
    'governance access audit --repo acme/api',
    'governance access audit --owner acme --user dev-2',
    'governance access audit --owner acme --previous last-week.json --format html > access.html',
  ],
  async run({ options, format, directory, host, terminal }) {
    const failOn = options['fail-on'];
    const selection = accessSelection(await withOwnRepository({ options, directory, host }), options.shard);
    const previous = options.previous === undefined ? undefined : readPrevious(options.previous, host.cwd);
    const checkout = await openCheckout(directory, host.env);
    const [policy, baseline] = await Promise.all([policyOf(checkout, host), readBaseline(checkout.snapshot)]);
    const { client, countsOnly, store } = await sessionFor(options, host, options.cache);
    const bar = createProgressBar();
    const request = {
      selection,
      policy,
      baseline,
      previous,
      store,
      user: options.user,
      now: host.now,
      onProgress: bar.update,
    };
    const report = await auditAccess(client, request).finally(bar.clear);
    if (options.accept) {
      const update = await acceptFindings(report, { checkout, policy, owners: selection.owners });
      terminal.printError(describeUpdate(update, false));
    }

    const shown = { style: terminal.style, failOn, verbose: options.verbose };
    if (format === 'json') terminal.printJson(countsOnly ? countsJson(report) : auditJson(report));
    else terminal.print(countsOnly ? closingText(report, shown) : await render(format, report, shown));
    if (countsOnly) terminal.printError(COUNTS_ONLY);
    if (report.notRead.length > 0)
      terminal.printError('error: The report is partial, as not every repository was read.');
    else if (options['fail-on-incomplete'] && !isComplete(report))
      terminal.printError('error: The audit is incomplete. Give the token what the unknown results ask for.');
    return exitCodeOfAudit(report, failOn, options['fail-on-incomplete']);
  },
});

async function render(format: string, report: AccessReport, options: TextOptions): Promise<string> {
  if (format === 'csv') return (await import('../../features/access/audit/csv.js')).auditCsv(report);
  if (format === 'html') return (await import('../../features/access/audit/dashboard.js')).auditHtml(report);
  if (format === 'sarif') return jsonText((await import('../../features/access/audit/sarif.js')).auditSarif(report));
  if (format === 'text') return auditText(report, options);
  return (await import('../../features/access/audit/summary.js')).auditSummary(report, options.failOn);
}

export const accessExport = defineCommand({
  description: 'Prints an `access:` section for .github/governance.yml. Applying it changes nothing.',
  options: { ...REPOSITORY_OPTIONS, ...PRIVACY_OPTIONS },
  formats: ['yaml', 'json'],
  examples: ['governance access export --owner acme > access.yml'],
  async run({ options, format, directory, host, terminal }) {
    const { progress } = host;
    const selection = accessSelection(await withOwnRepository({ options, directory, host }));
    const session = await sessionFor(options, host, true);
    const result = await runExport(session, selection, await policyIn(directory, host), host.now);
    if (format === 'json') terminal.printJson(result.policy);
    else terminal.print(exportYaml(result));
    for (const warning of result.warnings) progress(`warning: ${warning}`);
    for (const { name, reason } of result.notRead) progress(`error: ${name} is left out. ${reason}`);
    return result.notRead.length > 0 ? EXIT.couldNotRun : EXIT.passed;
  },
});

export const accessGrant = defineCommand({
  description:
    'WHO is logins, email addresses and "Name <address>". Without --yes it shows what it would do, and asks if it can.',
  operands: ['WHO...'],
  options: {
    ...REPOSITORY_OPTIONS,
    ...GRANT_OPTIONS,
    ...OWNERS_ONLY_OPTIONS,
    ...WRITE_OPTIONS,
  },
  examples: [
    'governance access grant --repo acme/api dev-1 dev-2@example.com',
    'governance access grant --repo acme/api --permission write --yes @dev-1,dev-3',
  ],
  async run(invocation) {
    const { options, operands: who } = invocation;
    return runChange(grantRequest(options, accessSelection(await withOwnRepository(invocation)), who), invocation);
  },
});

export const accessRevoke = defineCommand({
  description:
    'Removes direct grants and invitations, and names the access that remains. Without --yes it shows what it would do, and asks if it can.',
  operands: ['WHO...'],
  options: {
    ...REPOSITORY_OPTIONS,
    ...REVOKE_OPTIONS,
    ...OWNERS_ONLY_OPTIONS,
    ...WRITE_OPTIONS,
  },
  examples: [
    'governance access revoke --repo acme/api dev-2',
    'governance access revoke --owner acme --remove-from-org --yes dev-2',
  ],
  async run(invocation) {
    const { options, operands: who } = invocation;
    const removeFromOrg = options['remove-from-org'];
    return runChange(
      { operation: 'revoke', selection: accessSelection(await withOwnRepository(invocation)), who, removeFromOrg },
      invocation,
    );
  },
});

export const accessApply = defineCommand({
  description:
    'Follows `access:` in the policy of DIR, and ends expired grants. Without --yes it shows what it would do, and asks if it can.',
  options: {
    ...REPOSITORY_OPTIONS,
    ...RECONCILE_OPTIONS,
    ...OWNERS_ONLY_OPTIONS,
    ...WRITE_OPTIONS,
  },
  examples: ['governance access apply --owner acme', 'governance access apply --repo acme/api --prune --yes'],
  async run(invocation) {
    const { options, directory, host } = invocation;
    const terms = {
      selection: accessSelection(await withOwnRepository(invocation)),
      prune: options.prune,
      onlyExpired: options['only-expired'],
    };
    return runChange({ operation: 'apply', policy: await policyIn(directory, host), ...terms }, invocation);
  },
});

export const accessUndo = defineCommand({
  description:
    'Puts back what a run changed, except where someone has changed it since. Without --yes it shows what it would do, and asks if it can.',
  operands: ['LOG'],
  options: WRITE_OPTIONS,
  examples: ['governance access undo access-log.json --yes'],
  run: (invocation) => runChange({ operation: 'undo', file: invocation.operands[0] ?? '' }, invocation),
});
