import { option } from '../../base/options.js';
import { GATES, REGISTRIES, STACK_IDS } from '../../stacks/vocabulary.js';

export const QA_OPTIONS = {
  only: option.list('GATE', `Only these gates: ${GATES.join(', ')}`),
  skip: option.list('GATE', 'Leave these gates out'),
  stack: option.list('STACK', `Only the projects of these stacks: ${STACK_IDS.join(', ')}`),
};

/** What a run of the gates can leave behind. */
export const QA_PRODUCT_OPTIONS = {
  badge: option.text('FILE', 'Write the coverage as an SVG badge'),
  release: option.text(
    'TAG',
    'Check this version tag against the manifests, run only `package`, and keep what it builds. Nothing is published',
  ),
  'release-folder': option.text('DIR', "An empty folder for the release's files and notes (default: a temporary one)"),
  registry: option.choice(
    ['auto', ...REGISTRIES, 'none'],
    "Where the release's packages are meant to go. `auto` follows the manifests",
    'auto',
  ),
};
