import { EXIT } from '../../base/errors.js';
import { DRY_RUN_OPTION } from '../../base/options.js';
import { changeOf, LEDGER_PATH } from '../../features/promote/ledger.js';
import { RECORD_OPTIONS } from '../../features/promote/options.js';
import { runRecord } from '../../features/promote/record.js';
import { visible } from '../../report/safe-text.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: `Adds an entry to ${LEDGER_PATH}, for you to commit. Without --pr, the pull request is that of the current branch. It counts once for each rule.`,
  operands: ['RULE'],
  options: {
    ...RECORD_OPTIONS,
    'dry-run': DRY_RUN_OPTION,
  },
  formats: ['text', 'json'],
  examples: ['governance conventions record naming/source-files --pr 212 --note "Asked for a rename"'],
  writes: () => true,
  async run({ operands: [rule = ''], options: { pr, note, 'dry-run': dryRun }, format, directory, host, terminal }) {
    const checkout = await openCheckout(directory, host.env);
    const { entry, added, count, threshold } = await runRecord(
      checkout,
      host,
      { rule, note, pullRequest: pr },
      { dryRun },
    );
    const verb = added ? (dryRun ? 'Would record' : 'Recorded') : 'Already recorded';
    const next = count >= threshold ? ' `governance conventions promote` will raise it to error.' : '';
    if (format === 'json') terminal.printJson({ schemaVersion: 1, entry, added, count, threshold, dryRun });
    else
      terminal.print(
        visible(`${verb} ${rule} for ${changeOf(entry)}: ${count} of ${threshold} in ${LEDGER_PATH}.${next}`),
      );
    return EXIT.passed;
  },
});
