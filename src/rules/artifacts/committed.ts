import { nameMatcher } from '../../base/glob.js';
import { count } from '../../base/words.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { type Artifact, artifactsOf, ENV_SETTINGS } from './find.js';

function problemOf({ path, what, isFolder, files, atMost, pattern }: Artifact): Problem {
  const name = isFolder ? `\`${path}/\` (${count(files.length, 'file')})` : `\`${path}\``;
  const verb = isFolder && what === 'installed packages' ? 'holds' : 'is';
  if (!files.some(({ tracked }) => tracked)) {
    return {
      path,
      cause: pattern,
      message: `${name} ${verb} ${what}; it is not committed, but nothing ignores it`,
      fix: `Add \`${pattern}\` to .gitignore.`,
      atMost: atMost === 'info' ? 'info' : 'warning',
    };
  }
  const rotate = what === ENV_SETTINGS ? ' Replace any secret in it, as the history keeps it.' : '';
  return {
    path,
    cause: pattern,
    message: `${name} ${verb} ${what}, and is committed`,
    fix: `Remove it from git with \`git rm ${isFolder ? '-r ' : ''}--cached\`, and ignore \`${pattern}\`.${rotate}`,
    atMost,
  };
}

export const committed = defineRule({
  id: 'artifacts/committed',
  summary: 'Build output, caches and env files are not committed',
  explanation:
    'What a tool makes goes stale, fills diffs and stays in the history, and an env file tends to gain secrets. Installed packages, caches and a root `.env` are errors; what some projects commit on purpose, such as `dist/`, and what is only unignored so far, is at most a warning. The bundle of an action, a `build/` that holds source, test data and examples are left alone.',
  fix: 'Remove it from git with `git rm -r --cached`, and add it to .gitignore.',
  levels: levels('warning', 'error', 'error'),
  needs: 'tree',
  options: { allow: ruleOption.texts('Files and folders that are committed on purpose; `*` is any text.') },
  async check({ project, options, report }) {
    const allowed = nameMatcher(options.allow.map((path) => path.replace(/^\/|\/\**$/g, '')));
    for (const artifact of await artifactsOf(project)) if (!allowed(artifact.path)) report(problemOf(artifact));
  },
  repair: async (context) => (await import('./repairs.js')).ignoreArtifacts(context),
});
