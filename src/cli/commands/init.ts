import { EXIT } from '../../base/errors.js';
import { parseList } from '../../base/list-input.js';
import { previewChanges, summarizeChanges } from '../../changes/preview.js';
import { writeChanges } from '../../changes/work-tree.js';
import { planInit } from '../../check/init/repository.js';
import { PROFILES } from '../../policy/levels.js';
import { visible } from '../../report/safe-text.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: 'Writes .github/governance.yml and callers of qa.yml and health-audit.yml. It overwrites nothing.',
  options: {
    suite: {
      type: 'text',
      value: 'OWNER/REPO[@REF]',
      description: "The suite to call (default: the owner's governance@v1)",
    },
    'default-branch': { type: 'text', value: 'NAME', description: 'The default branch, if the clone does not tell it' },
    profile: { type: 'choice', choices: PROFILES, description: "The profile (default: the organization's)" },
    with: { type: 'list', value: 'STARTER', description: 'Further workflows to add, such as conventions-fix' },
    'dry-run': { type: 'flag', description: 'Show the files, and write nothing' },
  },
  formats: ['text', 'json'],
  examples: ['governance init', 'governance init --suite acme/governance@v1 --with conventions-fix'],
  async run({ options, format, directory, host, terminal }) {
    const { suite, profile, 'default-branch': defaultBranch, 'dry-run': dryRun } = options;
    const checkout = await openCheckout(directory, host.env);
    const starters = options.with.flatMap(parseList);
    const { changes, kept, nextSteps } = await planInit(checkout, host, { suite, profile, defaultBranch, starters });
    if (!dryRun) await writeChanges(checkout, changes);

    const files = summarizeChanges(changes);
    const lines = [
      ...files.map(({ path }) => `${dryRun ? 'Would write' : 'Wrote'} ${path}`),
      ...kept.map(({ path, reason }) => `Kept ${path}: ${reason}.`),
      '',
      'Next:',
      ...nextSteps.map((step, index) => `  ${index + 1}. ${step}`),
    ];
    if (format === 'json') terminal.printJson({ schemaVersion: 1, dryRun, files, kept, nextSteps });
    else terminal.print((dryRun ? `${previewChanges(changes, terminal.style)}\n` : '') + lines.map(visible).join('\n'));
    return EXIT.passed;
  },
});
