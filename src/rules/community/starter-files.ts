import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrCreate, unique } from '../../base/collections.js';
import { GovernanceError, messageOf } from '../../base/errors.js';
import { fullName, type RepositoryName } from '../../base/repository-name.js';
import { readableText } from '../../base/text.js';
import { listOf } from '../../base/words.js';
import { fillVariables, lookUp } from '../../changes/template/variables.js';
import type { RepairPolicy } from '../../policy/sections/repair.js';
import { COMMUNITY_KINDS, type CommunityKey } from './kinds.js';

const FOLDER = 'action-templates/community';
const FROM_POLICY = ['contact', 'conductContact', 'codeowners'];
/** These name a repository, so an owner's defaults take those in `owner/`. */
const HAS_OWNER_FORM: CommunityKey[] = ['security', 'contributing', 'support'];
const ISSUE_FORMS = ['bug.yml', 'feature.yml'];

export interface StarterFile {
  path: string;
  text: string;
}

export interface StarterTarget {
  name: RepositoryName;
  /** Undefined in a clone that does not record it. */
  branch: string | undefined;
  policy: RepairPolicy;
}

export const isDefaultsRepository = ({ repo }: RepositoryName): boolean => repo.toLowerCase() === '.github';

export function starterPaths(key: CommunityKey): string[] {
  const { usualPath } = COMMUNITY_KINDS[key];
  return key === 'issueTemplates' ? ISSUE_FORMS.map((form) => `${usualPath}/${form}`) : [usualPath];
}

/** The community files of the suite's action-templates/, filled in for one repository at a time. */
export class StarterFiles {
  readonly #templates = new Map<string, Buffer>();

  constructor(private readonly suite: { suiteRoot: string; serverUrl: string }) {}

  /** With a placeholder that has no value there are no files, and `lacking` says what to do. */
  render(key: CommunityKey, target: StarterTarget): { files: StarterFile[]; lacking?: string } {
    const valueOf = lookUp(this.#variables(target));
    const unfilled: string[] = [];
    const isOwners = isDefaultsRepository(target.name) && HAS_OWNER_FORM.includes(key);
    const files = starterPaths(key).map((path) => {
      const template = this.#template(`${FOLDER}/${isOwners ? 'owner/' : ''}${path.replace(/^\.github\//, '')}`);
      const filled = fillVariables(template, path, (name) => {
        if (valueOf(name) === undefined) unfilled.push(name);
        return valueOf(name);
      });
      return { path, text: readableText(filled) };
    });
    if (unfilled.length === 0) return { files };
    return { files: [], lacking: `It needs ${listOf(unique(unfilled).map(sourceOf))}.` };
  }

  #variables({ name, branch, policy }: StarterTarget): Record<string, string> {
    const { contact, conductContact = contact, codeowners } = policy;
    const repository = fullName(name);
    const values = {
      ...{ repository, owner: name.owner, branch, url: `${this.suite.serverUrl}/${repository}` },
      ...{ contact, conductContact, codeowners: codeowners?.join(' ') },
    };
    return Object.fromEntries(Object.entries(values).flatMap(([key, value]) => (value ? [[key, value]] : [])));
  }

  #template(path: string): Buffer {
    return getOrCreate(this.#templates, path, () => {
      try {
        return readFileSync(join(this.suite.suiteRoot, path));
      } catch (error) {
        throw new GovernanceError(`The suite's ${path} cannot be read: ${messageOf(error)}`, {
          hint: 'Restore it from git.',
        });
      }
    });
  }
}

function sourceOf(variable: string): string {
  if (FROM_POLICY.includes(variable)) return `\`health.repair.${variable}\` in the policy`;
  if (variable === 'branch') return 'the default branch, which `git remote set-head origin --auto` records';
  return `a value for \`{{${variable}}}\`, which is no variable of ${FOLDER}/`;
}
