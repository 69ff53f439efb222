import { EXIT } from '../../base/errors.js';
import { DRY_RUN_OPTION } from '../../base/options.js';
import { previewChanges, summarizeChanges } from '../../changes/preview.js';
import { gitOf } from '../../features/restructure/apply/apply.js';
import { rollBack } from '../../features/restructure/apply/rollback.js';
import { visible } from '../../report/safe-text.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'Also undoes a run that was cut short. It changes nothing if one of the files was edited since. Run it again to undo the run before.',
  options: { 'dry-run': DRY_RUN_OPTION },
  formats: ['text', 'json'],
  writes: () => true,
  async run({ options: { 'dry-run': dryRun }, format, directory, host, terminal }) {
    const { undone, changes } = await rollBack(gitOf(await openCheckout(directory, host.env)), { dryRun });
    const lines = undone.map(({ id, summary }) => visible(`${dryRun ? 'would undo' : 'undone'} ${id}  ${summary}`));
    if (format === 'json') terminal.printJson({ schemaVersion: 1, dryRun, undone, files: summarizeChanges(changes) });
    else if (lines.length === 0) terminal.print('There is no layout run to roll back.');
    else terminal.print((dryRun ? previewChanges(changes, terminal.style) : '') + lines.join('\n'));
    return EXIT.passed;
  },
});
