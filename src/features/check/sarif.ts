import type { Subject } from '../../engine/evaluate.js';
import type { Judgement } from '../../engine/judge.js';
import { sarifReport } from '../../report/sarif.js';

export const sarifOf = ({ judgement, subject }: { judgement: Judgement; subject: Subject }): object =>
  sarifReport(judgement, { rules: judgement.outcomes.map(({ rule }) => rule), files: subject.snapshot });
