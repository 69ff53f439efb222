import { relative } from 'node:path';
import { nextTurn } from '../../base/batch.js';
import { option } from '../../base/options.js';
import { joinPresent, shellWord } from '../../base/words.js';
import { FAIL_ON_OPTION } from '../../findings/finding.js';
import { exitCodeOf } from '../../findings/report.js';
import type { Area } from '../../rules/catalog.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { type CliCommand, defineCommand } from '../command.js';

/** `check` and `conventions check` differ only in the rules that they run. */
function checkCommand(name: string, areas: readonly Area[]): CliCommand {
  return defineCommand({
    description: 'Needs no token and no network, unless the policy names a remote source or --online is given.',
    options: {
      base: option.text('REF', "Fail only for findings that REF did not have, judged by REF's policy"),
      'fail-on': FAIL_ON_OPTION,
      branch: option.text('NAME', 'Check NAME against the rule for branch names'),
      title: option.text('TEXT', 'Check TEXT against the rule for pull request titles'),
      online: option.flag("Count the community files that are inherited from the owner's .github repository"),
      verbose: option.flag('List info, every repeat, and baselined and waived findings'),
    },
    isShort: true,
    formats: ['text', 'json', 'markdown', 'sarif'],
    examples: [
      `governance ${name}`,
      `governance ${name} --base origin/main`,
      `governance ${name} ../api --format json`,
    ],
    async run({ options, format, directory, host, terminal }) {
      const failOn = options['fail-on'];
      // The rules load once git has started to list the files, so that both happen at once.
      const loading = nextTurn().then(() => import('../../features/check/check.js'));
      const [checkout, { check }] = await Promise.all([
        openCheckout(directory, host.env, { readsAll: areas.includes('conventions') }),
        loading,
      ]);
      if ((options.base ?? options.branch ?? options.title) !== undefined) {
        const branch =
          options.branch ?? (await checkout.git?.optionalText(['symbolic-ref', '--quiet', '--short', 'HEAD']));
        checkout.facts = { ...checkout.facts, pullRequest: { branch: branch ?? '', title: options.title } };
      }
      const result = await check(checkout, host, { areas, base: options.base, online: options.online });
      const { report } = result;
      const place = relative(host.cwd, directory) === '' ? undefined : shellWord(directory);
      switch (format) {
        case 'json':
          terminal.printJson((await import('../../report/json.js')).jsonReport([report]));
          break;
        case 'sarif':
          terminal.printJson((await import('../../features/check/sarif.js')).sarifOf(result));
          break;
        case 'markdown':
          terminal.print(
            (await import('../../report/summary.js')).renderSummary(report, { title: 'Governance', failOn }),
          );
          break;
        case 'text':
          terminal.print(
            (await import('../../report/terminal.js')).renderTerminal(report, {
              style: terminal.style,
              failOn,
              verbose: options.verbose,
              directory: place,
              verboseCommand: joinPresent(' ', [
                `governance ${name} --verbose`,
                options.base !== undefined && `--base ${shellWord(options.base)}`,
                options.online && '--online',
                place,
              ]),
            }),
          );
      }
      return exitCodeOf([report], failOn);
    },
  });
}

export const checkAllCommand = checkCommand('check', ['health', 'conventions']);

export const conventionsCheckCommand = checkCommand('conventions check', ['conventions']);
