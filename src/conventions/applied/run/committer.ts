import { GovernanceError } from '../../../base/errors.js';
import type { Git } from '../../../git/git.js';
import { type Checkpoint, newFiles } from './checkpoint.js';

/** Makes the automatic commits. Two in a row with one message become one. */
export class Committer {
  #last: { message: string; commit: string } | undefined;

  constructor(
    private readonly git: Git,
    private readonly noVerify: boolean,
  ) {}

  /** Commits what changed since `checkpoint`, if anything did. A file such as .env stays out even if it lost its ignore rule. */
  async commitAll(message: string, checkpoint: Checkpoint): Promise<void> {
    const { git } = this;
    await git.text(['add', '--update']);
    const input = (await newFiles(git, checkpoint)).map((path) => `${path}\0`).join('');
    if (input !== '') await git.text(['update-index', '--add', '-z', '--stdin'], { input });
    if (!(await this.#hasStaged())) return;
    if (this.#last?.message === message && this.#last.commit === (await this.#head())) {
      // Unlike --amend, this copes with a second convention that takes back what the first did.
      await git.text(['reset', '--quiet', '--soft', 'HEAD~1']);
      if (!(await this.#hasStaged())) return;
    }
    const flags = ['--quiet', '--cleanup=whitespace', '--file=-', ...(this.noVerify ? ['--no-verify'] : [])];
    const { code, stdout, stderr } = await git.attempt(['commit', ...flags], { input: message });
    if (code !== 0) {
      throw new GovernanceError(`git did not commit: ${`${stdout.toString()}${stderr}`.trim() || 'a hook refused'}`, {
        hint: 'If a hook is in the way, --git-no-verify skips it.',
      });
    }
    this.#last = { message, commit: await this.#head() };
  }

  async #hasStaged(): Promise<boolean> {
    return (await this.git.attempt(['diff-index', '--cached', '--quiet', 'HEAD', '--'])).code !== 0;
  }

  #head(): Promise<string> {
    return this.git.text(['rev-parse', 'HEAD']);
  }
}
