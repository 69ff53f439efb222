import { EXIT } from '../../base/errors.js';
import { DRY_RUN_OPTION, option } from '../../base/options.js';
import { describeUpdate } from '../../changes/baseline.js';
import { recordBaseline } from '../../features/baseline/baseline.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'The first run records every finding of check and hygiene. Later runs only drop the fixed ones and follow renames, unless --grow is given.',
  options: {
    grow: option.flag('Also accept the findings that are new since the last run'),
    'dry-run': DRY_RUN_OPTION,
  },
  writes: () => true,
  async run({ options, format, directory, host, terminal }) {
    const dryRun = options['dry-run'];
    const update = await recordBaseline(await openCheckout(directory, host.env), host, { grow: options.grow, dryRun });
    if (format === 'json') terminal.printJson({ schemaVersion: 1, dryRun, ...update });
    else terminal.print(describeUpdate(update, dryRun));
    return EXIT.passed;
  },
});
