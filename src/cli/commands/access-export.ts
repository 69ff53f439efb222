import { EXIT, GovernanceError } from '../../base/errors.js';
import { exportAccess, exportYaml } from '../../features/access/export.js';
import { accessSelection, PRIVACY_OPTIONS } from '../../features/access/options.js';
import { readAccess } from '../../features/access/read/access.js';
import { REPOSITORY_OPTIONS } from '../../github/selection.js';
import { policyIn, sessionFor } from '../access-command.js';
import { defineCommand } from '../command.js';
import { withOwnRepository } from '../own-repository.js';

export const command = defineCommand({
  description: 'Prints an `access:` section for .github/governance.yml. Applying it changes nothing.',
  options: { ...REPOSITORY_OPTIONS, ...PRIVACY_OPTIONS },
  formats: ['yaml', 'json'],
  examples: ['governance access export --owner acme > access.yml'],
  async run({ options, format, directory, host, terminal }) {
    const { now, progress } = host;
    const selection = accessSelection(await withOwnRepository({ options, directory, host }));
    const { client, countsOnly } = await sessionFor(options, host, true);
    if (countsOnly)
      throw new GovernanceError('This run is public, and an export names people.', { hint: 'Add --show-private.' });
    const policy = await policyIn(directory, host);
    const result = exportAccess(await readAccess(client, selection, { now, exactTeams: () => true }), policy, now);
    if (format === 'json') terminal.printJson(result.policy);
    else terminal.print(exportYaml(result));
    for (const warning of result.warnings) progress(`warning: ${warning}`);
    for (const { name, reason } of result.notRead) progress(`error: ${name} is left out. ${reason}`);
    return result.notRead.length > 0 ? EXIT.couldNotRun : EXIT.passed;
  },
});
