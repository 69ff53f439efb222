import { getOrCreate, unique } from '../../base/collections.js';
import { baseName, folderOf } from '../../base/paths.js';
import { isDocument } from '../../formats/code/languages.js';
import { DOC_NORM } from '../../project/name-cases.js';
import type { Project } from '../../project/project.js';
import type { Role } from '../../stacks/sources.js';
import { isCode, stackOfFile, STACKS } from '../../stacks/stacks.js';
import type { NameCase, StackId } from '../../stacks/vocabulary.js';
import { caseRule, type NamedPath } from './case-rule.js';

/** Names in these folders are a tool's choice, a URL, a language tag or a build's output. */
const DICTATED =
  /(^|\/)(\.[^/]+|dist|\w*migrations?|locales?|i18n|l10n|translations|@?types|typings|results|reports)\//i;
/** A resolver or a router looks for these names, whatever case the policy asks for. */
const ENTRY_FILE = /(^|\/)_?(index|main|mod|page|layout|route)\.[^/]+$/;
const ROUTES = /(^|\/)(pages|routes|app\/api)\//;

function codeFiles(project: Project, wanted: Role): NamedPath[] {
  return project.ownCodeAndData.flatMap(({ path, role }) => {
    if (role !== wanted || !isCode(path) || ENTRY_FILE.test(path)) return [];
    const stack = stackOfFile(path);
    return { path, group: stack ?? '', norm: stack && !DICTATED.test(path) ? fileNorm(project, path, stack) : [] };
  });
}

function fileNorm({ snapshot }: Project, path: string, stack: StackId): readonly NameCase[] {
  const { naming } = STACKS[stack];
  return naming?.exception?.(path, (other) => snapshot.has(other)) ?? naming?.files ?? [];
}

/** Each folder is held to the usual cases of the languages below it. One without code is not judged. */
function folders(project: Project): NamedPath[] {
  const stacks = new Map<string, Set<StackId>>();
  for (const { path, role } of project.ownCodeAndData) {
    const stack = role === 'docs' || DICTATED.test(path) ? undefined : stackOfFile(path);
    for (let folder = folderOf(path); stack && folder !== ''; folder = folderOf(folder)) {
      const known = getOrCreate(stacks, folder, () => new Set());
      if (known.has(stack)) break;
      known.add(stack);
    }
  }
  return project.ownFolders.map((path) => {
    const below = [...(stacks.get(path) ?? [])];
    const isFree = ROUTES.test(path) || isNamedAfterContent(project, path) || isInDotnetProject(project, path);
    const norm = isFree ? [] : unique(below.flatMap((stack) => STACKS[stack].naming?.folders ?? []));
    return { path, group: below[0] ?? '', norm };
  });
}

/** `Button/` is as right as the `Button.tsx` in it, or as the component that its `index.tsx` holds. */
function isNamedAfterContent({ snapshot }: Project, folder: string): boolean {
  const name = baseName(folder);
  if (!/^[a-zA-Z\d]*[A-Z][a-zA-Z\d]*$/.test(name)) return false;
  return snapshot
    .filesIn(folder)
    .some(({ path }) => path.startsWith(`${folder}/${name}.`) || /\.([jt]sx|vue|svelte)$/.test(path));
}

/** `Acme.Billing.Web/`, whatever code it holds, or the `ClientApp/` of a web project. */
const isInDotnetProject = ({ snapshot }: Project, folder: string): boolean =>
  /^[A-Z][a-zA-Z\d]*(\.[A-Z][a-zA-Z\d]*)+$/.test(baseName(folder)) ||
  (/^[A-Z][a-zA-Z\d]*$/.test(baseName(folder)) &&
    snapshot.filesIn(folderOf(folder)).some(({ path }) => path.endsWith('proj')));

export const directories = caseRule(
  {
    id: 'naming/directories',
    summary: "Folder names follow their language's norm",
    explanation:
      'A folder is judged by the code below it: kebab-case for TypeScript and JavaScript, snake_case or kebab-case for Python, Go, Rust, Ruby and Java, and PascalCase too for .NET, PHP and for a component. A folder without code is judged only if `cases` covers it.',
  },
  folders,
);

export const sourceFiles = caseRule(
  {
    id: 'naming/source-files',
    summary: "Source file names follow their language's norm",
    explanation:
      'That is snake_case for Python, Go, Rust and Ruby, PascalCase for .NET, Java and Kotlin, and kebab-case, camelCase or PascalCase for TypeScript and JavaScript. A script or a binary may be kebab-case.',
  },
  (project) => codeFiles(project, 'source'),
);

export const testFiles = caseRule(
  {
    id: 'naming/test-files',
    summary: "Test file names follow their language's norm",
    explanation: 'The norms are those of `naming/source-files`, so `button.spec.js` is kebab-case.',
  },
  (project) => codeFiles(project, 'test'),
);

export const docs = caseRule(
  {
    id: 'naming/docs',
    summary: 'Document names are kebab-case',
    explanation:
      "A document's name ends up in links. UPPER_CASE, as in `CONTRIBUTING.md`, passes, and the root is left alone.",
  },
  ({ ownFiles }) =>
    ownFiles.flatMap(({ path, role }) => {
      if (role !== 'docs' || !isDocument(path)) return [];
      const isCustomary = !path.includes('/') || /\/(readme|changelog|licen[cs]e|history)[^/]*$/i.test(path);
      return { path, group: 'docs', norm: isCustomary || DICTATED.test(path) ? [] : DOC_NORM };
    }),
);
