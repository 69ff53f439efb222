import { stringify } from 'yaml';
import { groupBy, unique } from '../../base/collections.js';
import { listOf } from '../../base/words.js';
import { type AwaitedJob, WAITING_JOB } from '../qa/index.js';
import type { SuiteReference } from './starters.js';

const LONGEST_WAIT_MINUTES = 60;
/** Another system may queue a build for a while before it reports it. */
const OTHER_START_SECONDS = 600;
const OFF_THE_USUAL_PATH = '${{ github.base_ref != github.event.repository.default_branch }}';
const FROM_A_FORK = 'github.event.pull_request.head.repo.fork';

const HAS_SECRETS = "github.secret_source == 'Actions'";

const linesOf = (items: readonly string[]): string | undefined =>
  items.length > 0 ? `${unique(items).join('\n')}\n` : undefined;

const mayBeAbsent = ({ check }: AwaitedJob): string | true => check?.isFiltered === true || OFF_THE_USUAL_PATH;

/** A fork's pull request would not start all the old jobs, so there nothing is passed on. */
const leavesForksToGates = (awaited: readonly AwaitedJob[]): boolean =>
  awaited.some(({ check, onlyWithSecrets }) => check?.missesForks && !onlyWithSecrets) &&
  !awaited.some(({ check }) => check?.isForForks);

/** The jobs of a caller of qa.yml whose required status also waits for `awaited`. */
export function jobsThatWait(awaited: readonly AwaitedJob[], { repository, ref }: SuiteReference): string {
  // One check that appears would excuse all the others of its step, so each kind has its own.
  const kinds = groupBy(
    awaited.toSorted((a, b) => Number(a.onlyWithSecrets) - Number(b.onlyWithSecrets)),
    (job) => `${job.onlyWithSecrets} ${job.trigger === 'other-ci' ? job.path : mayBeAbsent(job)}`,
  );
  const missesForks = leavesForksToGates(awaited);
  const steps = [...kinds.values()].map((jobs) => ({
    if: jobs[0].onlyWithSecrets ? HAS_SECRETS : undefined,
    uses: `${repository}/actions/ci-passed@${ref}`,
    with: {
      mode: 'checks',
      include: linesOf(jobs.flatMap(({ check }) => check?.patterns ?? [])),
      ignore: linesOf(jobs.flatMap(({ ignored }) => ignored)),
      'allow-no-checks': mayBeAbsent(jobs[0]),
      'timeout-seconds': LONGEST_WAIT_MINUTES * 60,
      ...(jobs[0].trigger === 'other-ci' && { 'start-timeout-seconds': OTHER_START_SECONDS }),
    },
  }));
  const waiting = {
    if: `github.event_name != 'push'${missesForks ? ` && !${FROM_A_FORK}` : ''}`,
    'runs-on': 'ubuntu-latest',
    'timeout-minutes': LONGEST_WAIT_MINUTES + 5,
    permissions: { actions: 'read', checks: 'read', contents: 'read', statuses: 'read' },
    steps,
  };
  const qa = {
    needs: WAITING_JOB,
    if: 'always()',
    uses: `${repository}/.github/workflows/qa.yml@${ref}`,
    with: { needs: missesForks ? `\${{ !${FROM_A_FORK} && toJSON(needs) || '' }}` : '${{ toJSON(needs) }}' },
    secrets: { 'source-token': '${{ secrets.GOVERNANCE_SOURCE_TOKEN }}' },
  };
  const text = (jobs: object): string => stringify(jobs, { lineWidth: 0 }).replace(/^(?=.)/gm, '  ');
  return [
    'jobs:',
    '  # Waits for the old jobs that qa does not replace, so that "qa / ci-passed" stands for them too.',
    text({ [WAITING_JOB]: waiting }),
    text({ qa }),
  ].join('\n');
}

/** What was skipped for a draft passes, so the status has to be judged again once the old jobs do run. */
export const typesToWaitOn = (awaited: readonly AwaitedJob[]): string | undefined =>
  awaited.some(({ check }) => check?.startsWhenReady)
    ? 'types: [opened, synchronize, reopened, ready_for_review]'
    : undefined;

/** The `starter` of qa.yml, as a caller that waits for `awaited`. */
export function callerThatWaits(starter: string, awaited: readonly AwaitedJob[], suite: SuiteReference): string {
  const types = typesToWaitOn(awaited);
  return starter
    .replace(/^ {2}pull_request:$/m, (event) => (types ? `${event}\n    ${types}` : event))
    .replace(/^jobs:[^]*/m, () => jobsThatWait(awaited, suite));
}

/** What `init` tells a repository whose required status waits for old jobs. */
export function adviceOnWaiting(awaited: readonly AwaitedJob[], doubts: readonly string[]): string[] {
  const reasons = doubts.map((doubt) => `     - ${doubt}\n`).join('');
  const missing = unique(awaited.filter(({ check }) => check?.missesPushes).map(({ path }) => path));
  return [
    doubts.length > 0 &&
      `The old jobs decide for now, and qa's own gates only warn unless the policy says \`error\`:\n${reasons}     Once the gates pass, delete \`decidedBy\` from the policy, and then the jobs that qa replaces.`,
    doubts.length > 0 &&
      leavesForksToGates(awaited) &&
      "The old jobs do not run for a fork's pull request, so there the gates are required already. If they need a secret, push the fork's branch to this repository.",
    awaited.some(({ trigger }) => trigger === 'other-ci') &&
      `Compare \`include\` in the job \`${WAITING_JOB}\` with the names of the checks on a pull request: each installation may choose its own.`,
    missing.length > 0 &&
      `Add \`synchronize\` to the \`types\` of ${listOf(missing)}. Otherwise a push to a pull request goes untested, and \`${WAITING_JOB}\` fails.`,
  ].filter((advice) => typeof advice === 'string');
}
