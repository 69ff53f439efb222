import { memoize } from '../base/collections.js';
import type { Project } from './project.js';

/** By the names that each system looks for, and the folders in which pipelines are kept for those that take any. */
const CI_FILE = new RegExp(
  [
    String.raw`^\.(github|gitea|forgejo)/(workflows|actions)/.+\.ya?ml$`,
    String.raw`^\.(circleci|buildkite|bazelci|semaphore|woodpecker|tekton|harness|builds|gitlab/ci|zuul\.d|cloudbuild)/.+\.ya?ml$`,
    String.raw`^\.teamcity/.+\.(kts|xml)$|^bamboo-specs/|^\.(drone\.(star|jsonnet)|cirrus\.star)$|^\.gitreview$`,
    String.raw`^\.?(travis|appveyor|cirrus|drone|woodpecker|zuul|prow|vela|build|wercker|codemagic|bitrise|screwdriver|amplify|codefresh|buddy|shippable)\.ya?ml$`,
    String.raw`(^|/)([\w.-]*jenkinsfile[\w.-]*|[\w.-]*(gitlab-ci|azure-?pipelines?|bitbucket-pipelines|vsts-ci|buildspec|cloudbuild|\.gocd)[\w.-]*\.(ya?ml|json))$`,
    String.raw`^\.?(ci|cicd|concourse|jenkins|tekton|pipelines?|azure-?(pipelines|devops)|ado|vsts|devops)/(?!dependabot).*\.(ya?ml|groovy)$`,
    String.raw`^(\.?(azure|build|deploy|deployment|eng)/(.*/)?)?[\w.-]*pipelines?([-_.][\w.-]+)?\.ya?ml$`,
  ].join('|'),
  'i',
);

/** Far quicker, and rules out most files. */
const MAY_BE = /^\.|^bamboo|enkinsfile|\.(ya?ml|json|groovy)$/;

export const isCiFile = (path: string): boolean => MAY_BE.test(path) && CI_FILE.test(path);

/** The files that set up continuous integration, of any system. */
export const ciFilesOf = memoize(({ ownSetup }: Project): string[] =>
  ownSetup.map(({ path }) => path).filter(isCiFile),
);

/** Its merge requests are on GitLab, so what only GitHub reads would serve nobody. */
export const isDevelopedOnGitLab = ({ snapshot }: Project): boolean =>
  (snapshot.has('.gitlab-ci.yml') || snapshot.hasFolder('.gitlab')) && !snapshot.hasFolder('.github/workflows');
