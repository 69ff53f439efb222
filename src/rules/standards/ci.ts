import { unique } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';
import { defineRule, levels } from '../../engine/rule.js';
import type { DataNode } from '../../formats/data-node.js';
import { automationOf } from '../../project/automation/files.js';
import { ciFilesOf } from '../../project/ci-files.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';
import { productCode } from '../../project/root-traits.js';
import { type Workflow, workflowsOf } from '../../project/workflows.js';
import { readAllLocal } from '../community/locate.js';
import { stacksToAssess } from './assess.js';

/** Servers that can keep their pipelines outside the repository. */
const CI_SERVER =
  /\b(Concourse|Jenkins|TeamCity|Bamboo|GoCD|Zuul|Prow|Buildkite|Tekton|CodeBuild|CodePipeline|Azure (DevOps|Pipelines))\b|\/\/(concourse|jenkins|teamcity|bamboo|ci(?=[\d.-]))[\w-]*\./;

/** Nobody has a pull request analyzed from a laptop. */
const TASK_FOR_CI = /\bsonar[\w.-]{0,20}(pullrequest|pr-analysis)|\b(jenkins|concourse|teamcity)\b/i;

const CHORE_ACTION = /^actions\/checkout@|mirror|sync|bump|commitizen|git-push|gh-release/i;
const CHORE_LINE = /^\s*((git|gh|cd) [^&|;$`]*)?$/;

const isChore = (step: DataNode): boolean =>
  CHORE_ACTION.test(step.get('uses')?.text ?? '') ||
  (step
    .get('run')
    ?.text?.split('\n')
    .every((line) => CHORE_LINE.test(line)) ??
    false);

/** It checks the code out only to push it elsewhere or to raise its version. */
const onlyMovesCode = (steps: readonly DataNode[]): boolean => steps.length > 1 && steps.every(isChore);

/** One that only tends issues neither checks the code out nor runs anything. No change starts a manual one. */
const touchesCode = ({ jobs, triggers }: Workflow): boolean =>
  (triggers.size === 0 || [...triggers.keys()].some((event) => !/^(workflow_(dispatch|call)|schedule)$/.test(event))) &&
  jobs.some(
    ({ node, steps }) =>
      node.get('uses') !== undefined ||
      (!onlyMovesCode(steps) &&
        steps.some(
          (step) => step.get('run') !== undefined || /checkout|test|lint|build/i.test(step.get('uses')?.text ?? ''),
        )),
  );

/** These services have closed, so their files run nothing. */
const CLOSED = /^\.?(wercker|shippable)\.ya?ml$/;
const REMOTE_RUNS = /^\s*(backend\s+"remote"|cloud)\s*\{/m;

const BUILD_RESOURCE = /^resource "(aws_code(build_project|pipeline)|google_cloudbuild_trigger)"/m;

/** HCP Terraform, Atlantis and Spacelift plan each pull request with no pipeline file, and Terraform can define a build. */
async function isSetUpInTerraform(project: Project): Promise<boolean> {
  const isMain = (await detectionOf(project)).stacks[0] === 'terraform';
  const { snapshot, ownCodeAndData } = project;
  if (isMain && ['atlantis.yaml', '.spacelift'].some((path) => snapshot.exists(path))) return true;
  const files = ownCodeAndData.filter(({ path }) => path.endsWith('.tf'));
  const texts = await Promise.all(files.map(({ path }) => snapshot.text(path)));
  return texts.some((text = '') => BUILD_RESOURCE.test(text) || (isMain && REMOTE_RUNS.test(text)));
}

const AZURE_PIPELINE = [[/^[ \t]*(- task: [\w.-]+@\d|vmImage:)/m, /^(steps|jobs|stages):/m]];

/** Azure Pipelines runs a file of any name, in any folder. */
async function hasAzurePipeline(project: Project): Promise<boolean> {
  const files = project.ownSetup.filter(({ path }) => /\.ya?ml$/.test(path));
  return (await project.snapshot.pathsWith(files, AZURE_PIPELINE)).length > 0;
}

const HOME_OF_SOURCE =
  /(?:<scm>\s*<\w+>|"repository":\s*(?:\{[^{}]{0,100}"url":\s*)?")[^\s"<]*?(?:@|\/\/(?![^/\s]*@))([\w.-]+\.\w+)/;

/** The server that the manifest says the code is developed on, if this is only a mirror. */
async function otherServerOf({ snapshot }: Project): Promise<string | undefined> {
  for (const path of ['pom.xml', 'package.json']) {
    const host = HOME_OF_SOURCE.exec((await snapshot.text(path)) ?? '')?.[1];
    if (host !== undefined && /git|bitbucket|stash|azure/.test(host) && !/github|\.ghe\./.test(host)) return host;
  }
  return undefined;
}

const guidesOf = async (project: Project): Promise<string> =>
  (await readAllLocal(project, ['readme', 'contributing', 'prTemplate'])).map(({ text }) => text).join('\n');

/** A server that the code is named after is what the product works with, and not what builds it. */
async function namesItsServer(project: Project): Promise<boolean> {
  const named = unique((await guidesOf(project)).match(new RegExp(CI_SERVER, 'g')) ?? []);
  return named.some((server) => !productCode(project).some((path) => baseName(path).includes(server)));
}

const SOME_CI = /\bCI(\/CD)? (servers?|pipelines?|builds?|jobs?|checks?)\b/;

/** A report that only a server reads. */
const SERVES_CI = /junit-?xml|jest-junit|go-junit-report|xunit-test|teamcity-reporter|jest-teamcity/i;
const BUILDS = /\.(sh|ps1|gradle|kts|sbt)$|^(Makefile|Rakefile|pom\.xml|build\.xml|package\.json)$/;
const SET_BY_SERVER =
  /(\$\{?|\benv[.:]|env\(["']|ENV\[["'])(BUILD_NUMBER|JENKINS_\w+|TEAMCITY_\w+|bamboo[._]\w+|GO_PIPELINE_\w+)\b|##(teamcity|vso)\[/;
const PIPELINE_KEY = /^(pipeline\w*|trigger\w*):/m;
const CI_SCRIPT =
  /^((bin|scripts?)\/)?(ci|cibuild)(\.sh)?$|^([\w.-]+\/)?[\w.-]*(jenkins|teamcity|concourse|buildkite|codeship)[\w-]*(\.(sh|properties|ya?ml|xml|groovy|gradle))?$/i;

/** What suggests that CI is set up where it cannot be seen. */
async function signOfOutsideCi(project: Project): Promise<string | undefined> {
  const server = await otherServerOf(project);
  if (server) return `the code is developed on ${server}, which may have its CI`;
  if (SOME_CI.test(await guidesOf(project))) return 'its guides speak of CI, and do not name the server';
  const script = (await automationOf(project)).find(({ text }) => SERVES_CI.test(text));
  const builds = project.ownSource.filter((file) => BUILDS.test(file.path));
  const path =
    script?.path ??
    project.ownCodeAndData.find((file) => CI_SCRIPT.test(file.path))?.path ??
    (await project.snapshot.pathsWith(builds, [[SET_BY_SERVER]]))[0];
  if (path) return `${path} is written for a CI server, whose pipeline is not in the repository`;
  const settings = project.snapshot.filesIn('').filter((file) => /\.ya?ml$/.test(file.path));
  const [pipeline] = await project.snapshot.pathsWith(settings, [[PIPELINE_KEY]]);
  return pipeline && `${pipeline} may be the pipeline of a CI system that is not known`;
}

async function hasCi(project: Project): Promise<boolean> {
  const chores = (await workflowsOf(project)).filter((workflow) => !touchesCode(workflow)).map(({ path }) => path);
  const pipelines = ciFilesOf(project).filter(
    (path) => !chores.includes(path) && !CLOSED.test(path) && !/^\.\w+\/actions\//.test(path),
  );
  for (const path of pipelines) if (/^\s*[^#\s]/m.test((await project.snapshot.text(path)) ?? '')) return true;
  if ((await isSetUpInTerraform(project.precedent)) || (await hasAzurePipeline(project))) return true;
  if (await namesItsServer(project.precedent)) return true;
  return (await automationOf(project.precedent)).some(({ part, text }) => part === 'task' && TASK_FOR_CI.test(text));
}

export const continuousIntegration = defineRule({
  id: 'standards/ci',
  summary: 'Code has continuous integration',
  explanation:
    'Without it, a change that breaks the build or the tests is merged unseen. The pipeline of any system counts, as does a README, contributing guide or Makefile that names a server such as Jenkins or Concourse, and Terraform that runs remotely or defines a build. For a mirror, whose manifest names another git server, where a guide speaks of an unnamed CI server, or where a script or a settings file seems written for one, the answer is unknown. A workflow that only tends issues, mirrors the code or raises its version does not, nor does the file of a service that has closed.',
  fix: 'Run `governance init`, which adds a workflow. If CI is set up outside the repository, name its server in the README.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  async check({ project, locked, report, unknown, notApplicable }) {
    if (!(await stacksToAssess(project))) notApplicable();
    else if (!(await hasCi(project))) {
      const sign = locked ? undefined : await signOfOutsideCi(project.precedent);
      if (sign) unknown(sign);
      else {
        const closed = ciFilesOf(project).find((path) => CLOSED.test(path));
        const remark = closed ? `; the service that read \`${closed}\` has closed` : '';
        report({ subject: 'ci', message: `There is code, and no CI was found to build or test it${remark}` });
      }
    }
  },
});
