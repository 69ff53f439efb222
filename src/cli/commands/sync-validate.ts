import { EXIT } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { openSyncSession } from '../../features/sync/session.js';
import { validateSync } from '../../features/sync/validate.js';
import { visible, visibleLines } from '../../report/safe-text.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'In a template: every bundle, source, destination and marker. In a repository that pulls from one: its refs, bundles, variables and claims. A problem exits 2.',
  options: { offline: option.flag('Do not read the templates that the settings name') },
  formats: ['text', 'json'],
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
