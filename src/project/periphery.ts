import { memoize } from '../base/collections.js';
import { folderOf, isInside } from '../base/paths.js';
import { type RepositoryName, repositoryNameOfUrl } from '../base/repository-name.js';
import type { Package } from '../stacks/package.js';
import { isScaffold } from './dependencies/manifests.js';
import { detectionOf } from './detection.js';
import type { Project } from './project.js';

/** Below these, `helpers` or `scripts` is a part of the product. */
const PRODUCT = /^(src|apps?|libs?|packages|services|internal|pkg|cmd|public|static|assets|wwwroot|www|web)$/i;
const ASIDE =
  /^[._]?((dev(eloper)?[-_]?)?(tools?|tooling|scripts?)|lint(ing)?|helpers?|utils?|utilities|hack|contrib|misc|deprecated|legacy|archived?|old|attic|experiments?|poc|spikes?|scratch|notebooks?|(mock|stub|fake)s?([-_](dependencies|services?|apis?))?)$/i;
/** `TestClients`, `Shop.SampleApp`, `load-testing`, and the `library-master` of a downloaded archive. */
const TRIES_THE_PRODUCT =
  /(^|[-_.])((test|sample|demo|example|mock|fake)[-_]?(client|app|harness|server|site|console|project)s?|(load|perf(ormance)?|smoke)[-_]?test(s|ing)?|samples|examples?)($|[-_.])|-master$/i;

/** Whether a file lies in a folder of helpers, templates or trial clients, beside what the repository ships and runs. */
export function isPeripheral(path: string): boolean {
  const folder = folderOf(path);
  const names = folder.split('/');
  const telling = names.find((name) => PRODUCT.test(name) || ASIDE.test(name));
  return (
    ASIDE.test(telling ?? '') ||
    names.some((name) => TRIES_THE_PRODUCT.test(name) || /[a-z]Test$/.test(name)) ||
    (!telling && isScaffold({ folder }))
  );
}

/** The folders of nested packages whose manifests name another owner's repository as their home. */
async function copiedFoldersOf(project: Project): Promise<string[]> {
  const { packages } = await detectionOf(project);
  const homeOf = ({ data }: Package): RepositoryName | undefined =>
    repositoryNameOfUrl(data?.get('repository')?.text ?? data?.get('repository', 'url')?.text ?? '');
  const { name, remotes } = project.facts;
  if (!name) return [];
  const own = [
    name,
    ...remotes,
    ...packages.filter(({ folder }) => folder === '').flatMap((each) => homeOf(each) ?? []),
  ];
  const isAlike = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
  return packages.flatMap((each) => {
    const home = homeOf(each);
    const isOwn = !home || own.some(({ owner, repo }) => isAlike(owner, home.owner) || isAlike(repo, home.repo));
    // An app at the top often keeps the address of the starter that it was made from.
    return isOwn || each.folder.split('/').length < 3 ? [] : each.folder;
  });
}

/** Tells whether a file is peripheral, or lies in a copy of somebody else's package. */
export const asideTestOf = memoize(async (project: Project): Promise<(path: string) => boolean> => {
  // git-subrepo marks the repositories that it copies in.
  const marked = project.ownSetup.filter(({ path }) => path.endsWith('/.gitrepo')).map(({ path }) => folderOf(path));
  const copies = [...marked, ...(await copiedFoldersOf(project))];
  return (path) => isPeripheral(path) || copies.some((folder) => isInside(path, folder));
});
