import { groupBy } from '../../base/collections.js';
import { baseName, folderOf, isInside, joinPath } from '../../base/paths.js';
import { defineRule, levels } from '../../engine/rule.js';
import { dependencySetsOf, isKnownScaffold } from '../../project/dependencies/manifests.js';
import { isNodeNeverInstalled } from '../../project/idle-node.js';
import { ignoreRulesFor } from '../../project/ignore-rules.js';
import { isPeripheral } from '../../project/periphery.js';
import type { Project } from '../../project/project.js';
import { lockfilesOf } from '../../stacks/lockfiles.js';
import type { DependencySet, Package } from '../../stacks/package.js';
import { artifactsOf } from './find.js';

/** Something that should be ignored. */
interface IgnoreNeed {
  /** The line to add to the root .gitignore. */
  pattern: string;
  what: string;
  /** Where it would appear. */
  folder: string;
  /** Below `folder`. It is covered if any one of these is ignored. */
  samples: string[];
  /** An ordinary build or install creates it, so not ignoring it is a real fault. */
  certain: boolean;
  /** Nothing in the repository suggests that it will appear. */
  taste?: boolean;
}

const modulesBelow = ({ snapshot }: Project, folder: string): string[] =>
  snapshot
    .filesBelow(folder)
    .filter(({ path }) => path.endsWith('.py'))
    .map(({ path }) => path);

/** Bytecode appears beside the code, .NET and Maven build beside each project, and other tools at the workspace's root. */
function placeOfOutput(project: Project, { ecosystem, folder, root }: DependencySet): string {
  if (ecosystem.id !== 'pip') return /^(nuget|maven)$/.test(ecosystem.id) ? folder : root;
  const modules = modulesBelow(project, folder);
  const imported = modules.find((path) => baseName(path) === '__init__.py') ?? modules[0];
  return imported ? folderOf(imported) : folder;
}

/** Python writes bytecode only for a module that is imported, as a package or a server's app is. */
function hasOnlyScripts(project: Project, { folder }: DependencySet): boolean {
  const names = modulesBelow(project, folder).map(baseName);
  if (folder !== '') return names.length < 4 && !names.includes('__init__.py');
  return names.length === 1 && !/^(__init__|app|main|[aw]sgi)\.py$/.test(names[0] ?? '');
}

/** A manifest in a tool's own folder, or a nested one that no install has left a lockfile beside. */
const isNeverBuilt = (project: Project, set: DependencySet): boolean =>
  set.root !== '' &&
  (set.folder.startsWith('.') ||
    isPeripheral(set.path) ||
    (set.ecosystem.id === 'composer' && lockfilesOf(project.snapshot, set).length === 0));

function outputsOf(project: Project, set: DependencySet): IgnoreNeed[] {
  const { snapshot } = project;
  const { ecosystem, dependencies, package: found } = set;
  const isBuilt = ecosystem.id === 'pip' || ecosystem.id === 'nuget' ? found !== undefined : true;
  const installsNothing = (ecosystem.id === 'npm' || ecosystem.id === 'composer') && dependencies.length === 0;
  if (!isBuilt || installsNothing || isKnownScaffold(project, set)) return [];
  const folder = placeOfOutput(project, set);
  const needs: IgnoreNeed[] = (ecosystem.outputs ?? []).map(([pattern, what, inside]) => ({
    pattern,
    what,
    folder,
    samples: [pattern, pattern + inside],
    certain: set.root === '' || ecosystem.id === 'nuget',
    taste: isNeverBuilt(project, set) || (ecosystem.id === 'pip' && hasOnlyScripts(project, set)),
  }));
  if (buildsIntoDist(found)) {
    needs.push({
      pattern: 'dist/',
      what: 'build output',
      folder: set.folder,
      samples: ['dist/', 'dist/index.js'],
      certain: false,
      taste: /\.\.\/dist\b/.test(found?.data?.get('scripts', 'build')?.text ?? ''),
    });
  }
  // If such a folder is committed, that is either intended or a finding of artifacts/committed.
  const isKept = (need: IgnoreNeed): boolean =>
    /^(dist|vendor|node_modules)\/$/.test(need.pattern) &&
    snapshot.hasFolder(joinPath(need.folder, need.pattern.slice(0, -1)));
  return needs.filter((need) => !isKept(need));
}

function buildsIntoDist(found: Package | undefined): boolean {
  const build = found?.data?.get('scripts', 'build');
  if (!build || found?.layout === 'github-action') return false;
  return /(?<!node_modules[\w./@-]{0,80})\bdist\b/.test(
    JSON.stringify([build, found?.data?.get('main'), found?.data?.get('exports')]),
  );
}

/** Packages that read a `.env` unasked, or are there for nothing else. */
const READS_ENV = /^(dotenv(-cli|-rails)?|python-dotenv|vlucas\/phpdotenv|next|nuxt|python-decouple)$/i;

