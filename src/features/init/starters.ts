import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GovernanceError } from '../../base/errors.js';
import { readableText } from '../../base/text.js';
import { choiceHint } from '../../base/words.js';
import { yamlScalar } from '../../formats/yaml.js';

/** The copy of the suite that a repository calls. */
export interface SuiteReference {
  /** `owner/repo`. */
  repository: string;
  ref: string;
}

export const PLACEHOLDER_SUITE: SuiteReference = { repository: 'org/governance', ref: 'v1' };

const SUITE_CALL = /(uses: )([\w-]+\/governance)(\/\S+)@(v\d+)\b/g;

/** The copy that a starter calls: the placeholder, until `init --org` has run. */
export function suiteCalledBy(starter: string): SuiteReference | undefined {
  const [[, , repository, , ref] = []] = starter.matchAll(SUITE_CALL);
  return repository === undefined || ref === undefined ? undefined : { repository, ref };
}

/** The running copy, if `init --org` has given it an owner. */
export function installedSuite(suiteRoot: string): string | undefined {
  const suite = suiteCalledBy(readableText(readFileSync(join(suiteRoot, 'workflows/qa.yml'))));
  return suite && suite.repository !== PLACEHOLDER_SUITE.repository ? `${suite.repository}@${suite.ref}` : undefined;
}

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
  // In a branch filter, these characters are pattern syntax.
  const branch = yamlScalar(defaultBranch.replace(/[+!]/g, '\\$&'));
  return readableText(readFileSync(join(folder, `${name}.yml`)))
    .replace(
      SUITE_CALL,
      (_, key: string, _repository: string, path: string) => `${key}${suite.repository}${path}@${suite.ref}`,
    )
    .replaceAll('$default-branch', () => branch);
}
