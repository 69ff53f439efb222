import { memoize } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';
import { listOf } from '../../base/words.js';
import { defineRule, levels } from '../../engine/rule.js';
import {
  type Codeowners,
  type CodeownersRule,
  MAX_CODEOWNERS_BYTES,
  ownersOf,
  parseCodeowners,
} from '../../formats/codeowners.js';
import type { Project } from '../../project/project.js';
import { WORKFLOW_FOLDER, workflowFilesIn } from '../../project/workflows.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { localFiles, readLocal } from '../community/locate.js';
import { presenceRule } from '../community/presence.js';

export const codeownersOf = memoize(
  async (project: Project): Promise<(Codeowners & { path: string; bytes: number }) | undefined> => {
    const file = await readLocal(project, 'codeowners');
    if (!file) return undefined;
    const bytes = Buffer.byteLength(file.text);
    return { ...parseCodeowners(bytes > MAX_CODEOWNERS_BYTES ? '' : file.text), path: file.path, bytes };
  },
);

const codeowners = presenceRule('codeowners', {
  id: 'ownership/codeowners',
  summary: 'There is a CODEOWNERS file',
  explanation:
    'It asks the right people for review, and tells everyone else whom to ask. GitHub reads it from `.github/`, the root or `docs/`, and never inherits it.',
  fix: 'Add .github/CODEOWNERS with a line such as `* @org/team`.',
  levels: levels('off', 'off', 'error'),
  surveyed: true,
});

const syntax = defineRule({
  id: 'ownership/codeowners-syntax',
  summary: 'GitHub can read every line of CODEOWNERS',
  explanation:
    'GitHub skips an invalid line, so its files lose their required review. Unlike .gitignore, the format has no `!`, `[ ]` or `\\#`. A file over 3 MB is ignored whole, and so is a second CODEOWNERS file.',
  fix: 'Correct the line.',
  levels: levels('warning', 'error', 'error'),
  needs: 'top-level',
  async check({ project, report, notApplicable }) {
    const file = await codeownersOf(project);
    if (!file) {
      notApplicable();
      return;
    }
    const { path } = file;
    if (file.bytes > MAX_CODEOWNERS_BYTES)
      report({
        path,
        message: 'GitHub ignores a CODEOWNERS file of over 3 MB',
        fix: 'Replace lines with wildcard patterns.',
      });
    for (const error of file.errors) report({ path, ...error });
    const [first, ...shadowed] = await localFiles(project, 'codeowners');
    for (const other of shadowed.filter(
      (candidate) => candidate !== path && project.snapshot.file(candidate)?.kind !== 'symlink',
    )) {
      report({
        path: other,
        message: `GitHub ignores this file, because \`${first ?? path}\` comes first`,
        fix: 'Merge the two files into one.',
        atMost: 'warning',
      });
    }
  },
});

const deadPatterns = defineRule({
  id: 'ownership/dead-patterns',
  summary: 'Every CODEOWNERS pattern matches a file',
  explanation:
    'A pattern that matches nothing is usually left from a rename, and the files that it meant now go to someone else. Patterns are case-sensitive. One without owners, or with those of `*`, loses no review, and is a matter of taste.',
  fix: 'Correct the pattern, or delete the line.',
  levels: levels('info', 'warning', 'warning'),
  needs: 'tree',
  async check({ project, snapshot, report, notApplicable }) {
    const file = await codeownersOf(project);
    if (!file) notApplicable();
    const usual = file?.rules.findLast(({ pattern }) => pattern === '*')?.owners.join();
    for (const { line, column, pattern, owners } of file?.rules.filter((rule) => !matchesAnything(rule, snapshot)) ??
      []) {
      const wanted = pattern.replace(/^\.?\/|\/\**$/g, '');
      const respelled = spellingOf(wanted, snapshot);
      const fix =
        respelled === undefined || respelled === wanted
          ? undefined
          : `Patterns are case-sensitive: write \`${respelled}\`.`;
      report({
        path: file?.path,
        line,
        column,
        length: pattern.length,
        subject: pattern,
        message: `\`${pattern}\` matches no file`,
        fix,
        taste: !project.lock && (owners.length === 0 || owners.join() === usual),
      });
    }
  },
});

/** The file or folder whose path differs from `wanted` in case at most. */
function spellingOf(wanted: string, snapshot: Snapshot): string | undefined {
  const descend = (found: string[], name: string): string[] =>
    found
      .flatMap((folder) => [...snapshot.foldersIn(folder), ...snapshot.filesIn(folder).map(({ path }) => path)])
      .filter((path) => baseName(path).toLowerCase() === name);
  return wanted.toLowerCase().split('/').reduce(descend, [''])[0];
}

function matchesAnything({ folder, matches }: CodeownersRule, snapshot: Snapshot): boolean {
  if (snapshot.file(folder)?.kind === 'submodule') return true;
  return (snapshot.has(folder) && matches(folder)) || snapshot.filesBelow(folder).some(({ path }) => matches(path));
}

const workflowOwners = defineRule({
  id: 'ownership/workflows',
  summary: 'CODEOWNERS covers the workflows',
  explanation:
    "Whoever can change a workflow can use the repository's secrets and weaken its checks, so such changes should need an owner's review. It applies where there is a CODEOWNERS file.",
  fix: 'Add a line such as `/.github/ @org/team` at the end of CODEOWNERS.',
  levels: levels('off', 'warning', 'error'),
  needs: 'top-level',
  async check({ project, snapshot, locked, report, notApplicable }) {
    const file = await codeownersOf(project);
    const workflows = workflowFilesIn(snapshot);
    if (!file || workflows.length === 0) {
      notApplicable();
      return;
    }
    const unowned = workflows.filter(({ path }) => ownersOf(file, path).length === 0).map(({ path }) => `\`${path}\``);
    const what = unowned.length === workflows.length ? `\`${WORKFLOW_FOLDER}/\`` : listOf(unowned, { limit: 3 });
    // A line that GitHub skips is the likely cause, and a finding of its own.
    if (unowned.length > 0 && (file.errors.length === 0 || locked))
      report({ path: file.path, message: `Nobody owns ${what}` });
  },
});

export const CODEOWNERS_RULES = [codeowners, syntax, deadPatterns, workflowOwners];
