import { EXIT } from '../../base/errors.js';
import { explain, type RuleHere } from '../../features/explain/explain.js';
import { levelText } from '../../policy/levels.js';
import { describeRule, ruleAsText } from '../../report/rule-page.js';
import { columns } from '../../report/style.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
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
