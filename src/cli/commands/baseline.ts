import { EXIT } from '../../base/errors.js';
import { DRY_RUN_OPTION, option } from '../../base/options.js';
import { count } from '../../base/words.js';
import { updateBaseline } from '../../features/check/baseline.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'The first run records every finding. Later runs only drop the fixed ones and follow renames, unless --grow is given.',
  options: {
    grow: option.flag('Also accept the findings that are new since the last run'),
    'dry-run': DRY_RUN_OPTION,
  },
  formats: ['text', 'json'],
  async run({ options, format, directory, host, terminal }) {
    const dryRun = options['dry-run'];
    const update = await updateBaseline(await openCheckout(directory, host.env), host, { grow: options.grow, dryRun });
    const { path, total, added, removed, notAdded, locked, changed } = update;
    const lines = [
      changed
        ? `${dryRun ? 'Would write' : 'Wrote'} ${path}: ${count(total, 'finding')} (${added} added, ${removed} removed).`
        : `Nothing to change: the baseline holds ${count(total, 'finding')}.`,
      notAdded > 0 && `Left out ${count(notAdded, 'new finding')}. Fix them, or accept them with --grow.`,
      locked > 0 && `Left out ${count(locked, 'finding')} of locked rules, which a baseline cannot hide.`,
    ];
    if (format === 'json') terminal.printJson({ schemaVersion: 1, dryRun, ...update });
    else terminal.print(lines.filter(Boolean).join('\n'));
    return EXIT.passed;
  },
});
