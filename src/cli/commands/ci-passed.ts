import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { GovernanceError, messageOf, systemCodeOf } from '../../base/errors.js';
import type { Env } from '../../base/host.js';
import { option } from '../../base/options.js';
import { parseRepositoryName } from '../../base/repository-name.js';
import { readableText } from '../../base/text.js';
import type { AwaitedCommit } from '../../features/ci-passed/await-checks.js';
import { runningJob } from '../../features/ci-passed/current-checks.js';
import { runGate } from '../../features/ci-passed/gate.js';
import { GATE_OPTIONS, gateTermsOf, WAIT_OPTIONS } from '../../features/ci-passed/options.js';
import { gateJson, gateSummary, gateText } from '../../features/ci-passed/report.js';
import { gateExitCode } from '../../features/ci-passed/verdict.js';
import { Git } from '../../git/git.js';
import { resolveCommit } from '../../git/objects.js';
import { findToken } from '../../github/token.js';
import { factsOfClone } from '../../snapshot/clone-facts.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    "With --jobs, judges the results of a workflow's jobs. Otherwise waits for a commit's checks and statuses on GitHub.",
  options: {
    ...GATE_OPTIONS,
    repo: option.text('OWNER/REPO', "The repository (default: the checkout's)"),
    ref: option.text('REF', 'A commit, branch or tag on GitHub (default: HEAD)'),
    ...WAIT_OPTIONS,
  },
  formats: ['text', 'json', 'markdown'],
  examples: [
    'git push && governance ci-passed',
    'governance ci-passed --repo acme/api --ref main --ignore "codecov/*" --timeout-seconds 0',
    'governance ci-passed --jobs needs.json --allowed-skips docs',
  ],
  async run({ options, format, directory, host, terminal }) {
    const jobs = options.jobs === undefined ? undefined : await readJobs(options.jobs, host.cwd);
    const mode = options.mode ?? (jobs === undefined ? 'checks' : 'needs');
    const findTarget = (): Promise<AwaitedCommit> => targetOf(options, directory, host.env);
    const verdict = await runGate({ mode, jobs, ...gateTermsOf(options), findTarget }, host);
    if (format === 'json') terminal.printJson(gateJson(verdict));
    else terminal.print(format === 'markdown' ? gateSummary(verdict) : gateText(verdict, terminal.style));
    return gateExitCode(verdict);
  },
});

async function readJobs(value: string, cwd: string): Promise<string> {
  if (/^\s*([{[]|$)/.test(value)) return value;
  try {
    return readableText(value === '-' ? await buffer(process.stdin) : readFileSync(resolve(cwd, value)));
  } catch (error) {
    const isAbsent = systemCodeOf(error) === 'ENOENT';
    throw new GovernanceError(isAbsent ? `${value} does not exist.` : `Could not read the jobs: ${messageOf(error)}`, {
      hint: 'Give --jobs a JSON object, a file that holds one, or - for standard input.',
    });
  }
}

async function targetOf(options: { repo?: string; ref?: string }, directory: string, env: Env): Promise<AwaitedCommit> {
  const git = new Git(directory, env);
  const repository = options.repo === undefined ? (await factsOfClone(git)).name : parseRepositoryName(options.repo);
  if (!repository) {
    throw new GovernanceError(`${directory} is not a clone of a GitHub repository.`, {
      hint: 'Pass --repo OWNER/REPO.',
    });
  }
  // The local HEAD says nothing about a repository that was named.
  const ref = options.ref ?? (options.repo === undefined ? await resolveCommit(git, 'HEAD') : 'HEAD');
  if (ref === undefined) throw new GovernanceError(`${directory} has no commit.`, { hint: 'Pass --ref.' });
  return { repository, ref, token: await findToken(env), self: runningJob(env) };
}
