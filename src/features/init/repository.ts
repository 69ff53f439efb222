import { isDefined, unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { type Host, serverUrl } from '../../base/host.js';
import { parseRepositoryName } from '../../base/repository-name.js';
import { joinPresent, listOf } from '../../base/words.js';
import { type FileChange, planTextEdit, planWrite } from '../../changes/change.js';
import { parseYaml } from '../../formats/yaml.js';
import { setInYaml, trySetInYaml } from '../../formats/yaml-edit.js';
import { POLICY_PATH } from '../../policy/document.js';
import type { Profile } from '../../policy/levels.js';
import { PolicyLoader, policyPathIn } from '../../policy/load.js';
import { detectionOf } from '../../project/detection.js';
import { Project } from '../../project/project.js';
import { WORKFLOW_FOLDER, workflowsOf } from '../../project/workflows.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { type AwaitedJob, type JobVerdict, WAITING_JOB } from '../qa/index.js';
import { readOldCi } from './old-ci.js';
import { yamlStyleOf } from './prettier-style.js';
import { installedSuite, PLACEHOLDER_SUITE, renderStarter, type SuiteReference } from './starters.js';
import { planSyncSection } from './sync-section.js';
import { adviceOnWaiting, callerThatWaits, jobsThatWait, typesToWaitOn } from './waiting-job.js';

const DEFAULT_STARTERS = ['qa', 'health-audit'];

export interface InitRequest {
  /** `owner/repo`, with an optional `@ref`. */
  suite?: string;
  defaultBranch?: string;
  profile?: Profile;
  /** Starters beyond the usual ones. */
  starters?: readonly string[];
  /** The starters to take in place of the usual ones. */
  only?: readonly string[];
  /** One that is shared by many repositories. */
  loader?: PolicyLoader;
}

export interface InitPlan {
  changes: FileChange[];
  kept: { path: string; reason: string; isInTheWay?: true }[];
  nextSteps: string[];
  /** The jobs of the CI that the repository already has. */
  jobs?: JobVerdict[];
  /** Whether the changes carry that CI into the policy. */
  hasCarried?: boolean;
  /** Why qa cannot simply take over from it. */
  doubts?: string[];
  /** What the new files mean for that CI, and what is left to do about it. */
  advice?: string[];
}

/** Plans the files that adopt the suite in one repository. Of a file that exists, only a policy is added to. */
export async function planInit(
  checkout: Pick<Checkout, 'snapshot' | 'facts' | 'git'>,
  host: Host,
  request: InitRequest = {},
): Promise<InitPlan> {
  const { snapshot, facts } = checkout;
  const project = new Project(snapshot, facts);
  const suite = suiteOf(
    request.suite ?? (facts.name ? `${facts.name.owner}/governance` : installedSuite(host.suiteRoot)),
  );
  const knownBranch = request.defaultBranch ?? (facts.defaultBranch.known ? facts.defaultBranch.value : undefined);
  const defaultBranch = knownBranch ?? (await guessDefaultBranch(checkout));
  const starters = unique([...(request.only ?? DEFAULT_STARTERS), ...(request.starters ?? [])]);
  const isOwn = suite?.repository.split('/')[0]?.toLowerCase() === facts.name?.owner.toLowerCase();
  const trustedSuite = isOwn ? undefined : suite?.repository;
  const policyPath = policyPathIn(snapshot);
  const loader = request.loader ?? new PolicyLoader(host);
  const {
    block,
    hasSection,
    jobs,
    faults,
    awaited,
    guesses,
    doubts: reasons,
  } = await readOldCi(checkout, loader, policyPath ? undefined : request.profile);
  const { changes, kept } = await planCallers(project, starters, {
    suiteRoot: host.suiteRoot,
    suite,
    defaultBranch,
    awaited,
  });
  const wroteCallers = changes.length > 0;
  const lacksWaitingJob =
    awaited.length > 0 &&
    !changes.some(({ path }) => path.endsWith('qa.yml')) &&
    !(await workflowsOf(project)).some((workflow) => workflow.jobs.some(({ id }) => id === WAITING_JOB));
  const styled = await yamlStyleOf(project);
  const sync = starters.includes('template-sync')
    ? await planSyncSection(project, { ...host, suite: suite ?? PLACEHOLDER_SUITE, defaultBranch, loader })
    : undefined;
  const blocks = [hasSection ? undefined : block, sync?.block].filter(isDefined);
  if (policyPath === undefined) {
    const schemaUrl = suite && `${serverUrl(host.env)}/${suite.repository}/raw/${suite.ref}/schema/policy.schema.json`;
    const text = await policyText(project, { profile: request.profile, schemaUrl, trustedSuite, sections: blocks });
    changes.push(...(await planWrite(snapshot, POLICY_PATH, styled(text))));
  } else if (blocks.length === 0) kept.push({ path: policyPath, reason: 'it exists' });
  else {
    const edit = (text: string): string => blocks.reduce((all, each) => withBlock(all, styled(each), policyPath), text);
    changes.push(...(await planTextEdit(snapshot, policyPath, edit)));
  }
  // Until the policy holds all of it, the old CI is still read.
  const isStored = block === undefined || !hasSection;

  const doubts = [
    !suite &&
      `No remote names an owner: in the workflows${sync?.block ? ' and the policy' : ''}, replace \`${PLACEHOLDER_SUITE.repository}\` with your copy of the suite.`,
    knownBranch === undefined &&
      `The workflows take \`${defaultBranch}\` for the default branch; correct them if it is not.`,
    policyPath &&
      trustedSuite &&
      `Add \`${trustedSuite}\` to \`trustedOwners\` of \`workflows/pinned-actions\` in ${policyPath}.`,
  ];
  const types = typesToWaitOn(awaited);
  const nextSteps = [
    ...(wroteCallers ? doubts.filter((doubt) => typeof doubt === 'string') : []),
    ...(lacksWaitingJob
      ? [
          `To wait for the old jobs, ${types ? `give \`pull_request\` \`${types}\`, and ` : ''}make these the jobs of the workflow that calls qa.yml:\n\n${jobsThatWait(awaited, suite ?? PLACEHOLDER_SUITE)}`,
        ]
      : []),
    ...adviceOnWaiting(awaited, reasons),
    ...(guesses.length > 0
      ? [
          `No old job is seen to run ${listOf(guesses, { limit: 3 })}, which qa requires. Try it with \`governance qa --setup\`; \`qa.gates.tests\` in the policy changes it.`,
        ]
      : []),
    ...faults,
    ...(isStored
      ? []
      : [
          `Before you delete an old job, merge this into \`qa\` in ${policyPath ?? POLICY_PATH}:\n\n${block.trimEnd()}\n`,
        ]),
    ...(sync?.nextSteps ?? []),
    'Run `governance check` to see where the repository stands, and `governance fix` for the mechanical repairs.',
    'Run `governance baseline` to accept the rest. A pull request fails only for what it adds either way.',
    `Commit the files, then require the check \`qa / ci-passed\` on \`${defaultBranch}\`.`,
  ];
  const unstored = isStored ? [] : ['Its policy has a `qa` section, so its CI was not carried into it.'];
  const hasCarried = block !== undefined && !hasSection;
  // Only a policy that says `decidedBy` lets the old jobs decide.
  const deciding = isStored ? reasons : [];
  return {
    ...{ changes, kept, nextSteps, jobs, hasCarried },
    doubts: [...deciding.map((reason) => `Its old jobs go on deciding. ${reason}`), ...faults, ...unstored],
    advice: [...adviceOnWaiting(awaited, deciding), ...faults, ...unstored],
  };
}

