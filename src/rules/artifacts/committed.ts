import { nameMatcher } from '../../base/glob.js';
import { folderOf } from '../../base/paths.js';
import { count, joinPresent } from '../../base/words.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { asideTestOf } from '../../project/periphery.js';
import type { Project } from '../../project/project.js';
import { type Artifact, artifactsOf, causeOf } from './find.js';
import { includerOf, isExcepted, namersOf, packerOf } from './intent.js';
import { INSTALLED_PACKAGES } from './kinds.js';
import { isInLfs } from './lfs.js';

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
async function allowanceFor(
  project: Project,
  artifact: Artifact,
  named: string | undefined,
): Promise<Partial<Problem>> {
  const { path, kind, isFolder, atMost, isServed } = artifact;
  if (isServed) return { taste: true };
  const packer = kind === INSTALLED_PACKAGES ? await packerOf(project, folderOf(path)) : undefined;
  if (packer !== undefined)
    return {
      atMost: 'info',
      fix: `\`${packer}\` deploys it as it is. Install the packages before that, and only then remove it from git.`,
    };
  const includer = isFolder ? await includerOf(project, artifact) : undefined;
  if (includer === undefined && (atMost !== 'warning' || kind.atMost !== 'warning')) return {};
  const namer = includer ?? named;
  if (!isFolder && ((await isExcepted(project, path)) || (await isInLfs(path, project)))) return { taste: true };
  if (namer === undefined) return (await asideTestOf(project))(path) ? { atMost: 'info' } : {};
  return {
    atMost: 'info',
    fix: `\`${namer}\` names it. Make that work without it, and only then remove it from git.`,
  };
}

export const committed = defineRule({
  id: 'artifacts/committed',
  summary: 'Build output, caches, state and secret env files are not committed',
  explanation:
    "What a tool makes goes stale, fills diffs and stays in the history. Installed packages, most caches and Terraform's state are errors; a state that only names its backend is a warning. Databases, binaries, reports, logs, crash dumps, backups, `dist/` and files that are not yet committed but not ignored are at most a warning. Unless the policy is `strict` or names the rule, such files are `info` in a folder such as `tools/`, so is a binary, a database, a dump or a nested build folder that another file names, or packages that Terraform zips, and a file that Git LFS holds or .gitignore makes an exception for passes, as does build output that is served from git. An env file counts only if it holds a credential, as `artifacts/credentials` judges that. The bundle of an action, a build wrapper's jar, a `build/` that holds source, a database among an app's resources, vendored code, test data and examples are left alone.",
  fix: 'Remove it from git with `git rm -r --cached`, and add it to .gitignore.',
  levels: levels('warning', 'error', 'error'),
  needs: 'tree',
  options: { allow: ruleOption.texts('Files and folders that are committed on purpose; `*` is any text.') },
  async check({ project, options, wantsTaste, report }) {
    const allowed = nameMatcher(options.allow.map((path) => path.replace(/^\/|\/\**$/g, '')));
    const artifacts = (await artifactsOf(project)).filter(({ path }) => !allowed(path));
    const namers = await namersOf(project, wantsTaste ? [] : artifacts.filter(({ kind }) => kind.mayBeNeeded));
    for (const artifact of artifacts) {
      const allowance = wantsTaste ? {} : await allowanceFor(project, artifact, namers.get(artifact));
      report({ ...problemOf(artifact), ...allowance });
    }
  },
  repair: async (context) => (await import('./repairs.js')).ignoreArtifacts(context),
});
