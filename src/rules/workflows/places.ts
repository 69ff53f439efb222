import { folderOf, resolveInside } from '../../base/paths.js';
import type { DataNode } from '../../formats/data-node.js';
import type { ActionManifest, Workflow } from '../../project/workflows.js';

/** A workflow or an action of the repository's own. */
export interface AutomationFile {
  path: string;
  root: DataNode;
  events: string[];
  /** An action has one, for its steps. */
  jobs: JobPlace[];
  /** The jobs and steps of this repository that use it. */
  callers: Place[];
}

/** A job, or a step with its job. */
export interface Place {
  node: DataNode;
  file: AutomationFile;
  job?: JobPlace;
  steps?: Place[];
}

export interface JobPlace extends Place {
  id: string;
  steps: Place[];
}

export interface Script {
  place: Place;
  script: DataNode;
  language: 'javascript' | 'other';
}

/** Strangers can cause these, and their runs hold secrets and a token that may write. */
const PRIVILEGED_EVENT = /^(pull_request_target|workflow_run|issues|issue_comment|discussion(_comment)?)$/;

/** The inputs that actions run as code. */
const SCRIPT_INPUTS = new Map([
  ['actions/github-script', 'script'],
  ['addnab/docker-run-action', 'run'],
  ['amadevus/pwsh-script', 'script'],
  ['appleboy/ssh-action', 'script'],
  ['azure/cli', 'inlinescript'],
  ['azure/powershell', 'inlinescript'],
  ['devcontainers/ci', 'runcmd'],
  ['jannekem/run-python-script-action', 'script'],
  ['mikefarah/yq', 'cmd'],
  ['nick-fields/retry', 'command'],
  ['nick-invision/retry', 'command'],
  ['reactivecircus/android-emulator-runner', 'script'],
]);

/** In lower case, without its version. Empty for a step that uses none. */
export const actionOf = (step: DataNode): string => step.get('uses')?.text?.trim().toLowerCase().split('@')[0] ?? '';

/** The name, in lower case, matches in any case. */
export const inputOf = (step: DataNode, wanted: string | undefined): DataNode | undefined =>
  step.get('with')?.entries.find(({ name }) => name.toLowerCase() === wanted)?.value;

export function filesOf(workflows: readonly Workflow[], manifests: readonly ActionManifest[]): AutomationFile[] {
  const actions = manifests.map(({ path, root, steps }) => ({
    path,
    root,
    triggers: new Map<string, DataNode>(),
    jobs: [{ id: '', node: root, steps }],
  }));
  const files = [...workflows, ...actions].map(({ path, root, triggers, jobs }) => {
    const file: AutomationFile = { path, root, events: [...triggers.keys()], jobs: [], callers: [] };
    file.jobs = jobs.map(({ id, node, steps }) => {
      const job: JobPlace = { id, node, file, steps: [] };
      job.steps = steps.map((step) => ({ node: step, file, job }));
      return job;
    });
    return file;
  });
  for (const place of files.flatMap(placesIn)) calledBy(place, files)?.callers.push(place);
  return files;
}

const placesIn = ({ jobs }: AutomationFile): Place[] => jobs.flatMap((job) => [job, ...job.steps]);

/** The repository's own workflow that a job uses, or action that a step does. */
export function calledBy({ node, job }: Place, files: readonly AutomationFile[]): AutomationFile | undefined {
  const uses = node.get('uses')?.text?.trim() ?? '';
  if (!/^[.$]\//.test(uses)) return undefined;
  const target = resolveInside('', `.${uses.slice(1)}`);
  return files.find(({ path, root }) => (job ? root.get('runs') && folderOf(path) === target : path === target));
}

/** For a job, as its outputs see them, all of its steps. */
export const stepsBefore = (place: Place): Place[] =>
  place.job ? place.job.steps.slice(0, place.job.steps.indexOf(place)) : (place.steps ?? []);

/** Whether a stranger can start it with secrets, itself or through its callers. */
export function isPrivileged(file: AutomationFile): boolean {
  const reached = new Set([file]);
  for (const { callers } of reached) for (const caller of callers) reached.add(caller.file);
  return [...reached].some(({ events }) => events.some((event) => PRIVILEGED_EVENT.test(event)));
}

/** One behind an anchor counts once. */
export function scriptsIn(files: readonly AutomationFile[]): Script[] {
  const scripts = new Map<DataNode, Script>();
  for (const place of files.flatMap(placesIn)) {
    const action = actionOf(place.node);
    const script = place.node.get('run') ?? inputOf(place.node, SCRIPT_INPUTS.get(action));
    const language = action === 'actions/github-script' ? 'javascript' : 'other';
    if (script && !scripts.has(script)) scripts.set(script, { place, script, language });
  }
  return [...scripts.values()];
}
