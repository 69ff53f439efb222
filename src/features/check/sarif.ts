import { POLICY_RULES } from '../../engine/policy-rules.js';
import { sarifReport } from '../../report/sarif.js';
import type { CheckResult } from './check.js';

export function sarifOf({ report, judgement, subject }: CheckResult): object {
  return sarifReport(report, {
    rules: [...judgement.outcomes.map(({ rule }) => rule), ...POLICY_RULES],
    files: subject.snapshot,
  });
}
