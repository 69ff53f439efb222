import { option } from '../../base/options.js';
import { sarifOf } from '../../features/check/sarif.js';
import { exitCodeOfHygiene, runHygiene } from '../../features/hygiene/hygiene.js';
import { HYGIENE_OPTIONS } from '../../features/hygiene/options.js';
import { hygieneText } from '../../features/hygiene/report.js';
import { jsonRepo } from '../../report/json.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: 'The checks are markdown, links, shell and workflows. Shell scripts need ShellCheck.',
  options: {
    ...HYGIENE_OPTIONS,
    base: option.text('REF', "Count only what is new since REF, under REF's policy"),
  },
  formats: ['text', 'json', 'sarif'],
  examples: ['governance hygiene', 'governance hygiene --only links --external-links'],
  async run({ options, format, directory, host, terminal }) {
    const result = await runHygiene(await openCheckout(directory, host.env), host, {
      only: options.only,
      skip: options.skip,
      failOn: options['fail-on'],
      externalLinks: options['external-links'],
      base: options.base,
    });
    const { report } = result;
    if (format === 'json') terminal.printJson(jsonRepo(report));
    else if (format === 'sarif') terminal.printJson(sarifOf(result));
    else terminal.print(hygieneText(report, terminal.style));
    return exitCodeOfHygiene(report, options['fail-on']);
  },
});
