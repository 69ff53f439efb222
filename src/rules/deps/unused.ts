import { getOrCreate, groupBy } from '../../base/collections.js';
import { ignoreUnknown } from '../../base/fact.js';
import { nameMatcher } from '../../base/glob.js';
import { baseName, folderOf, foldersUpFrom } from '../../base/paths.js';
import { defineRule, levels } from '../../engine/rule.js';
import { dependencySetsOf } from '../../project/dependencies/manifests.js';
import type { Project } from '../../project/project.js';
import type { FileEntry } from '../../snapshot/file-reader.js';
import type { Dependency } from '../../stacks/dependency.js';
import { lockfilesOf } from '../../stacks/lockfiles.js';
import type { DependencySet } from '../../stacks/package.js';
import { LOCKFILE_NAMES } from '../../stacks/stacks.js';
import { allowOption, pointAt } from './versions.js';

/** Loaded by a framework, a compiler or a connection string, or run as a program, and so never named in code. */
const IMPLICIT =
  /^(@types\/|types-|@emotion\/|@angular\/|@popperjs\/|@fontsource|@babel\/|babel-(preset|plugin)-|@nestjs\/|opentelemetry-|pytest)|-(loader|cli|stubs)$|^(tslib|core-js|regenerator-runtime|@swc\/helpers|@prisma\/client|react-dom|reflect-metadata|rxjs|zone\.js|sharp|aws4|swagger-ui-express|typescript|postcss|sass.*|npm-run-all.*|pg|mysql2|sqlite3|psycopg.*|asyncpg|mysqlclient|gunicorn|gevent|uvicorn|uwsgi|python-multipart|email-validator|tzdata|setuptools|wheel|pip|lxml|openpyxl|pillow|bcrypt|argon2-cffi|cryptography|coverage|debugpy|ipython|awscli)$/i;

interface Candidate {
  set: DependencySet;
  folder: string;
  dependency: Dependency;
  /** Any one of these in a file counts as a reference. */
  spellings: (string | RegExp)[];
}

/** The command of `@acme/web-build-sass` may well be `build-sass`. */
const commandOf = (name: string): string => baseName(name).split('-').slice(-2).join('-');

function candidatesOf(set: DependencySet, texts: Map<string, string>): Candidate[] {
  const { ecosystem, folder, package: found } = set;
  const { id, spellingsOf } = ecosystem;
  if (!found || !spellingsOf || set.kind === 'template') return [];
  const peers = new Set(set.dependencies.filter(({ group }) => group === 'peer').map(({ name }) => name));
  const settings =
    id === 'npm'
      ? JSON.stringify(
          found.data?.entries.filter(({ name }) => !/dependencies$/i.test(name)).map(({ value }) => value) ?? '',
        )
      : '';
  return set.dependencies
    .filter(({ name, group, local }) => group === 'runtime' && !local && !IMPLICIT.test(name) && !peers.has(name))
    .filter(({ name, path }) => {
      const text = texts.get(path) ?? '';
      // A frozen or compiled requirements file lists the dependencies' own dependencies too.
      if (path.endsWith('.txt'))
        return path === set.path && !/# via|^(certifi|idna|six|MarkupSafe|asgiref)==/im.test(text);
      return id === 'npm'
        ? !settings.includes(name) && !settings.includes(commandOf(name))
        : text.indexOf(name) === text.lastIndexOf(name);
    })
    .map((dependency) => ({ set, folder, dependency, spellings: spellingsOf(dependency.name) }));
}

const DECLARES =
  /^(package\.json|Cargo\.toml|go\.mod|pyproject\.toml|Pipfile|.*requirements.*\.(txt|in))$|\.(md|rst|png|jpg|gif)$/;

const isMentioned = ({ spellings }: Candidate, text: string): boolean =>
  spellings.some((spelling) => (typeof spelling === 'string' ? text.includes(spelling) : spelling.test(text)));

