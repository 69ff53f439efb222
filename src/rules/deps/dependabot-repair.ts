import { unique } from '../../base/collections.js';
import { listOf } from '../../base/words.js';
import type { RepairContext, TextEdit } from '../../engine/rule.js';
import { DataSyntaxError } from '../../formats/syntax-error.js';
import { tryYaml } from '../../formats/yaml.js';
import { appendInYaml, trySetInYaml } from '../../formats/yaml-edit.js';
import type { Project } from '../../project/project.js';
import {
  dependabotCovers,
  dependabotPathOf,
  nameOfTarget,
  renovateOf,
  type UpdateTarget,
  updateTargetsOf,
} from './update-coverage.js';

export async function addDependabotEntries({
  project,
  snapshot,
  findings,
  skip,
}: RepairContext<unknown>): Promise<TextEdit[]> {
  const reported = new Set(findings.map(({ identity }) => identity));
  const targets = (await updateTargetsOf(project)).filter((target) => reported.has(nameOfTarget(target)));
  const path = dependabotPathOf(project);
  const [renovate, current] = await Promise.all([renovateOf(project), snapshot.text(path)]);
  if (targets.length === 0) return [];
  if (renovate && current === undefined) {
    skip(`${renovate.path} sets up Renovate; add the managers to its \`enabledManagers\``);
    return [];
  }
  if (withEntries(project, current ?? '', targets) === undefined) {
    skip(`\`updates\` in ${path} is not a plain list that can be added to; add the entries by hand`);
    return [];
  }
  const summary = `Update ${listOf(unique(targets.map(({ ecosystem }) => ecosystem)))} with Dependabot`;
  return [{ path, summary, apply: (text) => withEntries(project, text, targets) ?? text }];
}

function withEntries(project: Project, text: string, targets: UpdateTarget[]): string | undefined {
  const config = tryYaml(text, 'dependabot.yml');
  if (config instanceof DataSyntaxError) return undefined;
  const missing = targets.filter((target) => !dependabotCovers(project, config, target));
  if (missing.length === 0) return text;
  const entries = missing.map(({ ecosystem, directory }) => ({
    'package-ecosystem': ecosystem,
    directory,
    schedule: { interval: 'weekly' },
  }));
  const versioned = config.entry('version') ? text : trySetInYaml(text, ['version'], 2, { position: 0 });
  return versioned && appendInYaml(versioned, ['updates'], entries);
}
