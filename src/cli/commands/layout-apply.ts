import { EXIT } from '../../base/errors.js';
import { parseList } from '../../base/list-input.js';
import { surveyLayout } from '../../check/layout-survey.js';
import { applyChanges, approved, type Decision, gitOf, type Outcome } from '../../layout/apply/apply.js';
import { outcomesText } from '../../layout/apply/text.js';
import type { LayoutChange } from '../../layout/change.js';
import { readPlan } from '../../layout/plan-file.js';
import { type Limits, reviewLayout, type Survey } from '../../layout/review/review.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';
import { LIMIT_OPTIONS, limitsFrom } from '../layout-options.js';
import { askAbout } from '../layout-prompt.js';

export const command = defineCommand({
  description:
    'Asks about each change on a terminal. With no terminal and no --approve, it changes nothing. The result is staged, not committed.',
  options: {
    approve: { type: 'list', value: 'ID,…', description: 'Make these changes without asking' },
    permanent: {
      type: 'list',
      value: 'ID,…',
      description: 'Approve these deletions with no copy in the backup folder',
    },
    plan: { type: 'text', value: 'FILE', description: 'Take the changes from this JSON file, not from a new review' },
    ...LIMIT_OPTIONS,
  },
  formats: ['text', 'json'],
  examples: [
    'governance layout apply',
    'governance layout apply --approve move-3fa2c1',
    'governance layout apply --plan moves.json',
  ],
  async run({ options, format, directory, host, terminal }) {
    const [ids, permanent] = [options.approve.flatMap(parseList), options.permanent.flatMap(parseList)];
    // An empty --approve, as from an unset variable, approves nothing and asks nothing.
    const isApproved = options.approve.length + options.permanent.length > 0;
    const checkout = await openCheckout(directory, host.env);
    const git = gitOf(checkout);
    const survey = await surveyLayout(checkout, host);
    const offered =
      options.plan === undefined
        ? await onOffer(survey, limitsFrom(options), isApproved)
        : readPlan(options.plan, host.cwd);

    let outcomes = offered.map(({ id, op, from, to }): Outcome => ({ id, op, from, to, status: 'skipped' }));
    if (isApproved) {
      const decide = ({ id }: LayoutChange): Promise<Decision> =>
        Promise.resolve(permanent.includes(id) ? 'permanent' : 'apply');
      outcomes = await applyChanges({ ...survey, git, changes: approved(offered, ids, permanent), decide });
    } else if (terminal.interactive) {
      const decide = askAbout.bind(undefined, terminal);
      outcomes = await applyChanges({ ...survey, git, changes: offered, decide, skipRefused: true });
    } else if (offered.length > 0)
      host.progress('There is no terminal to ask on. Name the changes with --approve ID,…');

    if (format === 'json') terminal.printJson({ changes: outcomes });
    else terminal.print(outcomesText(outcomes, terminal.style));
    return outcomes.some(({ status }) => status === 'failed') ? EXIT.failed : EXIT.passed;
  },
});

/** An id can also name a stale candidate, or a change that the review left out. */
async function onOffer(survey: Survey, limits: Limits, byId: boolean): Promise<LayoutChange[]> {
  const { review, offered } = await reviewLayout(survey, limits);
  return byId ? offered : review.changes;
}
