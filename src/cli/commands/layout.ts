import { EXIT, GovernanceError } from '../../base/errors.js';
import { DRY_RUN_OPTION, option } from '../../base/options.js';
import { listOf } from '../../base/words.js';
import { combineChanges } from '../../changes/change.js';
import { previewChanges, summarizeChanges } from '../../changes/preview.js';
import { type ChangeDecision, gitOf } from '../../features/restructure/apply/apply.js';
import { rollBack } from '../../features/restructure/apply/rollback.js';
import { layoutExitCode, runLayout } from '../../features/restructure/apply/run.js';
import { layoutRunText } from '../../features/restructure/apply/text.js';
import { describeChange, type LayoutChange } from '../../features/restructure/change.js';
import { APPROVAL_OPTIONS, LIMIT_OPTIONS, limitsFrom, SCAFFOLD_TYPES } from '../../features/restructure/options.js';
import { readPlan } from '../../features/restructure/plan-file.js';
import { reviewSummary, reviewText } from '../../features/restructure/review/report.js';
import { reviewLayout } from '../../features/restructure/review/review.js';
import { OWNERSHIPS, runScaffold } from '../../features/restructure/scaffold.js';
import { changesOf, type LayoutStep, updatesOf } from '../../features/restructure/step.js';
import { surveyLayout } from '../../features/restructure/survey.js';
import { PROPOSAL_OPTIONS, wantedPullRequest } from '../../policy/pull-request.js';
import { visible } from '../../report/safe-text.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';
import type { Terminal } from '../terminal.js';

export const layoutReview = defineCommand({
  description:
    'Changes nothing, and exits 0 whatever it finds. `governance layout apply` takes the ids that it prints.',
  options: LIMIT_OPTIONS,
  formats: ['text', 'json', 'markdown'],
  examples: ['governance layout review', 'governance layout review --scope top-level --max-changes 5 --format json'],
  async run({ options, format, directory, host, terminal }) {
    const survey = await surveyLayout(await openCheckout(directory, host.env), host);
    const review = await reviewLayout(survey, limitsFrom(options));
    if (format === 'json') terminal.printJson(review);
    else terminal.print(format === 'markdown' ? reviewSummary(review) : reviewText(review, terminal.style));
    return EXIT.passed;
  },
});

export const layoutApply = defineCommand({
  description:
    'Asks about each change on a terminal. With no terminal and no --approve, it changes nothing. The result is staged, not committed.',
  options: {
    ...APPROVAL_OPTIONS,
    plan: option.text('FILE', 'Take the changes from this JSON file, not from a new review'),
    'dry-run': option.flag('Show the diff of the approved changes, or of the whole plan, and write nothing'),
    ...LIMIT_OPTIONS,
    ...PROPOSAL_OPTIONS,
  },
  examples: [
    'governance layout apply',
    'governance layout apply --approve move-3fa2c1',
    'governance layout apply --plan moves.json --dry-run',
  ],
  writes: (options) => !options['open-pr'],
  async run({ options, given, format, directory, host, terminal }) {
    const [dryRun, pullRequest, limits] = [options['dry-run'], wantedPullRequest(options), limitsFrom(options)];
    // An empty --approve, as from an unset variable, approves nothing and asks nothing.
    const isApproved = given.has('approve') || given.has('permanent') || pullRequest !== undefined;
    const written = options.plan === undefined ? undefined : readPlan(options.plan, host.cwd);
    const run = await runLayout(await openCheckout(directory, host.env), host, {
      limits,
      written,
      dryRun,
      pullRequest,
      approval: isApproved ? { approve: options.approve, permanent: options.permanent } : undefined,
      ask: terminal.interactive ? askAbout.bind(undefined, terminal) : undefined,
    });

    const { outcomes, preview, delivery } = run;
    const files = preview && summarizeChanges(preview);
    if (format === 'json') terminal.printJson({ schemaVersion: 1, dryRun, changes: outcomes, files, delivery });
    else terminal.print(layoutRunText(run, terminal.style));
    return layoutExitCode(run);
  },
});

export const layoutRollback = defineCommand({
  description:
    'Also undoes a run that was cut short. It changes nothing if one of the files was edited since. Run it again to undo the run before.',
  options: { 'dry-run': DRY_RUN_OPTION },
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

export const layoutScaffold = defineCommand({
  description: 'Adds the files that are missing to DIR itself, and overwrites nothing.',
  options: {
    type: option.choice(SCAFFOLD_TYPES, 'The kind of project to create'),
    name: option.text('NAME', "The project's name (default: the folder's)"),
    codeowners: option.choice(OWNERSHIPS, 'The shape of CODEOWNERS (default: solo, or monorepo for one)'),
    owner: option.list('OWNER', 'A @user, @org/team or email address for CODEOWNERS'),
    'dry-run': DRY_RUN_OPTION,
  },
  examples: ['governance layout scaffold --type node-package --codeowners team --owner @acme/web'],
  writes: () => true,
  async run({ options, format, directory, host, terminal }) {
    const { type, name, codeowners: ownership, 'dry-run': dryRun } = options;
    if (!type)
      throw new GovernanceError('--type is missing.', {
        hint: `Use ${listOf(SCAFFOLD_TYPES, { conjunction: 'or' })}.`,
      });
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

/** Enter alone means no, and the end of input means quit. */
async function askAbout(terminal: Terminal, change: LayoutChange, step: LayoutStep): Promise<ChangeDecision> {
  const isDeletion = change.op === 'delete';
  const updates = updatesOf(change, step);
  const details = [
    `${change.reason}.`,
    ...(updates.length > 0 ? [`Updates ${listOf(updates, { limit: 6 })}.`] : []),
    ...step.cautions.map((caution) => `Check: ${caution}.`),
  ];
  terminal.printError(
    ['', visible(`${change.id}  ${describeChange(change)}`), ...details.map((line) => `    ${visible(line)}`)].join(
      '\n',
    ),
  );
  const choices = isDeletion ? '[y]es with a backup, [p]ermanently, [N]o' : '[y]es, [N]o';
  for (;;) {
    const answer = (await terminal.ask(`Apply it? ${choices}, [d]iff, [q]uit:`))?.toLowerCase() ?? 'q';
    if (/^y(es)?$/.test(answer)) return 'apply';
    if (/^(no?)?$/.test(answer)) return 'skip';
    if (/^q(uit)?$/.test(answer)) return 'quit';
    if (isDeletion && /^p(ermanent(ly)?)?$/.test(answer)) return 'permanent';
    if (/^d(iff)?$/.test(answer)) terminal.printError(previewChanges(combineChanges(changesOf(step)), terminal.style));
  }
}
