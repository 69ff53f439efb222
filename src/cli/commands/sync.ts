import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { GovernanceError } from '../../base/errors.js';
import { existingFolder } from '../../base/folder.js';
import { option } from '../../base/options.js';
import { deliveryText } from '../../changes/delivery-report.js';
import { previewChanges } from '../../changes/preview.js';
import { SYNC_OPTIONS } from '../../features/sync/options.js';
import { syncResultOf } from '../../features/sync/report/result.js';
import { syncText } from '../../features/sync/report/text.js';
import { runSync } from '../../features/sync/run.js';
import { PROPOSAL_OPTIONS, wantedPullRequest } from '../../policy/pull-request.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'Changes are left uncommitted, and local edits are kept. A conflict exits 1. PATH limits --take to some files.',
  operands: ['[PATH...]'],
  options: {
    ...SYNC_OPTIONS,
    check: option.flag('Exit 1 if a sync would change anything, and write nothing'),
    take: option.choice(['template', 'local'], 'Decide conflicts for this side'),
    ...PROPOSAL_OPTIONS,
  },
  formats: ['text', 'json'],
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
      terminal.print([diff, text, delivery && !dryRun && deliveryText(delivery)].filter(Boolean).join('\n'));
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
