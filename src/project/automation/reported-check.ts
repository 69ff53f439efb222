import { type Matcher, nameMatcher, pathMatcher } from '../../base/glob.js';
import { baseName } from '../../base/paths.js';
import { embeddedExpressions } from '../../formats/expressions.js';
import type { Job, Workflow } from '../workflows.js';

/** How a job's result shows on a pull request. */
export interface ReportedCheck {
  /** As the `include` of ci-passed takes them. */
  patterns: string[];
  /** Its filters may keep it from starting. */
  isFiltered: boolean;
  /** Whether a change to that file starts it. */
  startsFor?: Matcher;
  /** A fork's pull request does not start it. */
  missesForks?: boolean;
  /** It stands in for another job where there are no secrets. */
  isForForks?: boolean;
  /** A push to an open pull request does not start it. */
  missesPushes?: boolean;
  /** It starts again when a draft is marked as ready, and so may skip drafts. */
  startsWhenReady?: boolean;
  /** It or a job that it needs has secrets or may write, which a fork's pull request does not grant. */
  usesCredentials?: boolean;
  /** For a job of a called workflow that no other there needs, the pattern that tells it from them. */
  part?: string;
}

/** What each system calls its statuses, or its GitHub App. GitLab and Bitbucket report to their own hosts. */
const OTHER_SYSTEMS: [file: RegExp, patterns: (parts: string[]) => string[]][] = [
  [/^\.circleci\//, (jobs) => jobs.map((job) => `ci/circleci*: ${job}*`)],
  [
    /^azure-pipelines/,
    (stages) =>
      stages.length > 0
        ? stages.map((stage) => `Azure Pipelines / * (${stage.replaceAll(',', '?')}*`)
        : ['Azure Pipelines'],
  ],
  [/^Jenkinsfile/, () => ['continuous-integration/jenkins*', '*Jenkins*']],
  [/^\.buildkite\//, () => ['buildkite/*']],
  [/^\.drone/, () => ['continuous-integration/drone/*']],
  [/^\.woodpecker/, () => ['ci/woodpecker/*']],
  [/^\.?(ci|concourse)\//, () => ['concourse-ci/*']],
];

const KEEPS_FORKS_OUT = /full_name\s*==|==\s*\S*head\.repo\.full_name|fork\s*(==\s*false|!=\s*true)|!\s*\S*\.fork\b/;

const CREDENTIALS = /secrets\.(?!GITHUB_TOKEN)|"secrets":|"(id-token|packages|contents|pull-requests)":"write"/i;

export function checkOfOtherJob(path: string, parts: string[]): ReportedCheck | undefined {
  const patterns = OTHER_SYSTEMS.find(([file]) => file.test(path))?.[1](parts);
  return patterns && { patterns, isFiltered: false };
}

/** With `*` for each expression and the spaces beside it, as it may be empty, and `?` for a comma, which would end an item of a list. */
function nameOf({ id, node }: Job): string {
  const written = node.get('name')?.text?.trim() ?? id;
  return embeddedExpressions(written)
    .reduceRight((name, { start, end }) => `${name.slice(0, start).trimEnd()}*${name.slice(end).trimStart()}`, written)
    .replace(/\*+/g, '*')
    .replace(/[,\n]/g, '?');
}

/** GitHub adds the values of a matrix and the jobs of a called workflow to the name. */
export function checkPatternOf(job: Job, { path, jobs }: Workflow): string {
  const name = nameOf(job);
  const hasSuffix = (job.node.get('uses') ?? job.node.get('strategy', 'matrix')) !== undefined && !name.endsWith('*');
  const startsAnother = jobs.some((other) => other !== job && nameOf(other).startsWith(name));
  return `${baseName(path)} / ${name}${hasSuffix ? (startsAnother ? ' *' : '*') : ''}`;
}

/** The check of one job among those that `caller` starts by calling `callee`. Absent if it might match another. */
export function partPatternOf(job: Job, callee: Workflow, caller: string): string | undefined {
  const start = nameOf(job).replace(/[*?].*/, '');
  const isAlone = callee.jobs.every(
    (other) =>
      other === job ||
      !(other.needs.includes(job.id) || nameMatcher([`${start}*`])(nameOf(other)) || nameOf(other).startsWith('*')),
  );
  return isAlone ? `${caller.replace(/ \*$/, '*')} / ${start}*` : undefined;
}

function usesCredentials(job: Job, { root, jobs }: Workflow): boolean {
  const chain = new Set([job]);
  for (const { needs } of chain) for (const earlier of jobs) if (needs.includes(earlier.id)) chain.add(earlier);
  return [...chain].some(
    ({ node }) =>
      node.get('environment') !== undefined ||
      CREDENTIALS.test(JSON.stringify([node, root.get('env'), node.get('permissions') ?? root.get('permissions')])),
  );
}

/** In GitHub's filters, `src/**.js` crosses folders too. */
const matcherOf = (patterns: readonly string[]): Matcher =>
  pathMatcher(
    patterns.map((pattern) => pattern.replace(/\/\*\*(?=[^/])/g, '/**/*')),
    { below: false },
  );

export function checkOfJob(job: Job, workflow: Workflow): ReportedCheck {
  const request = workflow.triggers.get('pull_request') ?? workflow.triggers.get('pull_request_target');
  const filters = request
    ? ['paths', 'paths-ignore'].map((key) => request.get(key))
    : ['paths', 'paths-ignore', 'branches'].map((key) => workflow.triggers.get('push')?.get(key));
  return {
    patterns: [checkPatternOf(job, workflow)],
    startsFor: filters[0] && matcherOf(filters[0].texts),
    missesForks: request === undefined || KEEPS_FORKS_OUT.test(job.node.get('if')?.text ?? ''),
    usesCredentials: usesCredentials(job, workflow),
    missesPushes: request?.get('types')?.texts.includes('synchronize') === false,
    startsWhenReady: request?.get('types')?.texts.includes('ready_for_review'),
    isFiltered: filters.some((filter) => filter && !filter.texts.some((glob) => /^\*\*$/.test(glob))),
  };
}
