import { baseName } from '../../base/paths.js';
import type { FileIndex } from '../../snapshot/file-index.js';

export interface CommunityKind {
  /** As messages name it. */
  title: string;
  /** Where we suggest putting it. */
  usualPath: string;
  /** The owner's `.github` repository can supply it. */
  inheritable: boolean;
  /** The paths that GitHub would accept, in its order of preference. */
  find(files: FileIndex): string[];
}

/** GitHub looks in these, in this order. */
const THREE_PLACES = ['.github', '', 'docs'];
const DOCUMENT = String.raw`(\.(md|markdown|mdown|mkdn?|mdx|txt|rst|adoc|asciidoc|org|rdoc|pod|textile|creole|(media)?wiki))?`;
const NOT_A_LICENCE =
  /\.([cm]?[jt]sx?|py|go|rs|cs|rb|java|php|c|h|cpp|sh|ps1|json|ya?ml|toml|xml|ini|cfg|tm?pl|svg|png|spdx|header)$/i;

export const filesNamed = (files: FileIndex, folders: readonly string[], name: RegExp): string[] =>
  folders
    .flatMap((folder) => files.filesIn(folder).filter(({ path }) => name.test(baseName(path))))
    .map(({ path }) => path);

const subfolders = (files: FileIndex, folders: readonly string[], name: RegExp): string[] =>
  folders.flatMap((folder) => files.foldersIn(folder).filter((path) => name.test(baseName(path))));

function document(name: string, inheritable = true): CommunityKind {
  const pattern = new RegExp(`^${name.replaceAll('_', '[-_]')}${DOCUMENT}$`, 'i');
  return {
    title: `${name} file`,
    usualPath: `${name}.md`,
    inheritable,
    find: (files) => filesNamed(files, THREE_PLACES, pattern),
  };
}

const inIssueFolder = (files: FileIndex, name: RegExp): string[] =>
  filesNamed(files, subfolders(files, ['.github'], /^issue_template$/i), name);

/** The chooser's settings. Having them locally turns off every inherited issue template. */
export const issueChooserConfig = (files: FileIndex): string | undefined => inIssueFolder(files, /^config\.ya?ml$/i)[0];

const readme = document('README', false);

export const COMMUNITY_KINDS = {
  readme: {
    ...readme,
    find: (files) => [
      ...readme.find(files),
      ...filesNamed(files, THREE_PLACES, /^readme\.[a-z]{2}([-_]\w+)?\.(md|rst)$/i),
    ],
  },
  license: {
    title: 'licence',
    usualPath: 'LICENSE',
    inheritable: false,
    find: (files) =>
      [
        ...filesNamed(files, [''], /^([a-z\d.]+[-_])?((un)?licen[sc]e|copying)([-_.].*)?$|^ofl\.(md|txt)$/i),
        ...filesNamed(files, subfolders(files, [''], /^licen[sc]es$/i), /^[^.]/),
      ].filter((path) => !NOT_A_LICENCE.test(path)),
  },
  contributing: document('CONTRIBUTING'),
  codeOfConduct: document('CODE_OF_CONDUCT'),
  security: document('SECURITY'),
  support: document('SUPPORT'),
  codeowners: {
    title: 'CODEOWNERS file',
    usualPath: '.github/CODEOWNERS',
    inheritable: false,
    find: (files) => filesNamed(files, THREE_PLACES, /^codeowners$/i),
  },
  issueTemplates: {
    title: 'issue template',
    usualPath: '.github/ISSUE_TEMPLATE',
    inheritable: true,
    find: (files) => inIssueFolder(files, /^(?!config\.ya?ml$|readme\.md$).+\.(md|ya?ml)$/i),
  },
  prTemplate: {
    title: 'pull request template',
    usualPath: '.github/pull_request_template.md',
    inheritable: true,
    find: (files) => [
      ...filesNamed(files, THREE_PLACES, /^pull_request_template(\.(md|txt))?$/i),
      ...filesNamed(files, subfolders(files, THREE_PLACES, /^pull_request_template$/i), /\.(md|txt)$/i),
    ],
  },
  discussionTemplates: {
    title: 'discussion form',
    usualPath: '.github/DISCUSSION_TEMPLATE',
    inheritable: true,
    find: (files) => filesNamed(files, subfolders(files, ['.github'], /^discussion_template$/i), /\.ya?ml$/i),
  },
  funding: {
    title: 'FUNDING.yml',
    usualPath: '.github/FUNDING.yml',
    inheritable: true,
    find: (files) => filesNamed(files, ['.github'], /^funding\.ya?ml$/i),
  },
  changelog: {
    title: 'changelog',
    usualPath: 'CHANGELOG.md',
    inheritable: false,
    find: (files) =>
      filesNamed(
        files,
        ['', 'docs', '.github'],
        new RegExp(`^(change[-_]?log|changes|history|news|release[-_]?notes)${DOCUMENT}$`, 'i'),
      ),
  },
} satisfies Record<string, CommunityKind>;

export type CommunityKey = keyof typeof COMMUNITY_KINDS;

/** The rules whose file action-templates/ can supply. A README or a licence is never ours to write. */
export const STARTER_RULES = new Map<string, CommunityKey>([
  ['community/security', 'security'],
  ['community/contributing', 'contributing'],
  ['community/code-of-conduct', 'codeOfConduct'],
  ['community/support', 'support'],
  ['community/issue-templates', 'issueTemplates'],
  ['community/pr-template', 'prTemplate'],
  ['ownership/codeowners', 'codeowners'],
]);

const NEAR_MISSES: Partial<Record<CommunityKey, RegExp>> = {
  license: /^licen[sc]e(\.(md|txt))?$/i,
  codeOfConduct: /^conduct\.(md|rst|txt)$/i,
  codeowners: /^codeowners\.(md|txt)$/i,
  issueTemplates: /^issue_template(\.(md|txt))?$/i,
  funding: /^funding\.ya?ml$/i,
};

/** A file that is meant as this community file, but has a place or a name that GitHub does not read. */
export const nearMissOf = (files: FileIndex, key: CommunityKey): string | undefined =>
  NEAR_MISSES[key] && filesNamed(files, ['', '.github', 'docs'], NEAR_MISSES[key])[0];