/** Crosses off the candidates that `files` mention, and returns the rest. */
async function unreferenced(
  project: Project,
  candidates: Candidate[],
  files: readonly FileEntry[],
): Promise<Candidate[]> {
  const open = new Map(
    [...groupBy(candidates, ({ folder }) => folder)].map(([folder, list]) => [folder, new Set(list)]),
  );
  const byFolder = new Map<string, Set<Candidate>[]>();
  const openAbove = (path: string): Set<Candidate>[] => {
    const folder = folderOf(path);
    return getOrCreate(byFolder, folder, () => foldersUpFrom(folder).flatMap((above) => open.get(above) ?? []));
  };
  const searched = (candidates.length > 0 ? files : []).filter(
    ({ path }) => !DECLARES.test(baseName(path)) && !LOCKFILE_NAMES.has(baseName(path)) && openAbove(path).length > 0,
  );
  await project.snapshot.scan(
    searched,
    (path, text) => {
      for (const remaining of openAbove(path)) {
        for (const candidate of remaining) if (isMentioned(candidate, text)) remaining.delete(candidate);
      }
    },
    (rough, path) => openAbove(path).some((remaining) => [...remaining].some((each) => isMentioned(each, rough))),
  );
  return [...open.values()].flatMap((remaining) => [...remaining]);
}

/** Generated, vendored and example code uses dependencies too, as does code that the policy ignores. */
function otherCodeBelow(project: Project, folder: string): FileEntry[] {
  const { snapshot, roles } = project;
  if (roles.ofFolder(folder) === 'test-data' || baseName(folder) === 'node_modules') return [];
  const here = snapshot.filesIn(folder).filter(({ path }) => !/^(source|test|docs)$/.test(roles.ofFile(path)));
  return [...here, ...snapshot.foldersIn(folder).flatMap((child) => otherCodeBelow(project, child))];
}

const normalized = (name: string): string => name.toLowerCase().replace(/[_.]/g, '-');

/**
 * Without those that another dependency needs beside it. Where a lockfile fixes the versions and does not say that, any
 * may be such a one.
 */
async function unneeded({ snapshot }: Project, candidates: Candidate[]): Promise<Candidate[]> {
  const bySet = [...groupBy(candidates, ({ set }) => set)].map(async ([set, own]) => {
    const [lockfile] = lockfilesOf(snapshot, set);
    if (!lockfile || !set.ecosystem.neededIn) return own;
    const text = await snapshot.text(lockfile.path).catch(ignoreUnknown);
    const needed = text === undefined ? undefined : set.ecosystem.neededIn(text);
    if (!needed) return [];
    const names = new Set(needed.map(normalized));
    return own.filter(({ dependency }) => !names.has(normalized(dependency.name)));
  });
  return (await Promise.all(bySet)).flat();
}

export const unused = defineRule({
  id: 'deps/unused',
  summary: 'Every runtime dependency is referenced',
  explanation:
    'A dependency that nothing uses still has to be installed, audited and updated. One counts as used if its name appears in any code or settings file of its package, in npm, Python, Cargo or Go, or if the lockfile shows that another dependency needs it beside itself. The lockfiles of Pipenv and Yarn 1 cannot show that, so nothing is reported beside them. A plug-in that is found by convention can be reported wrongly, which is why `standard` leaves the rule off; list such a one under `allow`.',
  fix: 'Remove it, or list it under `allow` if something loads it by convention.',
  levels: levels('off', 'off', 'info'),
  taste: true,
  needs: 'tree',
  options: { allow: allowOption },
  async check({ project, snapshot, options, report, notApplicable }) {
    const sets = await dependencySetsOf(project);
    const paths = new Set(sets.flatMap(({ dependencies }) => dependencies.map(({ path }) => path)));
    const texts = new Map(
      await Promise.all([...paths].map(async (path) => [path, (await snapshot.text(path)) ?? ''] as const)),
    );
    const allowed = nameMatcher(options.allow);
    const candidates = sets
      .flatMap((set) => candidatesOf(set, texts))
      .filter(({ dependency }) => !allowed(dependency.name));
    if (candidates.length === 0) notApplicable();
    const doubtful = await unreferenced(project, candidates, project.ownFiles);
    const others = new Set(
      [...new Set(doubtful.map(({ folder }) => folder))].flatMap((folder) => otherCodeBelow(project, folder)),
    );
    const unmentioned = await unreferenced(project, doubtful, [...others]);
    for (const { dependency } of await unneeded(project, unmentioned)) {
      report({
        ...pointAt(dependency),
        cause: dependency.path,
        message: `Nothing in this package mentions \`${dependency.name}\``,
      });
    }
  },
});
