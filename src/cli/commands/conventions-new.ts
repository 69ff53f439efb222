import { EXIT } from '../../base/errors.js';
import { DRY_RUN_OPTION, option } from '../../base/options.js';
import { previewChanges, summarizeChanges } from '../../changes/preview.js';
import { runNew } from '../../features/brief/new.js';
import { REGISTRY_PATH, TYPES } from '../../rules/documented/format.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: `TYPE is one of ${TYPES.join(', ')}. It writes a draft in docs/conventions/, adds it to ${REGISTRY_PATH}, and overwrites nothing.`,
  operands: ['TYPE'],
  options: {
    qualifier: option.text('NAME', 'Write TYPE/NAME.md, for one of several of a type'),
    id: option.text('ID', 'Its convention_id (default: the type and the component)'),
    name: option.text('TEXT', 'Its title'),
    component: option.text('ID', "`system` for a hub's default (default: the repository)"),
    scope: option.list('WORD', 'Languages, frameworks or domains (default: those detected)'),
    owner: option.text('TEAM', "Who maintains it (default: the repository's owner)"),
    'dry-run': DRY_RUN_OPTION,
  },
  formats: ['text', 'json'],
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
