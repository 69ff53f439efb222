import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { EXIT, GovernanceError } from '../../base/errors.js';
import { existingFolder } from '../../base/folder.js';
import { option } from '../../base/options.js';
import { joinPresent } from '../../base/words.js';
import { deliveryText } from '../../changes/delivery-report.js';
import { previewChanges } from '../../changes/preview.js';
import { SYNC_OPTIONS } from '../../features/sync/options.js';
import { syncResultOf } from '../../features/sync/report/result.js';
import { syncText } from '../../features/sync/report/text.js';
import { runSync } from '../../features/sync/run.js';
import { openSyncSession } from '../../features/sync/session.js';
import { validateSync } from '../../features/sync/validate.js';
import { PROPOSAL_OPTIONS, wantedPullRequest } from '../../policy/pull-request.js';
import { visible, visibleLines } from '../../report/safe-text.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const syncCommand = defineCommand({
  description:
    'Changes are left uncommitted, and local edits are kept. A conflict exits 1. PATH limits --take to some files.',
  operands: ['[PATH...]'],
  options: {
    ...SYNC_OPTIONS,
    check: option.flag('Exit 1 if a sync would change anything, and write nothing'),
    take: option.choice(['template', 'local'], "Settle conflicts with the template's version or the local one"),
    ...PROPOSAL_OPTIONS,
  },
  examples: ['governance sync --dry-run', 'governance sync --take local Makefile', 'governance sync --bump --open-pr'],
  writes: (options) => !options['open-pr'] && !options.check,
  async run({ options, format, operands, host, terminal }) {
    const { check, bump, take, 'dry-run': dryRun, 'open-pr': openPr } = options;
    const pullRequest = wantedPullRequest(options) ?? {};
    if (openPr && (check || take)) {
      throw new GovernanceError(`--open-pr cannot be used with ${check ? '--check' : '--take'}.`, {
        hint: 'That option is for a work tree: check the branch out and run it there.',
      });
    }
    const { directory, paths } = splitOperands(operands, take !== undefined, host.cwd);
    const destination = openPr ? 'pull-request' : check ? 'check' : 'work-tree';
    const checkout = await openCheckout(directory, host.env);
    const { plan, delivery, exitCode } = await runSync(checkout, host, {
      destination,
      dryRun,
      bump,
      take: take && { side: take, paths: paths.map((path) => inRepository(path, host.cwd, checkout.root)) },
      pullRequest,
    });
    const result = syncResultOf(plan);
    const diff = dryRun ? previewChanges(plan.changes, format === 'json' ? undefined : terminal.style) : undefined;
    if (format === 'json') terminal.printJson({ ...result, diff, delivery });
    else {
      const text = syncText(result, { destination, dryRun }, terminal.style);
      terminal.print(joinPresent('\n', [diff, text, delivery && !dryRun && deliveryText(delivery)]));
    }
    return exitCode;
  },
});

/** After `--take`, the last operand is the directory only if it is the root of a repository. */
function splitOperands(operands: string[], takesPaths: boolean, cwd: string): { directory: string; paths: string[] } {
  const last = operands.at(-1);
  const isDirectory = last !== undefined && (!takesPaths || existsSync(join(resolve(cwd, last), '.git')));
  const paths = isDirectory ? operands.slice(0, -1) : operands;
  if (!takesPaths && paths.length > 0) {
    throw new GovernanceError(`Unexpected argument "${last ?? ''}".`, { hint: 'Paths go with --take.' });
  }
  return { directory: existingFolder(cwd, isDirectory ? last : '.'), paths };
}

/** A path starts at the current folder if that is in the repository, and else at the repository's root. */
function inRepository(path: string, cwd: string, root: string): string {
  const inside = relative(root, resolve(cwd, path)).replaceAll(sep, '/');
  return inside === '..' || inside.startsWith('../') ? path : inside || '**';
}

export const syncValidate = defineCommand({
  description:
    'In a template: every bundle, source, destination and marker. In a repository that pulls from one: its refs, bundles and variables, and that no two templates write one file. A problem exits 2.',
  options: { offline: option.flag('Do not read the templates that the settings name') },
  async run({ options, format, directory, host, terminal }) {
    const checkout = await openCheckout(directory, host.env);
    const validation = await validateSync(checkout.snapshot, await openSyncSession(checkout, host), options.offline);
    const lines = [...validation.checked, ...validation.notes.map((note) => `note: ${note}`)];
    if (format === 'json') terminal.printJson(validation);
    else if (lines.length > 0) terminal.print(lines.map(visible).join('\n'));
    for (const problem of validation.problems) terminal.printError(`error: ${visibleLines(problem)}`);
    return validation.valid ? EXIT.passed : EXIT.couldNotRun;
  },
});
