import { foldersUpFrom, joinPath } from '../../../base/paths.js';
import type { DataNode } from '../../../formats/data-node.js';
import { iniSection } from '../../../formats/ini.js';
import { readFlags, type TaskRunner, valuesOf } from './runner.js';

const listed = (values: string[]): string[] => values.flatMap((value) => value.split(','));

function iniValue(text: string, section: string, key: string): string | undefined {
  return new RegExp(`^${key} *=(.*(?:\\n(?:[ \\t].*)?)*)`, 'm').exec(iniSection(text, section) ?? '')?.[1];
}

export const tox: TaskRunner = async ([program, ...args], folder, sources) => {
  if (program !== 'tox') return undefined;
  const read = async (name: string): Promise<string> => (await sources.snapshot.text(joinPath(folder, name))) ?? '';
  const ini = ((await read('tox.ini')) || (await read('setup.cfg'))).replaceAll('\r', '');
  const toml =
    (await sources.data(joinPath(folder, 'tox.toml'))) ??
    (await sources.data(joinPath(folder, 'pyproject.toml')))?.get('tool', 'tox');
  const asked = listed(valuesOf(readFlags(args, /^(-e|-f|-m)$/).values, '-e', '-f', '-m'));
  const usual = iniValue(ini, 'tox', 'env_?list')?.match(/[\w.-]+/g) ?? toml?.get('env_list')?.texts ?? [];
  const names = asked.length > 0 ? asked : [...usual, 'py'];
  const commandsOf = (name: string): string[] => {
    const written = iniValue(ini, `testenv:${name}`, 'commands') ?? iniValue(ini, 'testenv', 'commands') ?? '';
    const lists = toml?.get('env', name, 'commands') ?? toml?.get('env_run_base', 'commands');
    const lines = written.replace(/\\\n/g, ' ').split('\n');
    return [
      ...lines.flatMap((line) => {
        // `lint: flake8` is for the environments with that factor alone.
        const [, factors, command = ''] = /^\s*(?:([\w,-]+): )?(.*)/.exec(line) ?? [];
        const applies = factors?.split(/[,-]/).some((factor) => name.split('-').includes(factor)) ?? true;
        return applies
          ? command.replace(/\{envpython\}|\{env_python\}/, 'python').replace(/\{posargs:?([^}]*)\}/g, '$1')
          : [];
      }),
      ...(lists?.items.map(({ texts }) => texts.join(' ')) ?? []),
    ];
  };
  return {
    // An environment that is named for a version of Python runs the tests.
    names: names.map((name) => (/^(py|\d|\$)/.test(name) && !/^py(lint|right|flakes)/.test(name) ? 'test' : name)),
    scripts: [...new Set(names.flatMap(commandsOf))].map((text) => ({ text, folder })),
  };
};

export const nox: TaskRunner = async ([program, ...args], folder, sources) => {
  if (program !== 'nox') return undefined;
  const text = (await sources.snapshot.text(joinPath(folder, 'noxfile.py'))) ?? '';
  const { values, rest } = readFlags(args, /^(-s|-e|--sessions?|-p|--python|--force-python|-db)$/);
  const asked = [...valuesOf(values, '-s', '-e', '--session', '--sessions'), ...rest];
  const names = asked.map((name) => name.replace(/\(.*|-(\d|\$|pypy).*/s, ''));
  const sessions = text.split(/^@(?:nox\.)?session\b/m).slice(1);
  const scripts = sessions.flatMap((session) => {
    const [head = '', body = ''] = session.split(/^def /m);
    const name = /\bname=["']([\w-]+)/.exec(head)?.[1] ?? /^\w+/.exec(body)?.[0] ?? '';
    if (names.length > 0 ? !names.includes(name) : head.includes('default=False')) return [];
    return [...body.matchAll(/\.run\(([^)]{0,1000})/g)].map(([, call = '']) => ({
      text: [...call.matchAll(/["']([^"'\s]*)["']/g)].map(([, word]) => word).join(' '),
      folder,
    }));
  });
  return { names, scripts };
};

export const preCommit: TaskRunner = async ([program = '', ...args], from, sources) => {
  if (!/^(pre[-_]commit|prek)$/.test(program) || args[0] !== 'run') return undefined;
  const paths = foldersUpFrom(from).map((folder) => joinPath(folder, '.pre-commit-config.yaml'));
  const config = await sources.data(paths.find((path) => sources.snapshot.has(path)) ?? '');
  const hooks = (config?.get('repos')?.items ?? []).flatMap((repository) => repository.get('hooks')?.items ?? []);
  const asked = hooks.filter((hook) => args.includes(hook.get('id')?.text ?? ''));
  const runsOnCommit = (hook: DataNode): boolean =>
    hook.get('stages')?.texts.some((stage) => /commit$/.test(stage)) ?? true;
  const texts = (asked.length > 0 ? asked : hooks.filter(runsOnCommit)).flatMap(
    (hook) => (hook.get('entry') ?? hook.get('id'))?.texts ?? [],
  );
  return { names: [], scripts: texts.map((text) => ({ text, folder: from })) };
};

/** The scripts that Poe, taskipy, PDM, Hatch and Pipenv keep in a project's manifest. */
export const pythonScripts: TaskRunner = async ([program = '', ...args], folder, sources) => {
  const isRun = /^(pdm|hatch|pipenv)$/.test(program) && args[0] === 'run';
  if (!isRun && program !== 'poe' && program !== 'task') return undefined;
  const words = args.slice(isRun ? 1 : 0);
  const [name = '', environment = 'default'] = (words.find((word) => !/^[-+]/.test(word)) ?? '').split(':').reverse();
  const tool = (await sources.data(joinPath(folder, 'pyproject.toml')))?.get('tool');
  const tables: Record<string, DataNode | undefined> = {
    poe: tool?.get('poe', 'tasks'),
    task: tool?.get('taskipy', 'tasks'),
    pdm: tool?.get('pdm', 'scripts'),
    hatch: tool?.get('hatch', 'envs', environment, 'scripts'),
    pipenv:
      program === 'pipenv' ? (await sources.data(joinPath(folder, 'Pipfile'), 'toml'))?.get('scripts') : undefined,
  };
  const table = tables[program];
  const script = table?.get(name);
  if (!script) return isRun ? { names: [name], scripts: [{ text: words.join(' '), folder }] } : undefined;
  const lines = ['cmd', 'shell', 'sequence', 'composite'].flatMap((key) => script.get(key)?.texts ?? []);
  const call = (line: string): string =>
    line !== name && table?.get(line) ? `${program} ${isRun ? 'run ' : ''}${line}` : line;
  return { names: [name], scripts: [...script.texts, ...lines].map((line) => ({ text: call(line), folder })) };
};
