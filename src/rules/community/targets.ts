import { memoize } from '../../base/collections.js';
import { valueOf } from '../../base/fact.js';
import { fullName, isSameRepository, type RepositoryName } from '../../base/repository-name.js';
import { SourceText } from '../../base/source-text.js';
import { escapeRegExp } from '../../base/words.js';
import type { Problem } from '../../engine/rule.js';
import type { Project } from '../../project/project.js';
import type { RepositoryFacts } from '../../snapshot/facts.js';
import { COMMUNITY_KINDS } from './kinds.js';
import { readAllLocal } from './locate.js';
import { visibleText } from './prose.js';

export interface Replacement {
  start: number;
  end: number;
  text: string;
}

export interface WrongTarget extends Problem {
  line: number;
  replacements: Replacement[];
  /** Why it may be meant as it stands, and so is for a person to correct. */
  doubt?: string;
}

interface CommunityText {
  source: SourceText;
  isGuide: boolean;
  facts: RepositoryFacts;
}

const TARGET_KINDS = ['contributing', 'security', 'support', 'prTemplate', 'issueTemplates'] as const;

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
const USUAL_BRANCH = new RegExp(`^${BRANCH}$`);
const REPOSITORY_LINK = /(github\.com[/:])([\w.-]+)\/([\w.-]*\w)((?:\/[\w-]+)*)/g;
const CONTRIBUTION_PAGE = /^\/(issues(\/new(\/choose)?)?|pulls|fork|compare|security\/advisories(\/new)?)$/;
const PLACEHOLDER_NAME = /^(your|my)[-_]|^(user(name)?|owner|org|repo(sitory)?|project)([-_]?name)?$/i;
const TEMPLATE_NAME = /(^|[-_.])(template|boilerplate|skeleton|starter|scaffold)($|[-_.])/i;
const MEANS_ANOTHER =
  /\b(upstream|fork of|forked from|based on|derived from|generated from|mirror|original|parent|instead|central\w*|shared|separate|dependenc\w+|third.party|itself|moved to|tracked in)\b/i;
