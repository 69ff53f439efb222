import { shape, type TypeOf } from '../../formats/schema.js';

export const VARIABLE_NAME = shape.matching('^[A-Za-z_][\\w-]*$', 'a name of letters, digits, "_" and "-"');

export const SYNC_SCHEMA = shape.list(
  shape.object(
    {
      repository: shape.text('OWNER/REPO, a clone URL, or a path that starts with "." or "/".'),
      ref: shape.text('A tag, branch, full commit id, `latest` or a range such as `^2`. The default branch if absent.'),
      bundles: shape.texts("The manifest's bundles to take, beside its `files` and its required bundles."),
      include: shape.texts('Globs of the only destinations to take.'),
      exclude: shape.texts('Globs of destinations that this repository owns.'),
      vars: { ...shape.record(shape.textOrEmpty(), 'Values for `{{NAME}}`.'), propertyNames: VARIABLE_NAME },
      header: shape.flag('Say in a comment where each file comes from. Overrides the manifest.'),
      manifest: shape.text("The manifest's path in the template, if it is not sync-manifest.json or .yml."),
    },
    { required: ['repository'] },
  ),
  'The templates that `governance sync` pulls from. A later layer replaces the whole list.',
);

export type SyncEntry = TypeOf<typeof SYNC_SCHEMA>[number];
