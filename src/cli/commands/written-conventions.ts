import { EXIT, GovernanceError } from '../../base/errors.js';
import { existingFolder } from '../../base/folder.js';
import { DRY_RUN_OPTION, option } from '../../base/options.js';
import { previewChanges, summarizeChanges } from '../../changes/preview.js';
import { runBrief } from '../../features/brief/brief.js';
import { runNew } from '../../features/brief/new.js';
import { BRIEF_FILE_OPTION } from '../../features/brief/options.js';
import { learnFrom } from '../../features/learn/learn.js';
import { LEVEL_OPTION } from '../../features/learn/options.js';
import { adoptionJson, adoptionMarkdown, learnedJson, learnedMarkdown } from '../../features/learn/report.js';
import { DEFAULT_THRESHOLDS } from '../../features/learn/signals.js';
import { changeOf, LEDGER_PATH } from '../../features/promote/ledger.js';
import { RECORD_OPTIONS } from '../../features/promote/options.js';
import { runRecord } from '../../features/promote/record.js';
import { promoteJson, promoteText } from '../../features/promote/report.js';
import { runPromotion } from '../../features/promote/run.js';
import { PROPOSAL_OPTIONS, wantedPullRequest } from '../../policy/pull-request.js';
import * as md from '../../report/markdown.js';
import { visible } from '../../report/safe-text.js';
import { REGISTRY_PATH, TYPES } from '../../rules/documented/format.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const conventionsLearn = defineCommand({
  description:
    'Counts how each package names files, imports, tests and handles errors. With several repositories, shows where they agree and differ.',
  operands: ['[DIR...]'],
  options: {
    write: option.flag("Add the conventions to the policy, and today's outliers to the baseline"),
    'dry-run': option.flag('Show what --write would change, and write nothing'),
    level: LEVEL_OPTION,
    'min-files': option.integer('N', 'How many files must follow a style', {
      minimum: 1,
      default: DEFAULT_THRESHOLDS.minFiles,
    }),
    'min-share': option.integer('PERCENT', 'The percentage of files that must follow it', {
      minimum: 51,
      default: DEFAULT_THRESHOLDS.minShare,
    }),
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

export const conventionsBrief = defineCommand({
  description:
    "The documented conventions, the policy with its custom and learned rules, the stack's checklist and what is usual in the code, as short instructions.",
  options: {
    write: option.flag('Keep them in a marked region of a file, and leave the rest of it alone'),
    file: BRIEF_FILE_OPTION,
    'dry-run': option.flag('Show what --write would change'),
  },
  formats: ['markdown', 'json'],
  examples: ['governance conventions brief', 'governance conventions brief --write --file CLAUDE.md'],
  writes: ({ write }) => write,
  async run({ options: { write, file, 'dry-run': dryRun }, given, format, directory, host, terminal }) {
    if (given.has('file') && !write && !dryRun)
      throw new GovernanceError('--file needs --write.', { hint: 'Add --write, or --dry-run to see the change.' });
    const writes = write || dryRun;
    const { groups, markdown, changes } = await runBrief(await openCheckout(directory, host.env), host, {
      file: writes ? file : undefined,
      dryRun,
    });
    if (format === 'json')
      terminal.printJson({
        schemaVersion: 1,
        groups,
        markdown,
        ...(writes && { dryRun, files: summarizeChanges(changes) }),
      });
    else if (!writes) terminal.print(markdown.trimEnd());
    else if (changes.length === 0) terminal.print(visible(`The brief in ${file} is current.`));
    else terminal.print(dryRun ? previewChanges(changes, terminal.style) : visible(`Wrote the brief to ${file}.`));
    return EXIT.passed;
  },
});

export const conventionsNew = defineCommand({
  description: `TYPE is one of ${TYPES.join(', ')}. It writes a draft in docs/conventions/, adds it to ${REGISTRY_PATH}, and overwrites nothing.`,
  operands: ['TYPE'],
  options: {
    qualifier: option.text('NAME', 'Write TYPE/NAME.md, for one of several of a type'),
    id: option.text('ID', 'Its convention_id (default: the type and the component)'),
    name: option.text('TEXT', 'Its title'),
    component: option.text(
      'ID',
      'The component that it is for, or `system` for a default that other repositories inherit (default: the repository)',
    ),
    scope: option.list('WORD', 'Languages, frameworks or domains (default: those detected)'),
    owner: option.text('TEAM', "Who maintains it (default: the repository's owner)"),
    'dry-run': DRY_RUN_OPTION,
  },
  examples: ['governance conventions new naming', 'governance conventions new pattern --qualifier error-handling'],
  writes: () => true,
  async run({ operands: [type = ''], options, format, directory, host, terminal }) {
    const dryRun = options['dry-run'];
    const { id, path, changes } = await runNew(
      await openCheckout(directory, host.env),
      host,
      { ...options, type },
      { dryRun },
    );
    if (format === 'json') terminal.printJson({ schemaVersion: 1, dryRun, id, path, files: summarizeChanges(changes) });
    else if (dryRun) terminal.print(previewChanges(changes, terminal.style));
    else {
      terminal.print(`Wrote ${path}, and registered it as ${id}.`);
      terminal.print(`Write its rules, then set \`status: active\` there and in ${REGISTRY_PATH}.`);
    }
    return EXIT.passed;
  },
});

export const conventionsRecord = defineCommand({
  description: `Adds an entry to ${LEDGER_PATH}, for you to commit. Without --pr, the pull request is that of the current branch. It counts once for each rule. With --pattern, RULE names a complaint that no rule covers yet.`,
  operands: ['RULE'],
  options: {
    ...RECORD_OPTIONS,
    'dry-run': DRY_RUN_OPTION,
  },
  examples: [
    'governance conventions record naming/source-files --pr 212 --note "Asked for a rename"',
    `governance conventions record no-console --pattern 'console\\.log' --note "Use the logger"`,
  ],
  writes: () => true,
  async run({
    operands: [rule = ''],
    options: { pr, note, pattern, files, 'dry-run': dryRun },
    format,
    directory,
    host,
    terminal,
  }) {
    const checkout = await openCheckout(directory, host.env);
    const { entry, added, count, threshold } = await runRecord(
      checkout,
      host,
      { rule, pullRequest: pr, note, pattern, files },
      { dryRun },
    );
    const verb = added ? (dryRun ? 'Would record' : 'Recorded') : 'Already recorded';
    const outcome = entry.pattern === undefined ? 'raise it to error' : 'make it a rule';
    const next = count >= threshold ? ` \`governance conventions promote\` will ${outcome}.` : '';
    if (format === 'json') terminal.printJson({ schemaVersion: 1, entry, added, count, threshold, dryRun });
    else
      terminal.print(
        visible(`${verb} ${entry.rule} for ${changeOf(entry)}: ${count} of ${threshold} in ${LEDGER_PATH}.${next}`),
      );
    return EXIT.passed;
  },
});

export const conventionsPromote = defineCommand({
  description:
    'Counts the merged pull requests that broke each advisory rule, adds them to the ledger, and raises the rules that reach the threshold. The edits stay uncommitted, or go into a pull request with the evidence.',
  options: {
    threshold: option.integer('N', "How many pull requests must break a rule (default: the policy's, or 3)", {
      minimum: 1,
    }),
    'dry-run': DRY_RUN_OPTION,
    ...PROPOSAL_OPTIONS,
  },
  examples: ['governance conventions promote --dry-run', 'governance conventions promote --open-pr'],
  writes: (options) => !options['open-pr'],
  async run({ options, format, directory, host, terminal }) {
    const request = {
      threshold: options.threshold,
      dryRun: options['dry-run'],
      pullRequest: wantedPullRequest(options),
    };
    const run = await runPromotion(await openCheckout(directory, host.env), host, request);
    if (format === 'json') terminal.printJson(promoteJson(run));
    else terminal.print(promoteText(run, terminal.style));
    return run.exitCode;
  },
});
