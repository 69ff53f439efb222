import { cpSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { GovernanceError } from '../base/errors.js';
import type { Host } from '../base/host.js';

/** A local action must lie in the workspace. In `.git`, no gate sees it and no commit can replace it. */
export function unpackInstallers({ cwd, suiteRoot }: Host): void {
  const git = join(cwd, '.git');
  if (!statSync(git, { throwIfNoEntry: false })?.isDirectory())
    throw new GovernanceError(`${cwd} has no .git folder to hold the installers.`, {
      hint: 'Run actions/checkout first, on a runner with git 2.18 or later.',
    });
  const unpacked = join(git, 'governance-installers');
  // A self-hosted runner keeps `.git`, with whatever an earlier job left there.
  rmSync(unpacked, { recursive: true, force: true });
  cpSync(join(suiteRoot, 'action-templates/installers'), unpacked, { recursive: true });
}
