import { EXIT } from '../../base/errors.js';
import { LIMIT_OPTIONS, limitsFrom } from '../../features/restructure/options.js';
import { reviewSummary, reviewText } from '../../features/restructure/review/report.js';
import { reviewLayout } from '../../features/restructure/review/review.js';
import { surveyLayout } from '../../features/restructure/survey.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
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