interface CallerRequest {
  suiteRoot: string;
  suite: SuiteReference | undefined;
  defaultBranch: string;
  /** The old jobs that the caller of qa.yml waits for. */
  awaited?: readonly AwaitedJob[];
}

/** Plans the caller workflow of each starter that no workflow calls yet. */
export async function planCallers(
  project: Project,
  starters: readonly string[],
  { suiteRoot, suite, defaultBranch, awaited = [] }: CallerRequest,
): Promise<Pick<InitPlan, 'changes' | 'kept'>> {
  const { snapshot } = project;
  const styled = await yamlStyleOf(project);
  const changes: FileChange[] = [];
  const kept: InitPlan['kept'] = [];
  for (const name of starters) {
    const text = renderStarter(suiteRoot, name, { suite: suite ?? PLACEHOLDER_SUITE, defaultBranch });
    const usual = `${WORKFLOW_FOLDER}/${name}.yml`;
    // A workflow of the repository's own may have that name, and start on other events.
    const isTaken = (await workflowsOf(project)).some(({ path, jobs }) => path === usual && jobs.length > 0);
    const path = isTaken ? `${WORKFLOW_FOLDER}/governance-${name}.yml` : usual;
    const caller = await callerOf(project, name, suite);
    const call = /uses: \S+\/workflows\/\S+/.exec(text)?.[0] ?? '';
    if (caller !== undefined) kept.push({ path: caller, reason: `it already calls ${name}.yml` });
    else if (snapshot.exists(path))
      kept.push({ path, reason: `it exists; to adopt the suite, give it a job with \`${call}\``, isInTheWay: true });
    else {
      const waits = name === 'qa' && awaited.length > 0;
      const written = waits ? callerThatWaits(text, awaited, suite ?? PLACEHOLDER_SUITE) : text;
      changes.push(...(await planWrite(snapshot, path, styled(written))));
    }
  }
  return { changes, kept };
}

