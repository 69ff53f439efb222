import { option } from '../../base/options.js';
import { exitCodeOfHygiene } from '../../features/hygiene/hygiene.js';
import { HYGIENE_OPTIONS } from '../../features/hygiene/options.js';
import { hygieneText } from '../../features/hygiene/report.js';
import { runHygiene } from '../../features/hygiene/run.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: 'The checks are markdown, links, shell and workflows. Shell scripts need ShellCheck.',
  options: {
    ...HYGIENE_OPTIONS,
    base: option.text('REF', "Count only what is new since REF, under REF's policy"),
  },
  formats: ['text', 'json'],
  examples: ['governance hygiene', 'governance hygiene --only links --external-links'],
  async run({ options, format, directory, host, terminal }) {
    const report = await runHygiene(await openCheckout(directory, host.env), host, {
      only: options.only,
      skip: options.skip,
      failOn: options['fail-on'],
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
