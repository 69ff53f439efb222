import { shape, type TypeOf } from '../formats/schema.js';
import { KINDS, LAYOUT_IDS, PACKAGE_KINDS, STACK_IDS } from '../stacks/vocabulary.js';

const layout = shape.choice(
  [...LAYOUT_IDS, 'none'],
  'The layout that the `layout/` rules expect. `none` expects no particular one.',
);
const published = shape.flag('Whether it is released to a package registry.');
const packageOverride = shape.object({ kind: shape.choice(PACKAGE_KINDS, 'What the package is.'), layout, published });

/** The policy's `detect:` section. */
export const DETECT_SCHEMA = shape.object(
  {
    stacks: shape.list(shape.choice(STACK_IDS), 'The stacks in use. Packages of any other stack are passed over.'),
    kind: shape.choice(KINDS, 'What the repository, and the package at its root, is.'),
    layout,
    published,
    packages: shape.record(
      shape.shortOrLong(shape.choice([false]), packageOverride),
      'Corrections for each glob of package folders. The last that matches wins. `false` says that a folder is not a package.',
    ),
  },
  { description: 'Corrections to the detected languages, kind and packages.' },
);

export type DetectionOverrides = TypeOf<typeof DETECT_SCHEMA>;
export type PackageOverride = TypeOf<typeof packageOverride>;
