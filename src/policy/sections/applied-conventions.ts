import { type Schema, shape } from '../../formats/schema.js';

const repositories = (description: string): Schema<string[]> =>
  shape.list(shape.matching('^[^/@\\s]+/[^/@\\s]+$', 'OWNER/REPO, in which * is any text'), description);

export const APPLIED_CONVENTIONS_SCHEMA = shape.object(
  {
    sources: repositories('The only repositories that conventions may come from. A later layer can only narrow it.'),
    autoMergeFrom: repositories('The repositories whose conventions may turn auto-merge on.'),
    requirePinned: shape.flag('Refuse a remote convention without a full commit id. A later layer cannot undo it.'),
  },
  { description: 'Which repositories `governance conventions apply` may take files and scripts from.' },
);
