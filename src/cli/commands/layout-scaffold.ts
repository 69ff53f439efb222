import { EXIT, GovernanceError } from '../../base/errors.js';
import { DRY_RUN_OPTION, option } from '../../base/options.js';
import { listOf } from '../../base/words.js';
import { previewChanges } from '../../changes/preview.js';
import { OWNERSHIPS, runScaffold } from '../../features/restructure/scaffold.js';
import { visible } from '../../report/safe-text.js';
import { LAYOUT_IDS } from '../../stacks/vocabulary.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: 'Adds the files that are missing to DIR itself, and overwrites nothing.',
  options: {
    type: option.choice(LAYOUT_IDS, 'The layout to create'),
    name: option.text('NAME', "The project's name (default: the folder's)"),
    codeowners: option.choice(OWNERSHIPS, 'The shape of CODEOWNERS (default: solo, or monorepo for one)'),
    owner: option.list('OWNER', 'A @user, @org/team or email address for CODEOWNERS'),
    'dry-run': DRY_RUN_OPTION,
  },
  formats: ['text', 'json'],
  examples: ['governance layout scaffold --type node-package --codeowners team --owner @acme/web'],
  writes: () => true,
  async run({ options, format, directory, host, terminal }) {
    const { type, name, codeowners: ownership, 'dry-run': dryRun } = options;
    if (!type)
      throw new GovernanceError('--type is missing.', { hint: `Use ${listOf(LAYOUT_IDS, { conjunction: 'or' })}.` });
    const request = { type, name, ownership, owners: options.owner, dryRun };
    const { changes, kept, notes } = await runScaffold(directory, request, host);
    const created = changes.map(({ path }) => path);
    const lines = [
      ...created.map((path) => `${dryRun ? 'would create' : 'created'} ${path}`),
      ...kept.map((path) => `kept ${path}`),
      ...notes,
    ];
    if (format === 'json') terminal.printJson({ schemaVersion: 1, type, dryRun, created, kept, notes });
    else terminal.print((dryRun ? previewChanges(changes, terminal.style) : '') + lines.map(visible).join('\n'));
    return EXIT.passed;
  },
});
