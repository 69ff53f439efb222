import { pathMatcher } from '../../base/glob.js';
import { folderOf, foldersUpFrom } from '../../base/paths.js';
import { listOf } from '../../base/words.js';
import { yamlScalar } from '../../formats/yaml.js';
import type { PolicyLoader } from '../../policy/load.js';
import { detectionOf } from '../../project/detection.js';
import { ignoreRulesFor } from '../../project/ignore-rules.js';
import type { Project } from '../../project/project.js';
import { snapshotOfFolder } from '../../snapshot/plain-folder.js';
import { findTemplates, type FirstSync, foreseeFirstSync } from '../sync/index.js';
import type { SuiteReference } from './starters.js';

const HOOKS = '.pre-commit-config.yaml';
const isHookSetting = pathMatcher([HOOKS, '.husky', '.huskyrc*', '.githooks', '{,.}lefthook.*', '.overcommit.yml']);

/** Each of these makes `qa` or the formatter ask more of the code, which could turn a green build red. */
const isStricter = pathMatcher([
  '.prettierrc*',
  'pyproject.toml',
  '.golangci.*',
  '{,.}rustfmt.toml',
  '{,.}clippy.toml',
]);

/** These formatters follow an .editorconfig, and without one accept what ours forbids: tabs, or a byte order mark. */
const followsEditorConfig = pathMatcher(['**/biome.json{,c}', '**/*.{cs,vb}proj']);

export interface SyncSection {
  /** The `sync:` block, with its comments. Absent if the repository needs none, or can have none. */
  block?: string;
  nextSteps: string[];
}

interface SyncSectionRequest {
  suite: SuiteReference;
  suiteRoot: string;
  defaultBranch: string;
  loader: PolicyLoader;
}

/** Takes the suite as the template, with the bundles of the detected stacks, and excludes what would not go in cleanly. */
export async function planSyncSection(
  project: Project,
  { suite, suiteRoot, defaultBranch, loader }: SyncSectionRequest,
): Promise<SyncSection> {
  const { snapshot } = project;
  // A section of its own would replace the templates that it inherits, or has from Rhiza.
  if (await findTemplates(snapshot, loader)) return { nextSteps: [] };
  const { stacks } = await detectionOf(project);
  const hasHooks = snapshot.files.some(({ path }) => isHookSetting(path));
  // Of two bundles with one destination, the later wins.
  const wanted = [...stacks.toReversed(), ...(hasHooks ? [] : ['hooks'])];
  const { repository, ref } = suite;
  const first = await foreseeFirstSync(snapshotOfFolder(suiteRoot), snapshot, { repository, wanted, defaultBranch });
  if (!first) return { nextSteps: [`${repository} has no sync manifest. Name a template under \`sync\` yourself.`] };

  const excluded = await exclusions(project, first, hasHooks);
  const lines = [
    '# What `governance sync` keeps current.',
    ...(first.otherBundles.length > 0 ? [`# Other bundles: ${first.otherBundles.join(', ')}.`] : []),
    'sync:',
    `  - repository: ${repository}`,
    `    ref: ${yamlScalar(ref)}`,
    `    bundles: [${first.bundles.join(', ')}]`,
    ...(excluded.length > 0 ? ['    exclude:'] : []),
    ...excluded.map(({ path, reason }) => `      - ${yamlScalar(path)} # ${reason}`),
  ];
  const paths = listOf(excluded.map(({ path }) => path));
  return {
    block: `${lines.join('\n')}\n`,
    nextSteps: [
      `Run \`governance sync\` for the shared files of ${repository}.${
        excluded.length > 0 ? ` It leaves out ${paths}; \`exclude\` in the policy says why.` : ''
      }`,
    ],
  };
}

async function exclusions(
  { snapshot }: Project,
  { files }: FirstSync,
  hasHooks: boolean,
): Promise<{ path: string; reason: string }[]> {
  const ignored = await ignoreRulesFor(
    snapshot,
    files.flatMap(({ path }) => foldersUpFrom(folderOf(path))),
  );
  const asksMore = (path: string): boolean =>
    isStricter(path) || (path === '.editorconfig' && snapshot.files.some((file) => followsEditorConfig(file.path)));
  return files.flatMap(({ path, fate }) => {
    const reasons = [
      (fate === 'conflict' || fate === 'replaced') && 'this repository has its own',
      !snapshot.has(path) && ignored.ignores(path) && 'git ignores it here',
      fate === 'added' && path === HOOKS && hasHooks && 'other hooks are set up',
      fate === 'added' && asksMore(path) && 'it turns on checks that the code may not pass yet',
      fate === 'added' && path === '.dockerignore' && 'the image may need a file that it leaves out',
    ];
    const reason = reasons.find((each) => typeof each === 'string');
    return reason === undefined ? [] : { path, reason };
  });
}
