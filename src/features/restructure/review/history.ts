import { type Fact, known, unknown } from '../../../base/fact.js';
import { foldersUpFrom } from '../../../base/paths.js';
import type { Git } from '../../../git/git.js';

export interface FileAges {
  /** The time of the newest commit. */
  latest: Date;
  /** By file or folder. */
  lastCommits: Map<string, { commit: string; date: Date }>;
}

export async function readFileAges(git: Git | undefined, paths: readonly string[]): Promise<Fact<FileAges>> {
  const latest = await git?.optionalText(['log', '-1', '--no-show-signature', '--format=%ct']);
  if (!git || !latest) return unknown(git ? 'there is no commit yet' : 'this is not a git repository');
  if ((await git.text(['rev-parse', '--is-shallow-repository'])) === 'true')
    return unknown('this is a shallow clone; `git fetch --unshallow` would show it');
  const history: FileAges = { latest: new Date(Number(latest) * 1000), lastCommits: new Map() };
  const wanted = paths.filter((path) => !path.includes('\n'));
  if (wanted.length === 0) return known(history);
  const log = ['log', '-z', '--no-show-signature', '--no-renames', '--name-only', '--format=/%h %ct', '--stdin'];
  const records = await git.records(['--literal-pathspecs', '-c', 'log.follow=false', ...log], {
    input: `HEAD\n--\n${wanted.join('\n')}\n`,
  });
  let current = { commit: '', date: history.latest };
  for (const record of records) {
    const [, commit, seconds] = /^\/(\w+) (\d+)$/.exec(record) ?? [];
    if (commit !== undefined) current = { commit, date: new Date(Number(seconds) * 1000) };
    else
      for (const path of foldersUpFrom(record.replace(/^\n/, '')))
        if (!history.lastCommits.has(path)) history.lastCommits.set(path, current);
  }
  return known(history);
}
