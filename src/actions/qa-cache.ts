import { join } from 'node:path';
import { unique } from '../base/collections.js';
import { cacheFolder, type Env, type Host } from '../base/host.js';
import { capture } from '../base/program.js';
import { outcomesOf, type QaResult } from '../features/qa/result.js';
import type { QaSession } from '../features/qa/session.js';
import { planSetup } from '../features/qa/setup.js';
import { lockfilesOf } from '../stacks/lockfiles.js';
import { cacheEnvironment, QA_STACKS } from '../stacks/recipes.js';
import type { StackId } from '../stacks/vocabulary.js';
import { withRunCache } from './run-cache.js';

/** Keeps downloaded packages and installed tools between runs, until the dependencies change. */
export async function withDependencyCache(
  session: QaSession,
  host: Host,
  work: (env: Env) => Promise<QaResult>,
): Promise<QaResult> {
  const { root, plan, settings } = session;
  const setup = planSetup(plan, settings);
  const stacks = unique(plan.members.map(({ unit }) => unit.stack));
  const downloads = cacheFolder(host.env, 'downloads');
  const variables = cacheEnvironment(stacks, downloads);
  if (setup.length + Object.keys(variables).length === 0) return work(host.env);
  const env = { ...variables, ...host.env };
  const runtimes = stacks.filter((stack) => stack in QA_STACKS);
  // Maven and Gradle have no setup, and download as they go.
  const installs = [...setup, ...plan.steps.filter(({ stack }) => !setup.some((step) => step.stack === stack))];
  // Jobs that install the same things on the same runtimes share an entry. What was built for another may not run.
  const scope = [
    ...['qa', process.platform, process.arch, host.env.ImageOS, host.env.UV_PYTHON],
    await Promise.all(runtimes.map((stack) => runtimeVersion(stack, { cwd: join(root, plan.scope), env: host.env }))),
    installs.map(({ folder, run }) => [folder, run]),
  ];
  let isInstalled = false;
  const entry = {
    folder: [downloads, cacheFolder(host.env, 'tools')],
    scope,
    version: await hashOfDependencies(session),
    isComplete: () => isInstalled,
  };
  return withRunCache(entry, host, async () => {
    const result = await work(env);
    isInstalled = !outcomesOf(result).some(({ gate, status }) => gate === 'setup' && status === 'failed');
    return result;
  });
}

async function runtimeVersion(stack: StackId, where: { cwd: string; env: Env }): Promise<string | undefined> {
  const [program = stack, ...args] = QA_STACKS[stack]?.versionCommand ?? [stack, '--version'];
  const answer = await capture(program, args, where);
  // Java answers on standard error, where the others may tell of a download.
  return answer && /^.*\d\.\d.*/m.exec(answer.stdout || answer.stderr)?.[0];
}

async function hashOfDependencies({ root, plan, project: { snapshot } }: QaSession): Promise<string> {
  const files = plan.members
    .flatMap(({ unit }) => unit.sets)
    .flatMap((set) => [set, ...set.dependencies, ...lockfilesOf(snapshot, set)].map(({ path }) => path));
  const literal = (path: string): string => join(root, path).replace(/[[*\r\n]/g, '?');
  const { hashFiles } = await import('@actions/glob');
  return (await hashFiles(unique(files).map(literal).join('\n'), root, { followSymbolicLinks: false })) || 'none';
}
