import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from '../../src/findings/finding.js';
import { HEALTHY_FILES } from './fixtures.js';
import { governance, type RunOptions, STOCK_SUITE } from './process.js';
import { createRepository, type Files, TestFolder } from './repository.js';

export const POLICY = '.github/governance.yml';

export const healthyRepository = (files: Files = {}) => createRepository({ ...HEALTHY_FILES, ...files });

/** Runs `check` through dist/. `of(rule)` gives that rule's findings. */
export async function check(folder: TestFolder, args: string[] = [], options: RunOptions = {}) {
  const result = await governance(['check', folder.root, '--format', 'json', ...args], options);
  const [report] = result.json.repos;
  return {
    code: result.code,
    report,
    of: (rule: string) => report.findings.filter((finding: Finding) => finding.rule === rule),
  };
}

/** An organization's own copy of the suite, with no node_modules. */
export function copyOfSuite(files: Files = {}) {
  const copy = new TestFolder();
  for (const part of ['dist', 'actions', 'action-templates', 'workflows', 'package.json', 'policy.yml']) {
    cpSync(join(STOCK_SUITE, part), copy.path(part), { recursive: true });
  }
  return copy.write(files);
}
