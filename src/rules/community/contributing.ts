import { valueOf } from '../../base/fact.js';
import { fullName, type RepositoryName } from '../../base/repository-name.js';
import { SourceText } from '../../base/source-text.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import type { RepositoryFacts } from '../../snapshot/facts.js';
import { readLocal } from './locate.js';
import { visibleText } from './prose.js';

const BRANCH = '(main|master|trunk)';
/** The usual names of a default branch, where the text around them shows that a branch is meant. */
const BRANCH_MENTION = new RegExp(
  [
    String.raw`(?:\b(?:origin|upstream)[/ ]|\bgit (?:checkout|switch|rebase|merge)(?: -i)? |\bbranch [\x60*"']+)${BRANCH}(?![\w/-])`,
    String.raw`\b(?:against|into|onto|from|off(?: of)?|to|on|target(?:ing|s)?) (?:the )?[\x60*"']+${BRANCH}[\x60*"'](?! (?:function|package|module|field|entry|file|thread|process))`,
    String.raw`\b(?:against|onto|off of) ${BRANCH}(?=[.,;]|\s*$)`,
    String.raw`[\x60*"']${BRANCH}[\x60*"']+ branch`,
    String.raw`\b(master|trunk) branch|\b(?:against|into|onto|from|off|to) (main) branch`,
  ].join('|'),
  'gm',
);
const REPOSITORY_LINK = /github\.com[/:]([\w.-]+)\/([\w.-]*\w)((?:\/[\w-]+)*)/g;
const CONTRIBUTION_PAGE = /^\/(issues(\/new(\/choose)?)?|pulls|fork|compare)$/;
const PLACEHOLDER_NAME = /^(your|my)[-_]|^(user(name)?|owner|org|repo(sitory)?|project)([-_]?name)?$/i;

export const contributingTargets = defineRule({
  id: 'community/contributing-targets',
  summary: 'The contributing guide names the right branch and repository',
  explanation:
    'Guides outlive branch renames and get copied between repositories. This reports one that sends people to `main`, `master` or `trunk` and never names the real default branch, and one that has them clone or file issues in another repository and never links to this one.',
  fix: 'Name the branch and repository that contributions should go to.',
  levels: levels('info', 'warning', 'error'),
  needs: 'top-level',
  async check({ project, report, notApplicable }) {
    const guide = await readLocal(project, 'contributing');
    const { facts } = project;
    // The guide in an owner's `.github` repository is written for the other repositories.
    if (!guide || facts.name?.repo === '.github') {
      notApplicable();
      return;
    }
    const source = new SourceText(await visibleText(guide));
    const reportHere = (problem: Problem): void => {
      report({ ...problem, path: guide.path });
    };
    if (facts.name) wrongRepositories(source, facts.name, facts.remotes).forEach(reportHere);
    wrongBranches(source, facts).forEach(reportHere);
  },
});

function wrongBranches(source: SourceText, facts: RepositoryFacts): Problem[] {
  const mentions = [...source.text.matchAll(BRANCH_MENTION)].map((match) => {
    const branch = match.slice(1).find(Boolean) ?? '';
    return { branch, offset: match.index + match[0].lastIndexOf(branch) };
  });
  if (mentions.length === 0) return [];
  const actual = valueOf(facts.defaultBranch);
  const isUsual = new RegExp(`^${BRANCH}$`).test(actual);
  if (
    isUsual
      ? mentions.some(({ branch }) => branch === actual)
      : source.text.split(/[^\w./-]|\.(?!\w)|origin\/|upstream\//).includes(actual)
  )
    return [];
  return mentions.map(({ branch, offset }) => ({
    ...source.positionAt(offset),
    length: branch.length,
    cause: branch,
    message: `The guide names the branch \`${branch}\`, but the default branch is \`${actual}\``,
    fix: `Write \`${actual}\`.`,
  }));
}

function wrongRepositories(source: SourceText, name: RepositoryName, remotes: readonly RepositoryName[]): Problem[] {
  // Owners differ for forks and after a transfer, so only the repository's own name is compared.
  const ownNames = [name, ...remotes].map(({ repo }) => repo.toLowerCase());
  const links = [...source.text.matchAll(REPOSITORY_LINK)].map(
    ({ 0: text, 1: owner = '', 2: repo = '', 3: page = '', index }) => {
      return { text, owner, repo: repo.replace(/\.git$/, ''), page, position: source.positionAt(index) };
    },
  );
  if (links.some(({ repo }) => ownNames.includes(repo.toLowerCase()))) return [];
  const words = new Set(source.text.toLowerCase().split(/[^\w.-]|\.(?!\w)/));
  const namesItself = ownNames.some((own) => words.has(own));
  return links
    .filter(({ repo, page, position }) => {
      const isClone = /\bgit (clone|remote add)\b/.test(source.line(position.line));
      // The parts of a product, such as `platform-storage`, often share the tracker of `platform`.
      if (!isClone && name.repo.startsWith(`${repo}-`)) return false;
      return !PLACEHOLDER_NAME.test(repo) && !namesItself && (isClone || CONTRIBUTION_PAGE.test(page));
    })
    .map(({ text, owner, repo, position }) => ({
      ...position,
      length: text.length,
      cause: `${owner}/${repo}`,
      message: `The guide sends contributors to \`${owner}/${repo}\`, but this is \`${fullName(name)}\``,
      fix: `Link to \`${fullName(name)}\`.`,
    }));
}