/** "Do not file them in this repository" leads up to another. */
const TURNS_AWAY = /\b(not|never|no longer|disabled|rather than|elsewhere|other)\b|n['’]t\b/i;
const IS_PART_OF_ANOTHER = /\b(mono-?repo\w*|mirror|read.only|submodule|subtree)\b/i;
/** What stands before a link that is called this repository, unlike a tracker "for this repository". */
const LEADS_TO_THIS =
  /(?<!\b(for|of|about|with) )\bthis repo(sitory)?('s [\w ]{1,20})?\W*(git clone )?(https?:\/\/|git@)?(www\.)?$/i;
const MEANS_THIS = /\b(this|the|our) (git(hub)? )?repo(sitory)?\b(?! (for|of))/i;

/** The wrong repositories of each community file, and then its wrong branches, for which the default must be known. */
export async function* wrongTargets(
  project: Project,
): AsyncGenerator<{ path: string; text: string; targets: WrongTarget[] }> {
  const { facts, snapshot } = project;
  const guides = await Promise.all(COMMUNITY_KINDS.contributing.find(snapshot).map((path) => snapshot.resolve(path)));
  const files = await Promise.all(
    (await readAllLocal(project, TARGET_KINDS)).map(async (file) => ({
      ...file,
      facts,
      source: new SourceText(await visibleText(file)),
      isGuide: guides.some((guide) => guide?.path === file.path),
    })),
  );
  for (const find of [wrongRepositories, wrongBranches])
    for (const file of files) yield { path: file.path, text: file.text, targets: find(file) };
}

const linksIn = memoize(({ source, facts }: CommunityText) => {
  // Owners differ for forks and after a transfer, so only the repository's own name is compared.
  const ownNames = ownNamesOf(facts);
  return [...source.text.matchAll(REPOSITORY_LINK)].map(
    ({ 0: text, 1: host = '', 2: owner = '', 3: written = '', 4: page = '', index }) => {
      const repo = written.replace(/\.git$/, '');
      return {
        text,
        owner,
        repo,
        page,
        index,
        nameAt: index + host.length,
        isOwn: ownNames.includes(repo.toLowerCase()),
        // One of the same name, as the upstream of a fork is, has branches of its own.
        isThis: !!facts.name && isSameRepository({ owner, repo }, facts.name),
      };
    },
  );
});

const ownNamesOf = ({ name, remotes }: RepositoryFacts): string[] =>
  [...(name ? [name] : []), ...remotes].map(({ repo }) => repo.toLowerCase());

/** The paragraph around `offset`, and the one before if that leads up to it. */
function passageAt({ text }: SourceText, offset: number): { start: number; end: number; text: string } {
  const startOf = (at: number): number => Math.max(0, text.lastIndexOf('\n\n', at));
  const own = startOf(offset);
  const start = text.charAt(own - 1) === ':' || /^\s*(```|~~~)/.test(text.slice(own)) ? startOf(own - 1) : own;
  const end = `${text}\n\n`.indexOf('\n\n', offset);
  return { start, end, text: text.slice(start, end) };
}

function wrongBranches(file: CommunityText): WrongTarget[] {
  const { source, facts, isGuide } = file;
  const links = linksIn(file);
  const mentions = [...source.text.matchAll(BRANCH_MENTION)].map((match) => {
    const branch = match.slice(1).find(Boolean) ?? '';
    return { branch, offset: match.index + match[0].lastIndexOf(branch), isLink: false };
  });
  const linked = links.flatMap(({ isThis, page, text, index }) => {
    const [, kind = '', branch = ''] = page.split('/');
    const offset = index + text.length - page.length + kind.length + 2;
    return isThis && /^(blob|tree|edit|commits)$/.test(kind) && USUAL_BRANCH.test(branch)
      ? { branch, offset, isLink: true }
      : [];
  });
  if (mentions.length === 0 && (linked.length === 0 || !facts.defaultBranch.known)) return [];
  const actual = valueOf(facts.defaultBranch);
  const isUsual = USUAL_BRANCH.test(actual);
  const namesActual = isUsual
    ? mentions.some(({ branch }) => branch === actual)
    : source.text.split(/[^\w./-]|\.(?!\w)|origin\/|upstream\//).includes(actual);
  // Beside a default such as `develop`, `main` holds the releases, which files other than the guide may well mean.
  const wrong = [...(namesActual || !(isUsual || isGuide) ? [] : mentions), ...(isUsual ? linked : [])];
  return wrong
    .filter(({ branch }) => branch !== actual)
    .map(({ branch, offset, isLink }) => {
      const doubt = isUsual
        ? isLink
          ? undefined
          : otherOwnerOfBranch(file, offset)
        : `\`${branch}\` may be a branch for releases`;
      return {
        ...source.positionAt(offset),
        length: branch.length,
        cause: branch,
        message: `The ${isGuide ? 'guide' : 'file'} names the branch \`${branch}\`, but the default branch is \`${actual}\``,
        fix: `Write \`${actual}\`.`,
        // GitHub redirects the links of a renamed branch.
        ...(isLink && { taste: true, atMost: 'info' as const }),
        doubt,
        replacements: [{ start: offset, end: offset + branch.length, text: actual }],
      };
    });
}

/** Why the branch named at `offset` may be another repository's. */
function otherOwnerOfBranch(file: CommunityText, offset: number): string | undefined {
  const { source } = file;
  const { start, end, text } = passageAt(source, offset);
  const corrected = wrongRepositories(file).flatMap(({ doubt, cause }) => (doubt === undefined ? cause : []));
  const other = linksIn(file).find((link) => {
    const isRemote = /\bgit remote add\b/.test(source.line(source.positionAt(link.index).line));
    const isSample = PLACEHOLDER_NAME.test(link.isOwn ? link.owner : link.repo);
    const isForeign = !link.isThis && !isSample && !corrected.includes(fullName(link));
    return isForeign && (isRemote || (start <= link.index && link.index < end));
  });
  if (other) return `it may be a branch of \`${fullName(other)}\``;
  return /\b(fork of|forked from|upstream (project|library))\b/i.test(text)
    ? "it may be the upstream's branch"
    : undefined;
}

const wrongRepositories = memoize((file: CommunityText): WrongTarget[] => {
  const { source, facts, isGuide } = file;
  const { name } = facts;
  const links = linksIn(file);
  if (!name || links.length === 0 || links.some(({ isOwn }) => isOwn)) return [];
  const words = new Set(source.text.toLowerCase().split(/[^\w.-]|\.(?!\w)/));
  if (ownNamesOf(facts).some((own) => words.has(own))) return [];
  const lineOf = (offset: number): string => source.line(source.positionAt(offset).line);
  const clones = links.filter(({ index }) => /\bgit clone\b/.test(lineOf(index)));
  return links.flatMap(({ text, owner, repo, page, index, nameAt }): WrongTarget[] => {
    const isClone = /\bgit (clone|remote add)\b/.test(lineOf(index));
    if (PLACEHOLDER_NAME.test(repo) || !(isClone || CONTRIBUTION_PAGE.test(page))) return [];
    // The parts of a product, such as `platform-storage`, often share the tracker of `platform`.
    if (!isClone && name.repo.startsWith(`${repo}-`)) return [];
    const passage = passageAt(source, index).text.replace(/\bgit \w+ (add )?upstream\b|\S*github\.com\S*/g, '');
    const isTemplate = TEMPLATE_NAME.test(repo) && !/\btemplate\b/i.test(passage);
    const home = [name, ...facts.remotes].find((each) => each.owner.toLowerCase() === owner.toLowerCase());
    const isOnlyClone = clones.length > 0 && clones.every((each) => each.repo === repo);
    const isSaidToBeThis =
      !TURNS_AWAY.test(passage) &&
      !IS_PART_OF_ANOTHER.test(source.text) &&
      (LEADS_TO_THIS.test(source.text.slice(Math.max(0, index - 100), index)) ||
        (isOnlyClone && (MEANS_THIS.test(source.text) || words.has('fork'))));
    const isCertain = !MEANS_ANOTHER.test(passage) && (isTemplate || (home !== undefined && isSaidToBeThis));
    // Questions and reports of vulnerabilities often have one home for a whole organization.
    if (!isGuide && !isCertain) return [];
    const wanted: RepositoryName = PLACEHOLDER_NAME.test(owner) ? { owner, repo: name.repo } : (home ?? name);
    return [
      {
        ...source.positionAt(index),
        length: text.length,
        cause: `${owner}/${repo}`,
        message: `The ${isGuide ? 'guide sends contributors' : 'file sends people'} to \`${owner}/${repo}\`, but this is \`${fullName(name)}\``,
        fix: `Link to \`${fullName(name)}\`.`,
        // An owner often has one tracker for several repositories.
        taste: !isCertain && home !== undefined && page.startsWith('/issues'),
        doubt: isCertain ? undefined : `it may really mean \`${owner}/${repo}\``,
        replacements: [
          { start: nameAt, end: nameAt + fullName({ owner, repo }).length, text: fullName(wanted) },
          ...echoesOf(source, { owner, repo }, wanted, { offset: index, isClone }),
        ],
      },
    ];
  });
});

/** The name again, as the text of the link at `offset`, and as the folder that a clone makes. */
function echoesOf(
  { text }: SourceText,
  old: RepositoryName,
  wanted: RepositoryName,
  { offset, isClone }: { offset: number; isClone: boolean },
): Replacement[] {
  const [full, repo] = [escapeRegExp(fullName(old)), escapeRegExp(old.repo)];
  const label = new RegExp(String.raw`(?<=\[\x60?)(?:${full}|${repo})(?=\x60?\]\(https://(?:www\.)?$)`).exec(
    text.slice(0, offset),
  );
  // A later `cd` goes into a folder of the clone.
  const entered = isClone ? /\bcd (?:\.\/)?([\w.-]+)/.exec(text.slice(offset)) : null;
  const echoes = [
    ...(label ? [{ found: label[0], end: label.index + label[0].length }] : []),
    ...(entered?.[1] === old.repo ? [{ found: old.repo, end: offset + entered.index + entered[0].length }] : []),
  ];
  return echoes.map(({ found, end }) => ({
    start: end - found.length,
    end,
    text: found.includes('/') ? fullName(wanted) : wanted.repo,
  }));
}
