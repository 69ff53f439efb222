import { EXIT, GovernanceError } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { storedRepo } from '../../features/audit/report/stored.js';
import { check } from '../../features/check/check.js';
import { explainScore, scoreAsText } from '../../report/score-page.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: 'Scores the checkout as `check` does, or takes a repository from a report of `governance health`.',
  options: {
    report: option.text('FILE', 'A JSON report, in place of the checkout'),
    repo: option.text('OWNER/REPO', "Which of the report's repositories, if it has several"),
  },
  examples: ['governance explain score', 'governance explain score --report report.json --repo acme/api'],
  async run({ options: { report, repo }, format, directory, host, terminal }) {
    if (report === undefined && repo !== undefined) {
      throw new GovernanceError('--repo needs --report.', {
        hint: `Write one with \`governance health --repo ${repo} --json report.json\`.`,
      });
    }
    const scored =
      report === undefined
        ? (await check(await openCheckout(directory, host.env), host)).report
        : storedRepo(report, repo, host);
    const explanation = explainScore(scored);
    if (format === 'json') terminal.printJson({ schemaVersion: 1, ...explanation });
    else terminal.print(scoreAsText(explanation, terminal.style));
    return EXIT.passed;
  },
});
