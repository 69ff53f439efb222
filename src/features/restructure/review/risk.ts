import { count } from '../../../base/words.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import type { ProposedChange } from '../change.js';
import { isSrcMove } from '../python/src-move.js';
import { isInert, isProgram, isScript } from '../references/file-kinds.js';
import { type LayoutStep, updatesOf } from '../step.js';

export type Level = 'low' | 'medium' | 'high';

export interface Risk {
  risk: Level;
  riskReason: string;
}

/** Of archiving or deleting files. */
export const retirementRisk = (paths: readonly string[]): Level =>
  paths.some(isProgram) ? 'high' : paths.some((path) => isScript(path)) ? 'medium' : 'low';

/** What could break although every reference that was found is mended. */
export function riskOf(snapshot: Snapshot, change: ProposedChange, step: LayoutStep): Risk {
  if (change.op === 'create') return { risk: 'low', riskReason: 'it only adds a file' };
  const paths = [change.from, ...snapshot.filesBelow(change.from).map(({ path }) => path)];
  const risk = retirementRisk(paths);
  if (change.op === 'archive' || change.op === 'delete')
    return { risk, riskReason: risk === 'low' ? 'it holds no code' : 'something outside the repository may run it' };
  if (isSrcMove(snapshot, change))
    return {
      risk: 'high',
      riskReason: 'outside pytest the package must be installed, and any editable install made again',
    };
  const edited = updatesOf(change, step).filter((path) => !isInert(path));
  if (risk === 'high' && step.incoming.length === 0 && !paths.every((path) => /test|spec/i.test(path)))
    return { risk, riskReason: 'nothing here refers to this code, so what runs it may be outside the repository' };
  if (risk !== 'low')
    return { risk: 'medium', riskReason: 'it runs, and a path that is put together from parts can go unseen' };
  return edited.length > 0
    ? { risk: 'medium', riskReason: `it edits code or settings in ${count(edited.length, 'file')}` }
    : { risk: 'low', riskReason: 'no code or setting refers to it' };
}
