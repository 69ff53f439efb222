import { nameMatcher } from '../../base/glob.js';
import { count, joinPresent } from '../../base/words.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { isPeripheral } from '../../project/periphery.js';
import type { Project } from '../../project/project.js';
import { BINARY } from './file-kinds.js';
import { type Artifact, artifactsOf, causeOf } from './find.js';
import { isExcepted, isNamedByBuild } from './intent.js';

function problemOf(artifact: Artifact): Problem {
  const { path, kind, isFolder, files, atMost, pattern } = artifact;
  const name = isFolder ? `\`${path}/\` (${count(files.length, 'file')})` : `\`${path}\``;
  const statement = `${name} ${isFolder && kind.what === 'installed packages' ? 'holds' : 'is'} ${kind.what}`;
  const cause = causeOf(artifact);
  if (!files.some(({ tracked }) => tracked)) {
    return {
      path,
      cause,
      message: `${statement}; it is not committed, but nothing ignores it`,
      fix: `Add \`${pattern}\` to .gitignore.`,
      atMost: atMost === 'info' ? 'info' : 'warning',
    };
  }
  const removal = `Remove it from git with \`git rm ${isFolder ? '-r ' : ''}--cached\`, and ignore \`${pattern}\`.`;
  return {
    path,
    cause,
    message: `${statement}, and is committed`,
    fix: joinPresent(' ', [removal, kind.advice]),
    atMost,
  };
}

/** What makes a lesser artifact no warning: the repository chose to keep it, or it lies beside the product. */
async function allowanceFor(project: Project, { path, kind, isFolder, atMost }: Artifact): Promise<Partial<Problem>> {
  if (atMost !== 'warning' || kind.atMost !== 'warning') return {};
  if (!isFolder && (await isExcepted(project, path))) return { taste: true };
  const isMeant = isPeripheral(path) || (kind === BINARY && (await isNamedByBuild(project, path)));
  return isMeant ? { atMost: 'info' } : {};
}

export const committed = defineRule({
  id: 'artifacts/committed',
  summary: 'Build output, caches, state and secret env files are not committed',
  explanation:
    "What a tool makes goes stale, fills diffs and stays in the history. Installed packages, most caches and Terraform's state are errors. Databases, binaries, reports, logs, crash dumps, backups, `dist/` and files that are not yet committed but not ignored are at most a warning. Unless the policy is `strict` or names the rule, such files are `info` in a folder such as `tools/`, a binary that the build names is `info`, and a file that .gitignore makes an exception for passes. An env file counts only if it holds a credential, as `artifacts/credentials` judges that. The bundle of an action, a build wrapper's jar, a `build/` that holds source, a database among an app's resources, vendored code, test data and examples are left alone.",
  fix: 'Remove it from git with `git rm -r --cached`, and add it to .gitignore.',
  levels: levels('warning', 'error', 'error'),
  needs: 'tree',
  options: { allow: ruleOption.texts('Files and folders that are committed on purpose; `*` is any text.') },
  async check({ project, options, wantsTaste, report }) {
    const allowed = nameMatcher(options.allow.map((path) => path.replace(/^\/|\/\**$/g, '')));
    for (const artifact of await artifactsOf(project)) {
      if (!allowed(artifact.path))
        report({ ...problemOf(artifact), ...(wantsTaste ? {} : await allowanceFor(project, artifact)) });
    }
  },
  repair: async (context) => (await import('./repairs.js')).ignoreArtifacts(context),
});
