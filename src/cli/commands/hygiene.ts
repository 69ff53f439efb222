import { parseList } from '../../base/list-input.js';
import { exitCodeOfHygiene } from '../../features/hygiene/hygiene.js';
import { hygieneText } from '../../features/hygiene/report.js';
import { runHygiene } from '../../features/hygiene/run.js';
import { FAIL_ON } from '../../findings/finding.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: 'The checks are markdown, links, shell and workflows. Shell scripts need ShellCheck.',
  options: {
    only: { type: 'list', value: 'CHECK', description: 'Run only these checks' },
    skip: { type: 'list', value: 'CHECK', description: 'Leave these checks out' },
    base: { type: 'text', value: 'REF', description: "Count only what is new since REF, under REF's policy" },
    'external-links': { type: 'flag', description: 'Also ask the sites that links lead to' },
    'fail-on': { type: 'choice', choices: FAIL_ON, description: 'The least severity that exits 1 (default: error)' },
  },
  formats: ['text', 'json'],
  examples: ['governance hygiene', 'governance hygiene --only links --external-links'],
  async run({ options, format, directory, host, terminal }) {
    const report = await runHygiene(await openCheckout(directory, host.env), host, {
      only: options.only.flatMap(parseList),
      skip: options.skip.flatMap(parseList),
      failOn: options['fail-on'] ?? 'error',
      externalLinks: options['external-links'],
      base: options.base,
    });
    // An undefined key is left out of JSON.
    const findings = report.findings.map((finding) => ({ ...finding, identity: undefined, surroundings: undefined }));
    if (format === 'json') terminal.printJson({ ...report, findings });
    else terminal.print(hygieneText(report, terminal.style));
    return exitCodeOfHygiene(report);
  },
});
