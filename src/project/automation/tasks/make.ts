import { getOrCreate } from '../../../base/collections.js';
import { joinPath } from '../../../base/paths.js';
import type { Sources } from '../../../stacks/sources.js';
import { moveTo, readFlags, type TaskRunner, valuesOf, withDependencies } from './runner.js';

interface Recipes {
  variables: Map<string, string>;
  /** In the order of the file. */
  targets: Map<string, { needs: string[]; lines: string[] }>;
}

const LONGEST_VALUE = 2000;

/** A Makefile or a justfile: both have `name: needs` above indented lines. Both arms of a condition count. */
function readRecipes(text: string, { isMake }: { isMake: boolean }): Recipes {
  const recipes: Recipes = { variables: new Map(), targets: new Map() };
  let current: string[][] = [];
  for (const line of text.replace(/\\\r?\n[ \t]*/g, ' ').split(/\r?\n/)) {
    if ((isMake ? /^\t/ : /^\s/).test(line)) {
      for (const lines of current) lines.push(line.trim());
      continue;
    }
    const code = line.replace(/#.*/, '').trim();
    const [, variable, value = ''] = /^(?:export |override )?([\w.-]+) *(?::{1,2}|[?+])?= *(.*)/.exec(code) ?? [];
    // `$(shell which uv)` is uv.
    const plain = isMake
      ? value.replace(/^\$\(shell (?:which|command -v) ([\w.-]+).*\)$/, '$1')
      : value.replace(/^["']|["']$/g, '');
    if (variable !== undefined) recipes.variables.set(variable, plain);
    const colon = variable === undefined ? code.indexOf(':') : -1;
    if (colon < 1) continue;
    const heads = code.slice(0, colon).replace(/^@/, '').trim().split(/\s+/);
    const [needs = '', inline] = code.slice(colon + 1).split(/;(.*)/);
    current = (isMake ? heads : heads.slice(0, 1)).map((name) => {
      const target = getOrCreate(recipes.targets, name, () => ({ needs: [], lines: [] }));
      if (!needs.includes('=')) target.needs.push(...needs.split(/[\s|:]+/).filter(Boolean));
      if (inline) target.lines.push(inline);
      return target.lines;
    });
  }
  return recipes;
}

function scriptOf({ variables, targets }: Recipes, names: string[], reference: RegExp): string[] {
  const fill = (text: string, depth = 0): string =>
    text.replace(reference, (_, name: string) =>
      depth > 4 ? '' : fill(variables.get(name) ?? '', depth + 1).slice(0, LONGEST_VALUE),
    );
  const targetOf = (name: string) =>
    targets.get(name) ?? [...targets].find(([key]) => /.%$/.test(key) && name.startsWith(key.slice(0, -1)))?.[1];
  return withDependencies(names, (name) => targetOf(name)?.needs.flatMap((need) => fill(need).split(/\s+/)) ?? [])
    .flatMap((name) => targetOf(name)?.lines ?? [])
    .map((line) =>
      fill(line)
        .replaceAll('$$', '$')
        .replace(/^[@+]+/, ''),
    )
    .map((line) => (line.startsWith('-') ? `${line.replace(/^[-@]+/, '')} || true` : line));
}

async function firstText({ snapshot }: Sources, folder: string, names: string[]): Promise<string> {
  const path = names.map((name) => moveTo(folder, name)).find((each) => snapshot.has(each));
  return (path === undefined ? undefined : await snapshot.text(path)) ?? '';
}

export const make: TaskRunner = async ([program, ...args], from, sources) => {
  if (program !== 'make' && program !== 'gmake') return undefined;
  const { values, rest } = readFlags(args, /^(-C|--directory|-f|--file)$/);
  const folder = moveTo(from, valuesOf(values, '-C', '--directory')[0]);
  const text = await firstText(sources, folder, [
    ...valuesOf(values, '-f', '--file'),
    'GNUmakefile',
    'Makefile',
    'makefile',
  ]);
  const includes = [...text.matchAll(/^-?include +([\w./-]+)/gm)].map(([, name = '']) =>
    firstText(sources, folder, [name]),
  );
  const recipes = readRecipes([text, ...(await Promise.all(includes))].join('\n'), { isMake: true });
  recipes.variables.set('MAKE', 'make');
  for (const [name = '', value] of rest.map((word) => word.split(/=(.*)/)))
    if (value !== undefined) recipes.variables.set(name, value);
  const asked = rest.filter((word) => !/=|^\d+$/.test(word));
  const first = recipes.variables.get('.DEFAULT_GOAL') ?? [...recipes.targets.keys()].find((name) => /^\w/.test(name));
  const names = asked.length > 0 ? asked : [first ?? 'all'];
  // Each line has a shell of its own.
  return {
    names,
    scripts: scriptOf(recipes, names, /(?<!\$)\$[({]([\w.-]+)[)}]/g).map((line) => ({ text: line, folder })),
  };
};

export const just: TaskRunner = async ([program, ...args], folder, sources) => {
  if (program !== 'just') return undefined;
  const text = await firstText(sources, folder, ['justfile', 'Justfile', '.justfile']);
  const recipes = readRecipes(text, { isMake: false });
  const asked = args.filter((word) => !word.startsWith('-'));
  const names = asked.length > 0 ? asked : [...recipes.targets.keys()].slice(0, 1);
  return { names, scripts: scriptOf(recipes, names, /\{\{ *([\w-]+) *\}\}/g).map((line) => ({ text: line, folder })) };
};

export const task: TaskRunner = async ([program, ...args], folder, sources) => {
  if (program !== 'task' && program !== 'go-task') return undefined;
  const paths = ['Taskfile.yml', 'Taskfile.yaml', 'taskfile.yml', 'taskfile.yaml'].map((name) =>
    joinPath(folder, name),
  );
  const tasks = (await sources.data(paths.find((path) => sources.snapshot.has(path)) ?? ''))?.get('tasks');
  const asked = readFlags(args, /^$/).rest.filter((word) => !word.includes('='));
  const names = asked.length > 0 ? asked : ['default'];
  const needsOf = (name: string): string[] =>
    (tasks?.get(name, 'deps')?.items ?? []).flatMap((item) => (item.get('task') ?? item).texts);
  const scripts = withDependencies(names, needsOf).flatMap((name) => {
    const node = tasks?.get(name);
    const commands = (node?.kind === 'map' ? (node.get('cmds') ?? node.get('cmd')) : node)?.oneOrMany ?? [];
    return commands.map((command) => ({
      text: (command.get('cmd') ?? command).text ?? `task ${command.get('task')?.text ?? '-'}`,
      folder: command.get('task') ? folder : moveTo(folder, node?.get('dir')?.text),
    }));
  });
  return { names, scripts };
};
