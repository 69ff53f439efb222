import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { EXIT } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { previewChanges } from '../../changes/preview.js';
import { carryOutAdd, planAdd } from '../../features/applied/add.js';
import { additionText } from '../../features/applied/report.js';
import { APPLY_FLAGS, applyOptions, openTarget, printRun, warnOf } from '../applied-conventions.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'Each PATH is written as in the file: ./folder (from .github/), /folder, builtin:NAME or OWNER/REPO[/folder][@ref]. It is resolved before the file changes, and comments are kept.',
  operands: ['PATH...'],
  options: {
    commit: option.flag('Commit the file'),
    apply: option.flag('Commit the file, then apply every convention'),
    ...APPLY_FLAGS,
  },
  formats: ['text', 'json'],
  examples: [
    'governance conventions add builtin:line-endings --apply',
    'governance conventions add acme/rules/licence@v1 --open-pr',
  ],
  async run(invocation) {
    const { options: flags, operands, format, host, terminal } = invocation;
    const options = applyOptions(invocation);
    const last = resolve(host.cwd, operands.at(-1) ?? '');
    const endsInDirectory = operands.length > 1 && isDirectory(operands.at(-1) ?? '', last);
    const { checkout, config } = await openTarget(endsInDirectory ? { ...invocation, directory: last } : invocation);
    const planned = await planAdd(checkout, config, endsInDirectory ? operands.slice(0, -1) : operands, host);
    const { addition, plan, changes } = planned;
    warnOf(plan, host);
    const applies = flags.apply || flags['open-pr'] || options.verifyIdempotent;
    const next = applies ? 'apply' : flags.commit ? 'commit' : undefined;
    const run = await carryOutAdd(checkout, planned, host, { ...options, next });
    const result = { schemaVersion: 1, config: config.path, added: addition.added, present: addition.present };
    if (format === 'text' && !run && options.dryRun) terminal.print(previewChanges(changes, terminal.style));
    if (format === 'text') terminal.print(additionText(addition, options.dryRun));
    if (run) return printRun(run, invocation, result);
    if (format === 'json') terminal.printJson({ ...result, dryRun: options.dryRun, warnings: plan.warnings });
    return EXIT.passed;
  },
});

/** An argument is the directory if it is a local repository, or a path that exists and is not written like a convention. */
const isDirectory = (operand: string, path: string): boolean =>
  existsSync(resolve(path, '.git')) || (/^([^/:]+\/?|\/[^/]+\/.+)$/.test(operand) && existsSync(path));
