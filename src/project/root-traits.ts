import { groupBy, memoize } from '../base/collections.js';
import { baseName } from '../base/paths.js';
import type { Package } from '../stacks/package.js';
import type { Stack } from '../stacks/stack.js';
import { isCode, stackOfFile, STACKS } from '../stacks/stacks.js';
import type { LayoutId, StackId } from '../stacks/vocabulary.js';
import type { Project } from './project.js';

const TEMPLATE_FILES = ['cookiecutter.json', 'copier.yml', 'copier.yaml', '.template.config', 'cargo-generate.toml'];
const SITE_FILES = ['index.html', '_config.yml', 'hugo.toml', 'hugo.yaml', 'config/_default', 'archetypes'];

export function isTemplate({ precedent, facts }: Project, packages: readonly Package[]): boolean {
  if (TEMPLATE_FILES.some((name) => precedent.snapshot.exists(name))) return true;
  // A library for templating may have such a name too.
  const isNamedSo = /(^|[-_.])(template|starter|boilerplate)$|^template[-_]/i.test(facts.name?.repo ?? '');
  return isNamedSo && !packages.some(({ published }) => published);
}

/** The repository's code, without the scripts and configuration that any repository may have. */
export const productCode = memoize(({ ownSource }: Project): string[] => {
  const isSupport = /(^|\/)\.|^(scripts?|tools?|ci)\/|\.config\.\w+$/;
  return ownSource.flatMap(({ path, kind }) => {
    const isProgram = isCode(path) || (kind === 'executable' && !baseName(path).includes('.'));
    return isProgram && !isSupport.test(path) ? path : [];
  });
});

const codeByStack = memoize((project: Project) => groupBy(productCode(project), (path) => stackOfFile(path)));

/** From 0 to 1, by the number of files. */
export const shareOfCode = (project: Project, id: StackId): number =>
  (codeByStack(project).get(id)?.length ?? 0) / (productCode(project).length || 1);

/** The files that show a stack which builds or deploys other code. Those of a development container do not. */
export const supportingFilesOf = ({ ownSource }: Project, { supports }: Stack): string[] =>
  supports ? ownSource.map(({ path }) => path).filter((path) => supports.test(path) && !/(^|\/)\./.test(path)) : [];

export function isEvidentWithoutPackage(project: Project, stack: Stack): boolean {
  const { id, markers = [], runsBare } = stack;
  if (markers.some((name) => project.snapshot.has(name)) || supportingFilesOf(project, stack).length > 0) return true;
  return runsBare === true && shareOfCode(project, id) > 0.5;
}

export function kindWithoutPackage(project: Project): 'app' | 'library' | 'docs-only' {
  if (project.snapshot.filesIn('').some(({ path }) => path.endsWith('.podspec'))) return 'library';
  const docs = project.ownFiles.filter(({ role }) => role === 'docs').length;
  const runs =
    ['action.yml', 'action.yaml', 'Dockerfile'].some((name) => project.snapshot.has(name)) ||
    supportingFilesOf(project, STACKS.helm).length > 0;
  return !runs && docs > 0 && productCode(project).length * 20 < docs ? 'docs-only' : 'app';
}

/** The layouts that need no manifest. */
export function layoutOfRoot(project: Project): LayoutId | undefined {
  const { snapshot } = project;
  if (snapshot.has('action.yml') || snapshot.has('action.yaml')) return 'github-action';
  const code = productCode(project);
  const shell = code.filter((path) => /\.(sh|bash|zsh)$|(^|\/)[^./]+$/.test(path));
  if (shell.length > code.length / 2 && kindWithoutPackage(project) === 'app') return 'shell-tool';
  const isSite = SITE_FILES.some((name) => snapshot.exists(name));
  return isSite && code.every((path) => /\.(m?js|sh|rb)$/.test(path)) ? 'static-site' : undefined;
}
