import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GovernanceError } from '../../base/errors.js';
import { readableText } from '../../base/text.js';
import { choiceHint } from '../../base/words.js';

/** The copy of the suite that a repository calls. */
export interface SuiteReference {
  /** `owner/repo`. */
  repository: string;
  ref: string;
}

export const PLACEHOLDER_SUITE: SuiteReference = { repository: 'org/governance', ref: 'v1' };

/** A starter workflow of the suite, with its placeholders filled in. */
export function renderStarter(
  suiteRoot: string,
  name: string,
  { suite, defaultBranch }: { suite: SuiteReference; defaultBranch: string },
): string {
  const folder = join(suiteRoot, 'workflows');
  const names = readdirSync(folder).flatMap((file) => (file.endsWith('.yml') ? file.slice(0, -'.yml'.length) : []));
  if (!names.includes(name))
    throw new GovernanceError(`There is no starter workflow "${name}".`, { hint: choiceHint(name, names) });
  const isPlainYaml = /^[a-z][\w./-]*$/i.test(defaultBranch) && !/^(true|false|null)$/i.test(defaultBranch);
  // In a branch filter, these characters are pattern syntax.
  const branch = isPlainYaml ? defaultBranch : JSON.stringify(defaultBranch.replace(/[+!]/g, '\\$&'));
  return readableText(readFileSync(join(folder, `${name}.yml`)))
    .replace(
      /(uses: )org\/governance(\/\S+)@v1\b/g,
      (_, key: string, path: string) => `${key}${suite.repository}${path}@${suite.ref}`,
    )
    .replaceAll('$default-branch', () => branch);
}
