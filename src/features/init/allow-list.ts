import { compareText, getOrCreate, groupBy, unique } from '../../base/collections.js';
import { baseName, joinPath } from '../../base/paths.js';
import { parseData } from '../../formats/data.js';
import { stepsOf, toWorkflow, WORKFLOW_FOLDER } from '../../project/workflows.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { SUITE_NAME } from './suite-references.js';

/** What to enter under "Allow specified actions and reusable workflows". */
export interface AllowList {
  patterns: string[];
  /** With `stack`, what the workflow needs besides in a repository of that stack. */
  workflows: { workflow: string; stack?: string; patterns: string[] }[];
  /** Local actions and workflows that the copy does not hold. They may use more. */
  unread: string[];
}

/** A job unpacks these from action-templates/installers/, and loads one only for its stack. */
const INSTALLER = /^\.git\/governance-installers\/(.+)/;

interface Need {
  pattern: string;
  stack?: string;
}

/** The actions of other owners that the copy's workflows and starters use, directly or through its own actions. */
export async function allowListOf(snapshot: Snapshot, owners: readonly string[]): Promise<AllowList> {
  const ownReference = new RegExp(String.raw`^(?:[.$]|(?:${owners.join('|')})/${SUITE_NAME})/([^@]*)`, 'i');
  const references = new Map<string, Promise<string[]>>();
  const unread = new Set<string>();

  async function needsOf(path: string, callers: readonly string[]): Promise<Need[]> {
    if (callers.includes(path)) return [];
    const needs = (await getOrCreate(references, path, () => referencesIn(snapshot, path))).map(async (uses) => {
      const own = ownReference.exec(uses)?.[1];
      if (own === undefined) return [{ pattern: patternFor(uses) }];
      const stack = INSTALLER.exec(own)?.[1];
      const file = definitionAt(snapshot, stack === undefined ? own : `action-templates/installers/${stack}`);
      if (file === undefined) unread.add(uses);
      return file === undefined ? [] : (await needsOf(file, [...callers, path])).map((need) => ({ stack, ...need }));
    });
    return (await Promise.all(needs)).flat();
  }

  const files = [WORKFLOW_FOLDER, 'workflows'].flatMap((folder) => snapshot.filesIn(folder).map(({ path }) => path));
  // A starter and the workflow that it calls have one name.
  const byName = groupBy(files.filter(isYaml), baseName);
  const workflows: AllowList['workflows'] = [];
  for (const [workflow, paths] of [...byName].sort(([a], [b]) => compareText(a, b))) {
    const needs = (await Promise.all(paths.map((path) => needsOf(path, [])))).flat();
    for (const [stack, same] of groupBy(needs, (need) => need.stack))
      workflows.push({ workflow, stack, patterns: sorted(same.map(({ pattern }) => pattern)) });
  }
  return { patterns: sorted(workflows.flatMap(({ patterns }) => patterns)), workflows, unread: sorted(unread) };
}

const isYaml = (path: string): boolean => /\.ya?ml$/.test(path);
const sorted = (items: Iterable<string>): string[] => unique(items).sort(compareText);

async function referencesIn(snapshot: Snapshot, path: string): Promise<string[]> {
  const root = await parseData((await snapshot.text(path)) ?? '', path);
  const jobs = toWorkflow(path, root).jobs.flatMap(({ node, steps }) => [node, ...steps]);
  return unique([...jobs, ...stepsOf(root.get('runs', 'steps'))].flatMap((each) => each.get('uses')?.text ?? []));
}

const definitionAt = (snapshot: Snapshot, path: string): string | undefined =>
  (isYaml(path) ? [path] : ['action.yml', 'action.yaml'].map((name) => joinPath(path, name))).find((file) =>
    snapshot.has(file),
  );

/** At any version, so that the list outlasts an upgrade. The workflows pin the commits. */
const patternFor = (uses: string): string => (uses.startsWith('docker://') ? uses : uses.replace(/(@.*)?$/, '@*'));

export function describeAllowList({ patterns, workflows, unread }: AllowList): string[] {
  const rows = [...groupBy(workflows, (each) => `${each.stack ?? ''} ${each.patterns.join()}`).values()]
    .sort(([a], [b]) => compareText(a.stack ?? '', b.stack ?? ''))
    .flatMap((same) => {
      const [{ stack, patterns: needed }] = same;
      const names = same.map(({ workflow }) => workflow).join(', ');
      return [`  ${names}${stack === undefined ? '' : `, also for ${stack}`}:`, `    ${needed.join(', ')}`];
    });
  return [
    'If your organization allows only listed actions (Settings > Actions > General), add these:',
    `    ${patterns.join(', ')}`,
    'Or only those of the workflows that you run:',
    ...rows,
    ...unread.map((uses) => `Not read: ${uses} is not in this copy, and may use more.`),
  ];
}
