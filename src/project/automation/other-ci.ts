import { baseName, resolveInside } from '../../base/paths.js';
import { shellCommands } from '../../formats/shell.js';
import { runtimeOfImage } from '../../stacks/images.js';
import type { Sources } from '../../stacks/sources.js';
import {
  type CiJob,
  type CiRun,
  type CiStep,
  emptyRun,
  firstLineOf,
  NEEDS_ITS_SYSTEM,
  type Variables,
} from './ci-job.js';
import { asRoot, healthOptionsOf, hostsStep, serviceOf } from './github/services.js';
import { jenkins, READERS, type ScriptedJob } from './other-ci-formats.js';
import { checkOfOtherJob } from './reported-check.js';

// Turns another CI system's jobs into what a GitHub runner can repeat of them.

/** These systems keep secrets and their own facts in variables, so one that the script does not set is not known. */
function foreignValue(script: string, known: Variables): string | undefined {
  const names = [...script.matchAll(/\$(?:\(([A-Z][\w.]*)\)|\{?([A-Z]\w*))/g)].map(
    ([, macro, name]) => macro ?? name ?? '',
  );
  const unset = names.find(
    (name) => !/^(HOME|PWD|PATH|CI)$/.test(name) && !script.includes(`${name}=`) && !Object.hasOwn(known, name),
  );
  return unset ?? /<<.{1,80}>>|\$\{\{.{1,80}\}\}|\b(circleci|buildkite-agent|travis_\w+) /.exec(script)?.[0].trim();
}

const OF_ITS_IMAGE =
  /^(PATH|BUNDLER_VERSION|BUNDLE_PATH|DOCKER_(HOST|TLS_CERTDIR|DRIVER)|(JAVA|GEM|GRADLE_USER|CARGO)_HOME|GOPATH)$/;
const ON_RUNNER = /^(docker|bash|gradle|composer|terraform|helm|shellcheck|yamllint)$/;
/** Files of systems whose commands are not read. That they exist shows that something is tried there. */
const UNREAD_SYSTEMS =
  /^(Jenkinsfile.*|azure-pipelines.*\.ya?ml|\.woodpecker\/.*\.ya?ml|buildspec.*\.ya?ml|cloudbuild.*\.ya?ml|\.teamcity\/settings\.kts|\.tekton\/.*\.ya?ml|\.?(ci|concourse)\/(pipeline|unit|tests?)\.ya?ml)$/;

/** Without any of these, a pipeline only deploys. */
const MAY_TEST = /(?<!la)test|unit|check|verify|pull.?request|template/i;

export async function otherJobsOf(sources: Sources): Promise<CiJob[]> {
  const files = Object.entries(READERS).map(async ([path, read]) => {
    const root = await sources.data(path);
    return { path, jobs: root ? read(root) : [] };
  });
  const jenkinsfile = await sources.snapshot.text('Jenkinsfile');
  const all = [...(await Promise.all(files)), { path: 'Jenkinsfile', jobs: jenkinsfile ? jenkins(jenkinsfile) : [] }];
  const read = all.flatMap(({ path, jobs }) =>
    jobs.filter(({ scripts }) => scripts.length > 0).map((job) => toCiJob(path, job)),
  );
  const candidates = sources.ownCodeAndData.filter(
    ({ path }) => UNREAD_SYSTEMS.test(path) && !read.some((job) => job.path === path),
  );
  const texts = await Promise.all(candidates.map(({ path }) => sources.snapshot.text(path)));
  // A Jenkins library hides even the word.
  const unread = candidates.find(
    ({ path }, index) => path.startsWith('Jenkinsfile') || MAY_TEST.test(`${path} ${texts[index] ?? ''}`),
  );
  return unread
    ? [
        ...read,
        toCiJob(unread.path, {
          id: 'tests',
          reportsAs: [],
          scripts: [{ text: baseName(unread.path), unread: 'a pipeline' }],
        }),
      ]
    : read;
}

function toCiJob(
  path: string,
  { id, scripts, env = {}, image = '', services = [], hasOtherServices, reportsAs = [id] }: ScriptedJob,
): CiJob {
  const run: CiRun = {
    ...emptyRun(),
    doubt: 'is written for another CI system, of which only a part is read',
    env: Object.fromEntries(Object.entries(env).filter(([name]) => !OF_ITS_IMAGE.test(name))),
  };
  const found = runtimeOfImage(image);
  if (found?.version) run.versions[found.runtime] = found.version;
  for (const { image: name, env: own, host = baseName(name).replace(/[:@].*/, '') } of services.filter(
    (each) => !each.image.includes('dind'),
  )) {
    const service = serviceOf({
      image: name,
      ...(Object.keys(own).length > 0 && { env: own }),
      options: healthOptionsOf(name),
    });
    if (service) run.services[host] = service;
    // There the job runs under the name of the database's user.
    if (own.POSTGRES_USER === 'circleci') run.env = { PGUSER: own.POSTGRES_USER, ...run.env };
  }
  run.steps = [
    ...hostsStep(services.flatMap(({ host }) => host ?? [])),
    ...scripts.map(({ text: written, name, folder = '.', env: own = {}, unread }): CiStep => {
      // A service's health check does the waiting.
      const text = written.replace(/^[ \t]*dockerize( -(wait|timeout) \S+)+[ \t]*$/gm, '');
      const foreign = foreignValue(text, { ...env, ...own });
      const isUnread = unread ? true : undefined;
      const reason = unread
        ? `is ${unread}, whose steps cannot be read`
        : foreign
          ? `needs \`${foreign}\`, which only that system knows`
          : NEEDS_ITS_SYSTEM.test(text) && "is written for its container's system";
      return {
        label: name ?? firstLineOf(text),
        script: isUnread ? '' : asRoot(text),
        folder: resolveInside('', folder.replace(/^~\/[^/]+/, '.')) ?? '',
        env: own,
        hasPipefail: /circleci|gitlab/.test(path),
        obstacle: reason ? { reason, isUnread } : undefined,
      };
    }),
  ];
  const isUnreadable = hasOtherServices === true || services.some((service) => /[$<]/.test(service.image));
  const tool = baseName(image).replace(/[:@].*/, '');
  const isToolsImage =
    !found &&
    scripts.some(({ text }) => shellCommands(text).some(({ words }) => words[0] === tool && !ON_RUNNER.test(tool)));
  const reason = isUnreadable
    ? 'has services that cannot be read: name them under `qa.services`'
    : isToolsImage && `runs in the container ${image}`;
  const obstacle = reason ? { reason } : undefined;
  return {
    path,
    id,
    trigger: 'other-ci',
    needs: [],
    neededBy: [],
    runs: [run],
    check: checkOfOtherJob(path, reportsAs),
    obstacle,
  };
}