export function suiteOf(text: string | undefined): SuiteReference | undefined {
  if (text === undefined) return undefined;
  const [, repository = '', ref = PLACEHOLDER_SUITE.ref] = /^([^@]*)(?:@(.*))?$/s.exec(text) ?? [];
  parseRepositoryName(repository);
  if (!/^\w[\w./-]*$/.test(ref))
    throw new GovernanceError(`"${ref}" is not a tag or branch.`, { hint: 'Write the suite as OWNER/REPO@v1.' });
  return { repository, ref };
}

async function guessDefaultBranch({ facts: { branches }, git }: Pick<Checkout, 'facts' | 'git'>): Promise<string> {
  const usual = ['main', 'master', 'trunk'].find((name) => branches.includes(name));
  return usual ?? (await git?.optionalText(['symbolic-ref', '--quiet', '--short', 'HEAD'])) ?? 'main';
}

/** The workflow that calls the suite's `name`.yml, whatever its own name. */
async function callerOf(
  project: Project,
  name: string,
  suite: SuiteReference | undefined,
): Promise<string | undefined> {
  const isCall = (uses = ''): boolean => {
    const [repository = '', rest] = uses.toLowerCase().split(`/${WORKFLOW_FOLDER}/${name}.yml@`);
    return rest !== undefined && (repository.includes('governance') || repository === suite?.repository.toLowerCase());
  };
  return (await workflowsOf(project)).find(({ jobs }) => jobs.some(({ node }) => isCall(node.get('uses')?.text)))?.path;
}

interface PolicyChoices {
  /** Left out, the organization's profile applies. */
  profile: Profile | undefined;
  schemaUrl: string | undefined;
  /** A suite that belongs to another owner, and is called at a tag. */
  trustedSuite: string | undefined;
  /** Blocks such as `qa:`, with their comments. */
  sections: string[];
}

/** A first `.github/governance.yml`. It says little, so that the organization's policy stays in charge. */
async function policyText(
  project: Project,
  { profile, schemaUrl, trustedSuite, sections }: PolicyChoices,
): Promise<string> {
  const { stacks, kind } = await detectionOf(project);
  const isTypeScript =
    stacks.includes('node') && project.ownFiles.some(({ path }) => /(^|\/)tsconfig\.json$/.test(path));
  const packs = [isTypeScript && 'pack:typescript', stacks.includes('go') && 'pack:go'].filter(Boolean);
  const blocks = [
    [
      schemaUrl && `# yaml-language-server: $schema=${schemaUrl}`,
      "# This repository's policy, on top of the organization's. `governance explain` lists the rules.",
      'version: 1',
      profile && `profile: ${profile}`,
      packs.length > 0 && `extends: [${packs.join(', ')}]`,
    ],
    ...sections.map((section) => [section.trimEnd()]),
    [
      '# What was detected. Uncomment to correct it.',
      '# detect:',
      `#   stacks: [${stacks.join(', ')}]`,
      `#   kind: ${kind}`,
    ],
    trustedSuite === undefined
      ? ['# rules:', '#   branches/title: error']
      : ['rules:', `  workflows/pinned-actions: { trustedOwners: [${trustedSuite}] }`],
    [
      '# waivers:',
      '#   - { rule: workflows/pinned-actions, path: .github/workflows/fuzz.yml, reason: Upstream has no tags }',
    ],
  ];
  return `${blocks.map((lines) => joinPresent('\n', lines)).join('\n\n')}\n`;
}

/** A policy with the block at its end. One that is written as JSON, or indented, takes it without the comments. */
function withBlock(text: string, block: string, path: string): string {
  return parseYaml(block, path).entries.reduce((all, { name, value }) => {
    const data = value.toJSON();
    return trySetInYaml(all, [name], data, { lines: block }) ?? setInYaml(all, [name], data, path);
  }, text);
}