async function localFilesOf({ snapshot, ownSource }: Project, sets: DependencySet[]): Promise<IgnoreNeed[]> {
  // Next.js and Vite projects copy the example to `.env.local`, and others to `.env.development` or `.env.dev`.
  const env = {
    pattern: '.env',
    what: 'local settings and secrets',
    samples: ['.env', '.env.local', '.env.development', '.env.dev'],
  };
  const templates = ownSource.filter(({ path }) => /^\.env\.(example|sample|template|dist)$/.test(baseName(path)));
  const reader = snapshot.has('.env')
    ? ''
    : sets.find((set) => set.package?.role !== 'test' && set.dependencies.some(({ name }) => READS_ENV.test(name)))
        ?.folder;
  // `.env.bastion.example` shows what this project calls the file.
  const named = snapshot
    .filesIn('')
    .flatMap(({ path }) => /^\.env\..+(?=\.(?:example|sample|template|dist)$)/.exec(path) ?? []);
  const samples = [...env.samples, ...named];
  // Whoever ignores one by its path has told the package to read that one.
  const isElsewhere = /^[\w/-]+\/\.env\s*$/m.test((await snapshot.text('.gitignore')) ?? '');
  const envFiles: IgnoreNeed[] = [
    ...templates.map(({ path }) => ({ ...env, folder: folderOf(path), certain: true })),
    ...(sets.length > 0
      ? [{ ...env, samples, folder: reader ?? '', certain: false, taste: reader !== '' || isElsewhere }]
      : []),
  ];
  const macOs = { pattern: '.DS_Store', what: 'the files that macOS leaves in folders', samples: ['.DS_Store'] };
  return [
    // One that is committed holds either defaults or a finding of artifacts/committed.
    ...envFiles.filter(({ folder }) => !snapshot.file(joinPath(folder, '.env'))?.tracked),
    { ...macOs, folder: '', certain: false, taste: true },
  ];
}

/** Terraform runs in root modules: where the links to a shared file are, and not in the modules that those call. */
async function atTerraformRoots({ snapshot }: Project, sets: DependencySet[]): Promise<DependencySet[]> {
  if (!sets.some(({ stack }) => stack === 'terraform')) return sets;
  const links = snapshot.files.filter(({ path, kind }) => kind === 'symlink' && path.endsWith('.tf'));
  const roots = new Map(
    await Promise.all(links.map(async ({ path }) => [(await snapshot.resolve(path))?.path, folderOf(path)] as const)),
  );
  const isChild = ({ stack, folder }: DependencySet): boolean =>
    stack === 'terraform' && /(^|\/)modules\//.test(folder);
  const hasRoot = sets.some((set) => set.stack === 'terraform' && !isChild(set));
  return sets
    .filter((set) => !hasRoot || !isChild(set))
    .map((set) => ({ ...set, root: roots.get(set.path) ?? set.root }));
}

/** The first place for each pattern that is needed and matched by nothing. */
async function unmetIgnoreNeeds(project: Project): Promise<IgnoreNeed[]> {
  const sets = await atTerraformRoots(project, await dependencySetsOf(project));
  const isAggregator = ({ ecosystem, folder }: DependencySet): boolean =>
    ecosystem.id === 'maven' &&
    !project.snapshot.hasFolder(joinPath(folder, 'src')) &&
    sets.some((other) => other.ecosystem === ecosystem && other.folder !== folder && isInside(other.folder, folder));
  const needs = [
    ...sets.flatMap((set) => (isAggregator(set) ? [] : outputsOf(project, set))),
    ...(await localFilesOf(project, sets)),
  ];
  const rules = await ignoreRulesFor(
    project.snapshot,
    needs.map(({ folder }) => folder),
  );
  // What is there already is a finding of artifacts/committed, whose repair ignores it too.
  const present = new Set((await artifactsOf(project)).map(({ pattern }) => pattern));
  const unmet = needs.filter(
    ({ pattern, folder, samples }) =>
      !present.has(pattern) &&
      !present.has(`/${joinPath(folder, pattern)}`) &&
      !samples.some((sample) => rules.ignores(joinPath(folder, sample))),
  );
  return [...groupBy(unmet, ({ pattern }) => pattern).values()].map(
    (group) => group.find(({ certain }) => certain) ?? group.find(({ taste }) => !taste) ?? group[0],
  );
}

export const gitignore = defineRule({
  id: 'artifacts/gitignore',
  summary: ".gitignore covers the stack's outputs, env files and OS files",
  explanation:
    'What is not ignored gets committed sooner or later. Sample paths are matched against the .gitignore files as git would, so any spelling passes, and so does a file that ignores everything and lists exceptions. `.env` is `info` where there is no `.env.example`. If no package at the root reads one either, it is a matter of taste, as `.DS_Store` always is. Audits still report both, and `fix` adds them.',
  fix: 'Add the pattern to .gitignore, or run `governance fix`.',
  levels: levels('info', 'warning', 'error'),
  surveyed: true,
  needs: 'tree',
  async check({ project, snapshot, report, notApplicable }) {
    if (snapshot.files.length === 0) {
      notApplicable();
      return;
    }
    for (const { pattern, what, folder, certain, taste } of await unmetIgnoreNeeds(project)) {
      report({
        path: snapshot.has('.gitignore') ? '.gitignore' : undefined,
        subject: pattern,
        message: `Nothing ignores \`${joinPath(folder, pattern)}\`, ${what}`,
        fix: `Add \`${pattern}\` to .gitignore, or run \`governance fix\`.`,
        atMost: certain ? undefined : 'info',
        taste: taste === true || (pattern === 'node_modules/' && (await isNodeNeverInstalled(project))),
      });
    }
  },
  repair: async (context) => (await import('./repairs.js')).ignoreOutputs(context),
});
