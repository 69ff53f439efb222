import { governanceInProcess } from '../../support/in-process.js';
import type { TestFolder } from '../../support/repository.js';

/** As `check` of the test support, for variations that need no process of their own. */
export async function checkInProcess({ root }: TestFolder, args: string[] = []) {
  const { code, json } = await governanceInProcess(['check', root, '--format', 'json', ...args]);
  const [report] = json.repos;
  return { code, report, of: (rule: string) => report.findings.filter((finding) => finding.rule === rule) };
}
