import { nameMatcher } from '../../../base/glob.js';
import { baseName, folderOf, foldersUpFrom, isInside, joinPath } from '../../../base/paths.js';
import type { Sources } from '../../../stacks/sources.js';
import { type Expansion, moveTo, readFlags, type TaskRunner, valuesOf } from './runner.js';

const FOLDER_FLAGS = ['--prefix', '--cwd', '-C', '--dir'];
const FLAGS_WITH_VALUE = /^(--prefix|--cwd|-C|--dir|--filter|-F|--workspace|--scope|-t|--targets?)$/;
const EVERY_MEMBER = /^(-r|--recursive|-ws?|--workspaces?|--filter|-F|workspaces?)(=|$)/;
/** A script of the same name does not replace these. */
const BUILT_IN = /^(install|i|add|audit|publish|pack|exec|dlx|config|version|cache|link|set|x)$/;
const MOST_MEMBERS = 100;

async function scriptsAt(sources: Sources, folder: string, names: string[]): Promise<Expansion['scripts']> {
  const scripts = (await sources.data(joinPath(folder, 'package.json')))?.get('scripts');
  return names
    .filter((name) => scripts?.get(name))
    .flatMap((name) => [`pre${name}`, name, `post${name}`])
    .flatMap((name) => scripts?.get(name)?.texts ?? [])
    .map((text) => ({ text, folder }));
}

async function inMembers(sources: Sources, root: string, names: string[]): Promise<Expansion> {
  const members = sources.ownCodeAndData
    .filter(({ path }) => baseName(path) === 'package.json' && isInside(path, root) && folderOf(path) !== root)
    .slice(0, MOST_MEMBERS);
  const scripts = await Promise.all(members.map(({ path }) => scriptsAt(sources, folderOf(path), names)));
  return { names, scripts: scripts.flat() };
}

const packageAbove = ({ snapshot }: Sources, folder: string): string =>
  foldersUpFrom(folder).find((above) => snapshot.has(joinPath(above, 'package.json'))) ?? folder;

export const packageScripts: TaskRunner = async ([program = '', ...args], from, sources) => {
  const { values, rest } = readFlags(args, FLAGS_WITH_VALUE);
  const folder = packageAbove(sources, moveTo(from, valuesOf(values, ...FOLDER_FLAGS)[0]));
  if (/^(turbo|lerna|nx)$/.test(program)) {
    const targets = valuesOf(values, '-t', '--target', '--targets').flatMap((list) => list.split(','));
    return inMembers(sources, folder, [...targets, ...rest.filter((word) => !/^(run|run-many|affected)$/.test(word))]);
  }
  if (/^(run-[sp]|npm-run-all2?|concurrently)$/.test(program)) return severalScripts(program, rest, folder, sources);
  if (!/^(npm|pnpm|yarn|bun)$/.test(program)) return undefined;

  const words = rest.slice(rest[0] === 'workspace' || rest[1] === 'foreach' ? 2 : rest[0] === 'workspaces' ? 1 : 0);
  const [first = '', second] = words;
  const isRun = first === 'run' || first === 'run-script';
  const name = isRun ? second : /^(t|it|cit)$/.test(first) ? 'test' : first;
  const isOwnCommand = program === 'npm' ? !/^(test|start)$/.test(name ?? '') : BUILT_IN.test(first);
  if (!name || (!isRun && (isOwnCommand || (program === 'bun' && /^(test|ci)$/.test(first))))) return undefined;
  const isEverywhere = args.some((word) => EVERY_MEMBER.test(word) && !(program === 'pnpm' && word === '-w'));
  const scripts = isEverywhere
    ? (await inMembers(sources, folder, [name])).scripts
    : await scriptsAt(sources, folder, [name]);
  if (scripts.length === 0 && args.includes('--if-present')) return { names: [], scripts: [{ text: 'true', folder }] };
  if (scripts.length > 0 || program === 'npm' || isEverywhere) return { names: [name], scripts };
  // Without such a script, the others start the program of that name.
  return { names: [name], scripts: [{ text: args.slice(args.indexOf(name)).join(' '), folder }] };
};

async function severalScripts(program: string, words: string[], folder: string, sources: Sources): Promise<Expansion> {
  const known = (await sources.data(joinPath(folder, 'package.json')))?.get('scripts')?.entries ?? [];
  const scripts = words.flatMap((word) => {
    const pattern = program === 'concurrently' ? /^(?:npm|pnpm|yarn|bun):(\S+)/.exec(word)?.[1] : word.split(' ')[0];
    if (pattern === undefined) return word;
    const matches = nameMatcher([pattern.replaceAll('**', '*').slice(0, 100)]);
    return known.flatMap(({ name }) => (matches(name) ? `npm run ${name}` : []));
  });
  return { names: [], scripts: scripts.map((text) => ({ text, folder })) };
}

export const composerScripts: TaskRunner = async ([program, ...args], from, sources) => {
  if (program !== 'composer') return undefined;
  const { values, rest } = readFlags(args, /^(-d|--working-dir)$/);
  const folder = moveTo(from, valuesOf(values, '-d', '--working-dir')[0]);
  const name = rest.find((word) => word !== 'run' && word !== 'run-script') ?? '';
  const lines = (await sources.data(joinPath(folder, 'composer.json')))?.get('scripts', name)?.texts;
  const textOf = (line: string): string => line.replace(/^@(php|composer) /, '$1 ').replace(/^@/, 'composer run ');
  return lines && { names: [name], scripts: lines.map((line) => ({ text: textOf(line), folder })) };
};
