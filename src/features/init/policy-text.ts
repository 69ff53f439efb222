import { parseYaml } from '../../formats/yaml.js';
import { setInYaml, trySetInYaml } from '../../formats/yaml-edit.js';
import type { Profile } from '../../policy/levels.js';
import { detectionOf } from '../../project/detection.js';
import type { Project } from '../../project/project.js';

export interface PolicyChoices {
  /** Left out, the organization's profile applies. */
  profile: Profile | undefined;
  schemaUrl: string | undefined;
  /** A suite that belongs to another owner, and is called at a tag. */
  trustedSuite: string | undefined;
  /** The `qa:` block, with its comments. */
  qa: string | undefined;
}

/** A first `.github/governance.yml`. It says little, so that the organization's policy stays in charge. */
export async function policyText(
  project: Project,
  { profile, schemaUrl, trustedSuite, qa }: PolicyChoices,
): Promise<string> {
  const { stacks, kind } = await detectionOf(project);
  const isTypeScript =
    stacks.includes('node') && project.ownFiles.some(({ path }) => /(^|\/)tsconfig\.json$/.test(path));
  const packs = [isTypeScript && 'pack:typescript', stacks.includes('go') && 'pack:go'].filter(Boolean);
  const blocks = [
    [
      schemaUrl && `# yaml-language-server: $schema=${schemaUrl}`,
      "# This repository's policy, on top of the organization's. `governance explain` lists the rules.",
      'version: 1',
      profile && `profile: ${profile}`,
      packs.length > 0 && `extends: [${packs.join(', ')}]`,
    ],
    ...(qa === undefined ? [] : [[qa.trimEnd()]]),
    [
      '# What was detected. Uncomment to correct it.',
      '# detect:',
      `#   stacks: [${stacks.join(', ')}]`,
      `#   kind: ${kind}`,
    ],
    trustedSuite === undefined
      ? ['# rules:', '#   branches/title: error']
      : ['rules:', `  workflows/pinned-actions: { trustedOwners: [${trustedSuite}] }`],
    [
      '# waivers:',
      '#   - { rule: workflows/pinned-actions, path: .github/workflows/fuzz.yml, reason: Upstream has no tags }',
    ],
  ];
  return `${blocks.map((lines) => lines.filter(Boolean).join('\n')).join('\n\n')}\n`;
}

/** A policy with the block at its end. One that is written as JSON, or indented, takes it without the comments. */
export function withQaBlock(text: string, block: string, path: string): string {
  const qa = parseYaml(block, path).get('qa')?.toJSON();
  return trySetInYaml(text, ['qa'], qa, { lines: block }) ?? setInYaml(text, ['qa'], qa, path);
}
