import { GovernanceError } from '../../../base/errors.js';
import type { Git } from '../../../git/git.js';
import { type Checkpoint, newFiles, takeCheckpoint } from './checkpoint.js';

/** Makes the automatic commits. Two in a row with one message become one. */
export class Committer {
  #last: { message: string; commit: string } | undefined;

  constructor(
    private readonly git: Git,
    private readonly noVerify: boolean,
  ) {}

  /** Commits what changed from `start` to `now`, and tells where that leaves the tree. A file such as .env stays out even if it lost its ignore rule. */
  async commitAll(message: string, start: Checkpoint, now: Checkpoint): Promise<Checkpoint> {
    const { git } = this;
    const input = newFiles(start, now)
      .map((path) => `${path}\0`)
      .join('');
    if (now.hasEdits) await git.text(['add', '--update']);
    if (input !== '') await git.text(['update-index', '--add', '-z', '--stdin'], { input });
    if (!(now.hasEdits ? await this.#hasStaged() : input !== '')) return now;
    if (this.#last?.message === message && this.#last.commit === now.commit) {
      // Unlike --amend, this copes with a second convention that takes back what the first did.
      await git.text(['reset', '--quiet', '--soft', 'HEAD~1']);
      if (!(await this.#hasStaged())) return takeCheckpoint(git);
    }
    const flags = ['--quiet', '--cleanup=whitespace', '--file=-', ...(this.noVerify ? ['--no-verify'] : [])];
    const { code, stdout, stderr } = await git.attempt(['commit', ...flags], { input: message });
    if (code !== 0) {
      throw new GovernanceError(`git did not commit: ${`${stdout.toString()}${stderr}`.trim() || 'a hook refused'}`, {
        hint: 'If a hook is in the way, --git-no-verify skips it.',
      });
    }
    const end = await takeCheckpoint(git);
    this.#last = { message, commit: end.commit };
    return end;
  }

  async #hasStaged(): Promise<boolean> {
    return (await this.git.attempt(['diff-index', '--cached', '--quiet', 'HEAD', '--'])).code !== 0;
  }
}
