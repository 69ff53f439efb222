import { EXIT, GovernanceError } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { storedRepo } from '../../features/audit/report/stored.js';
import { check } from '../../features/check/check.js';
import { explain, type RuleHere } from '../../features/explain/explain.js';
import { levelText } from '../../policy/levels.js';
import { describeRule, ruleAsText } from '../../report/rule-page.js';
import { explainScore, scoreAsText } from '../../report/score-page.js';
import { columns } from '../../report/style.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const explainCommand = defineCommand({
  description:
    "Without RULE, or with a family such as `workflows`, it lists rules with their levels under this repository's policy.",
  operands: ['[RULE]'],
  options: {},
  examples: ['governance explain workflows/pinned-actions', 'governance explain community'],
  async run({ operands: [wanted], format, directory, host, terminal }) {
    const found = await explain(wanted, directory, host);
    const describe = ({ rule, ...here }: RuleHere): object => ({ ...describeRule(rule), ...here });
    if (format === 'json')
      terminal.printJson({
        schemaVersion: 1,
        ...(Array.isArray(found) ? { rules: found.map(describe) } : describe(found)),
      });
    else if (Array.isArray(found))
      terminal.print(columns(found.map(({ rule, ...here }) => [rule.id, levelText(here), rule.summary])));
    else {
      const { rule, lockedBy } = found;
      const level = levelText(found);
      terminal.print(
        ruleAsText(rule, lockedBy === undefined ? level : `${level}, locked by ${lockedBy}`, terminal.style),
      );
    }
    return EXIT.passed;
  },
});

export const scoreCommand = defineCommand({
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
