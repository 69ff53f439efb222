import { EXIT, GovernanceError } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { previewChanges, summarizeChanges } from '../../changes/preview.js';
import { runBrief } from '../../features/brief/brief.js';
import { BRIEF_FILE_OPTION } from '../../features/brief/options.js';
import { visible } from '../../report/safe-text.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    "The documented conventions, the policy with its custom and learned rules, the stack's checklist and what is usual in the code, as short instructions.",
  options: {
    write: option.flag('Keep them in a marked region of a file, and leave the rest of it alone'),
    file: BRIEF_FILE_OPTION,
    'dry-run': option.flag('Show what --write would change'),
  },
  formats: ['markdown', 'json'],
  examples: ['governance conventions brief', 'governance conventions brief --write --file CLAUDE.md'],
  writes: ({ write }) => write,
  async run({ options: { write, file, 'dry-run': dryRun }, given, format, directory, host, terminal }) {
    if (given.has('file') && !write && !dryRun)
      throw new GovernanceError('--file needs --write.', { hint: 'Add --write, or --dry-run to see the change.' });
    const writes = write || dryRun;
    const { groups, markdown, changes } = await runBrief(await openCheckout(directory, host.env), host, {
      file: writes ? file : undefined,
      dryRun,
    });
    if (format === 'json')
      terminal.printJson({
        schemaVersion: 1,
        groups,
        markdown,
        ...(writes && { dryRun, files: summarizeChanges(changes) }),
      });
    else if (!writes) terminal.print(markdown.trimEnd());
    else if (changes.length === 0) terminal.print(visible(`The brief in ${file} is current.`));
    else terminal.print(dryRun ? previewChanges(changes, terminal.style) : visible(`Wrote the brief to ${file}.`));
    return EXIT.passed;
  },
});
