import { EXIT, GovernanceError } from '../../base/errors.js';
import { DRY_RUN_OPTION, option } from '../../base/options.js';
import { previewChanges, summarizeChanges } from '../../changes/preview.js';
import { writeChanges } from '../../changes/work-tree.js';
import { describeOldCi } from '../../features/init/old-ci.js';
import { describeSetup, planOrganization } from '../../features/init/organization.js';
import { planInit } from '../../features/init/repository.js';
import { PROFILES } from '../../policy/levels.js';
import { visible } from '../../report/safe-text.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    "Writes .github/governance.yml and callers of qa.yml and health-audit.yml. The policy gets what the repository's own CI runs. Nothing is overwritten. With --org, in a copy of the suite, it makes that copy your own instead, and prints the actions to allow and links that create its GitHub Apps.",
  options: {
    suite: option.text('OWNER/REPO[@REF]', "The suite to call (default: the owner's governance@v1)"),
    'default-branch': option.text('NAME', 'The default branch, if the clone does not tell it'),
    profile: option.choice(PROFILES, "The profile (default: the organization's)"),
    with: option.list('STARTER', 'Further workflows to add, such as conventions-fix'),
    org: option.text('ORG', 'In a copy of the suite: name this owner in starters and docs'),
    'absolute-refs': option.flag('In a copy: rewrite `$/` references to the owner and exact tag'),
    ghes: option.flag('In a copy: as --absolute-refs, with the artifact actions that GHES runs'),
    'dry-run': DRY_RUN_OPTION,
  },
  examples: [
    'governance init',
    'governance init --suite acme/governance@v1 --with conventions-fix',
    'governance init --org acme',
  ],
  writes: () => true,
  async run({ options, format, directory, host, terminal }) {
    const { suite, profile, 'default-branch': defaultBranch, 'dry-run': dryRun } = options;
    const checkout = await openCheckout(directory, host.env);
    const starters = options.with;
    const { org, ghes, 'absolute-refs': absoluteRefs } = options;
    const isCopy = org !== undefined || ghes || absoluteRefs;
    if (isCopy && (suite ?? profile ?? defaultBranch ?? starters[0]) !== undefined) {
      throw new GovernanceError(
        '--suite, --profile, --default-branch and --with do not apply to a copy of the suite.',
        {
          hint: 'Use them without --org, --absolute-refs and --ghes, in a repository that is to call the suite.',
        },
      );
    }
    const copy = isCopy ? await planOrganization(checkout.snapshot, host.env, { org, absoluteRefs, ghes }) : undefined;
    const plan = copy ?? (await planInit(checkout, host, { suite, profile, defaultBranch, starters }));
    const { changes, kept, nextSteps, jobs = [] } = plan;
    if (!dryRun) await writeChanges(checkout, changes);

    const files = summarizeChanges(changes);
    const lines = [
      ...files.map(({ path }) => `${dryRun ? 'Would write' : 'Wrote'} ${path}`),
      ...(isCopy && files.length === 0 ? ['Nothing needs to change.'] : []),
      ...kept.map(({ path, reason }) => `Kept ${path}: ${reason}.`),
      ...describeOldCi(jobs),
      '',
      'Next:',
      ...nextSteps.flatMap((step, index) => `  ${index + 1}. ${step}`.split('\n')),
      ...(copy ? describeSetup(copy.setup) : []),
    ];
    if (format === 'json')
      terminal.printJson({ schemaVersion: 1, dryRun, files, kept, nextSteps, jobs, ...copy?.setup });
    else terminal.print((dryRun ? `${previewChanges(changes, terminal.style)}\n` : '') + lines.map(visible).join('\n'));
    return EXIT.passed;
  },
});
