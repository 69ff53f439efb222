import { listOf } from '../base/words.js';
import { combineChanges } from '../changes/change.js';
import { previewChanges } from '../changes/preview.js';
import type { ChangeDecision } from '../features/restructure/apply/apply.js';
import { describeChange, type LayoutChange } from '../features/restructure/change.js';
import { changesOf, type LayoutStep, updatesOf } from '../features/restructure/step.js';
import { visible } from '../report/safe-text.js';
import type { Terminal } from './terminal.js';

/** Enter alone means no, and the end of input means quit. */
export async function askAbout(terminal: Terminal, change: LayoutChange, step: LayoutStep): Promise<ChangeDecision> {
  const isDeletion = change.op === 'delete';
  const updates = updatesOf(change, step);
  const details = [
    `${change.reason}.`,
    ...(updates.length > 0 ? [`Updates ${listOf(updates, { limit: 6 })}.`] : []),
    ...step.cautions.map((caution) => `Check: ${caution}.`),
  ];
  terminal.printError(
    ['', visible(`${change.id}  ${describeChange(change)}`), ...details.map((line) => `    ${visible(line)}`)].join(
      '\n',
    ),
  );
  const choices = isDeletion ? '[y]es with a backup, [p]ermanently, [N]o' : '[y]es, [N]o';
  for (;;) {
    const answer = (await terminal.ask(`Apply it? ${choices}, [d]iff, [q]uit:`))?.toLowerCase() ?? 'q';
    if (/^y(es)?$/.test(answer)) return 'apply';
    if (/^(no?)?$/.test(answer)) return 'skip';
    if (/^q(uit)?$/.test(answer)) return 'quit';
    if (isDeletion && /^p(ermanent(ly)?)?$/.test(answer)) return 'permanent';
    if (/^d(iff)?$/.test(answer)) terminal.printError(previewChanges(combineChanges(changesOf(step)), terminal.style));
  }
}
