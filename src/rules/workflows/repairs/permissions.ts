import { isDeepStrictEqual } from 'node:util';
import { listOfNames } from '../../../base/words.js';
import type { RepairContext, TextEdit } from '../../../engine/rule.js';
import type { DataNode } from '../../../formats/data-node.js';
import { type KeyPath, trySetInYaml } from '../../../formats/yaml-edit.js';
import { actionManifestsOf, workflowsOf } from '../../../project/workflows.js';
import { type AutomationFile, filesOf } from '../places.js';
import { jobNeeds, type Repository } from '../token/job-needs.js';
import { permissionsFor, Unproven } from '../token/needs.js';

type Permissions = Record<string, string>;

export async function repairPermissions({ project, findings, skip }: RepairContext<unknown>): Promise<TextEdit[]> {
  const files = filesOf(await workflowsOf(project), await actionManifestsOf(project));
  const packageScripts = async (): Promise<DataNode | undefined> =>
    (await project.data('package.json'))?.get('scripts');
  const edits = findings.map(async ({ path, line, identity }) => {
    const file = files.find((each) => each.path === path);
    if (!file) return [];
    if (identity === 'default permissions') return editsFor(file, { files, packageScripts }, skip);
    skip(`\`write-all\` in ${file.path}:${line ?? 1} was someone's choice; list what the job needs in its place.`);
    return [];
  });
  return (await Promise.all(edits)).flat();
}

async function editsFor(
  file: AutomationFile,
  repository: Repository,
  skip: (reason: string) => void,
): Promise<TextEdit[]> {
  const { path, root } = file;
  if (file.events.includes('workflow_call')) {
    skip(
      `${path} gets no \`permissions\`: it can be called, and fails to start if it asks for more than its caller has.`,
    );
    return [];
  }
  const open = file.jobs.filter(({ node }) => !node.get('permissions'));
  const proven = new Map<(typeof open)[number], Permissions>();
  for (const job of open) {
    try {
      proven.set(job, permissionsFor(await jobNeeds(job, repository)));
    } catch (error) {
      if (!(error instanceof Unproven)) throw error;
      skip(`The job \`${job.id}\` in ${path} gets no \`permissions\`: it ${error.message}.`);
    }
  }
  const edit = (keys: KeyPath, holder: DataNode, permissions: Permissions): TextEdit[] => {
    const isTop = keys.length === 0;
    const before = holder.entries.findIndex(({ name }) => ['jobs', 'steps', 'uses'].includes(name));
    const needs = Object.entries(permissions).map(([scope, level]) => `${scope}: ${level}`);
    const change = (text: string): string | undefined =>
      trySetInYaml(text, [...keys, 'permissions'], permissions, {
        position: before < 0 ? undefined : before,
        lines: linesFor(needs, root, isTop),
      });
    if (change(root.source.text) === undefined) {
      skip(
        `${path} is written in a way, such as with a shared anchor, that needs ${listOfNames(needs)} added by hand.`,
      );
      return [];
    }
    const summary = `Give ${isTop ? 'the workflow' : `\`${String(keys[1])}\``} ${listOfNames(needs)}`;
    return [{ path, summary, apply: (text) => change(text) ?? text }];
  };
  // A key at the top would also bind the jobs that are not proven.
  const shared = proven.size === open.length ? permissionsFor([]) : undefined;
  const own = [...proven].filter(([, permissions]) => !isDeepStrictEqual(permissions, shared));
  const edits = own.map(([{ id, node }, permissions]) => edit(['jobs', id], node, permissions));
  const isSharedSafe = shared && own.length < open.length && edits.every((each) => each.length > 0);
  return [...edits.flat(), ...(isSharedSafe ? edit([], root, shared) : [])];
}

/** With the file's own indentation, and at the top with its blank lines. */
function linesFor(needs: readonly string[], root: DataNode, isTop: boolean): string {
  const indent = ' '.repeat(Math.max(2, (root.get('jobs')?.entries[0]?.key.at.column ?? 0) - 1));
  const isSpaced = isTop && /\n\n(#.*\n)*jobs:/.test(root.source.text);
  return `${isSpaced ? '\n' : ''}permissions:\n${needs.map((need) => `${indent}${need}\n`).join('')}`;
}
