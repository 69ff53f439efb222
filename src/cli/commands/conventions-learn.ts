import { EXIT, GovernanceError } from '../../base/errors.js';
import { existingFolder } from '../../base/folder.js';
import { option } from '../../base/options.js';
import { learnFrom } from '../../features/learn/learn.js';
import { LEVEL_OPTION } from '../../features/learn/options.js';
import { adoptionJson, adoptionMarkdown, learnedJson, learnedMarkdown } from '../../features/learn/report.js';
import { DEFAULT_THRESHOLDS } from '../../features/learn/signals.js';
import * as md from '../../report/markdown.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'Counts how each package names files, imports, tests and handles errors. With several repositories, shows where they agree and differ.',
  operands: ['[DIR...]'],
  options: {
    write: option.flag("Add the conventions to the policy, and today's outliers to the baseline"),
    'dry-run': option.flag('Show what --write would change, and write nothing'),
    level: LEVEL_OPTION,
    'min-files': option.integer('N', 'Files that must follow a style', {
      minimum: 1,
      default: DEFAULT_THRESHOLDS.minFiles,
    }),
    'min-share': option.integer('PERCENT', 'Their least share', { minimum: 51, default: DEFAULT_THRESHOLDS.minShare }),
  },
  formats: ['markdown', 'json'],
  examples: [
    'governance conventions learn',
    'governance conventions learn api web',
    'governance conventions learn --write',
  ],
  async run({ operands, options, given, format, host, terminal }) {
    const { 'min-files': minFiles, 'min-share': minShare } = options;
    const dryRun = options['dry-run'];
    const adopts = options.write || dryRun;
    if (minShare > 100) throw new GovernanceError(`--min-share cannot be "${minShare}".`, { hint: 'Use 51 to 100.' });
    if (given.has('level') && !adopts)
      throw new GovernanceError('--level was given without --write.', { hint: 'Add --write, or leave it out.' });
    const folders = (operands.length > 0 ? operands : ['.']).map((folder) => existingFolder(host.cwd, folder));
    const level = adopts ? options.level : undefined;
    const repositories = await learnFrom(folders, host, { minFiles, minShare, level, dryRun });
    if (format === 'json') {
      terminal.printJson({
        ...learnedJson(repositories),
        ...(adopts && { dryRun, written: repositories.map(adoptionJson) }),
      });
    } else {
      const adoptions = repositories.map((each) => adoptionMarkdown(each, dryRun));
      terminal.print(md.blocks(learnedMarkdown(repositories, { minFiles, minShare }), ...adoptions));
    }
    return EXIT.passed;
  },
});
