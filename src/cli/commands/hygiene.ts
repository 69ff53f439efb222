import { parseList } from '../../base/list-input.js';
import { ownProject } from '../../check/own-project.js';
import { FAIL_ON } from '../../findings/finding.js';
import { checkHygiene, exitCodeOfHygiene } from '../../hygiene/hygiene.js';
import { hygieneText } from '../../hygiene/report.js';
import { PolicyLoader } from '../../policy/load.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: 'The checks are markdown, links, shell and workflows. Shell scripts need ShellCheck.',
  options: {
    only: { type: 'list', value: 'CHECK', description: 'Run only these checks' },
    skip: { type: 'list', value: 'CHECK', description: 'Leave these checks out' },
    'external-links': { type: 'flag', description: 'Also ask the sites that links lead to' },
    'fail-on': { type: 'choice', choices: FAIL_ON, description: 'The least severity that exits 1 (default: error)' },
  },
  formats: ['text', 'json'],
  examples: ['governance hygiene', 'governance hygiene --only links --external-links'],
  async run({ options, format, directory, host, terminal }) {
    const checkout = await openCheckout(directory, host.env);
    const project = await ownProject(checkout, await new PolicyLoader(host).load(checkout.snapshot));
    const report = await checkHygiene(
      { project, root: checkout.root, env: host.env, externalLinks: options['external-links'] },
      {
        only: options.only.flatMap(parseList),
        skip: options.skip.flatMap(parseList),
        failOn: options['fail-on'] ?? 'error',
      },
    );
    // An undefined key is left out of JSON.
    const findings = report.findings.map((finding) => ({ ...finding, identity: undefined }));
    if (format === 'json') terminal.printJson({ ...report, findings });
    else terminal.print(hygieneText(report, terminal.style));
    return exitCodeOfHygiene(report);
  },
});
