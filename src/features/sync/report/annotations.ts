import type { Annotation } from '../../../report/annotations.js';
import type { SyncResult } from './result.js';

const LISTED_CONFLICTS = 8;

export function syncAnnotations({ files, drift }: SyncResult, isCheck: boolean): Annotation[] {
  const conflicts = files.filter(({ fate }) => fate === 'conflict').slice(0, LISTED_CONFLICTS);
  const behind = 'The repository differs from its templates. Run `governance sync` and commit the result.';
  return [
    ...(isCheck && drift ? [{ level: 'error', title: 'Template drift', message: behind } as const] : []),
    ...conflicts.map(({ path, detail = '' }): Annotation => ({
      level: 'error',
      title: 'Template conflict',
      path,
      message: `${path}: ${detail}. The job summary says how to settle it.`,
    })),
  ];
}
