import { shape, type TypeOf } from '../../formats/schema.js';

export const VARIABLE_NAME = shape.matching('^[A-Za-z_][\\w-]*$', 'a name of letters, digits, "_" and "-"');

export const SYNC_SCHEMA = shape.list(
  shape.object(
    {
      repository: shape.text('The template: `OWNER/REPO`, a clone URL, or a path that starts with `.` or `/`.'),
      ref: shape.text(
        'A tag, branch, full commit id, `latest` or a range such as `^2`. If left out, the default branch.',
      ),
      bundles: shape.texts(
        "Optional groups of files to take, by their names in the template's manifest. Its `files` and required bundles always come.",
      ),
      include: shape.texts('Globs of paths in this repository. Only files that go there are taken.'),
      exclude: shape.texts('Globs of paths in this repository that the template must leave alone.'),
      vars: {
        ...shape.record(shape.textOrEmpty(), "Values for each `{{NAME}}` in the template's files."),
        propertyNames: VARIABLE_NAME,
      },
      header: shape.flag('Say in a comment where each file comes from. Overrides the manifest.'),
      manifest: shape.text("The manifest's path in the template, if it is not sync-manifest.json or .yml."),
    },
    { required: ['repository'] },
  ),
  'The templates that `governance sync` pulls from. A later layer replaces the whole list.',
);

export type SyncEntry = TypeOf<typeof SYNC_SCHEMA>[number];
