import { baseName, extensionOf, resolveInside } from '../../base/paths.js';
import { shellCommands } from '../../formats/shell.js';
import type { Sources } from '../../stacks/sources.js';
import { allTools } from '../../stacks/tools.js';
import { just, make, task } from './tasks/make.js';
import { composerScripts, packageScripts } from './tasks/package-scripts.js';
import { nox, preCommit, pythonScripts, tox } from './tasks/python.js';
import { type Expansion, moveTo, type TaskRunner } from './tasks/runner.js';

/** A command, with all that it calls. */
export interface CommandTree {
  /** The program's bare name and its arguments, without what only starts it, such as `npx` or `bundle exec`. */
  line: string;
  /** From the repository's root. */
  folder: string;
  /** Its failure is forgiven. */
  mayFail: boolean;
  /** It runs in a container, whatever it is. */
  isContained: boolean;
  /** The tasks or the script that it runs. */
  names: string[];
  calls: CommandTree[];
}

const RUNNERS: TaskRunner[] = [make, just, pythonScripts, task, packageScripts, composerScripts, tox, nox, preCommit];
const DEEPEST = 8;
const MOST_COMMANDS = 3000;

const CONTAINER =
  /^docker(?:[ -]compose)?(?: (?:-f|--file|-p|--project-name|--profile|--env-file) \S+| -\S+)* (?:run|exec)(?: (?:-[evwup]|--(?:env|volume|workdir|user|name|network|entrypoint|env-file|platform)) \S+| -\S+)* \S+ /;
const LAUNCHERS = [
  /^(sudo|env|time|exec|nohup|command|cross-env|xvfb-run|xargs|mise exec --|timeout \S+)( -\S+| \w+=\S*)* /,
  /^(dotenv|dotenvx run|env-cmd) .*?-- /,
];

/** Follows a script into task runners, package scripts and other scripts of the repository. */
export async function commandsOf(sources: Sources, script: string, folder: string): Promise<CommandTree[]> {
  const launchers = [...LAUNCHERS, ...(await allTools()).flatMap((tools) => tools.launchers ?? [])];
  let left = MOST_COMMANDS;
  const follow = async (
    { text, folder: start, args: given }: Expansion['scripts'][number],
    callers: readonly string[],
  ): Promise<CommandTree[]> => {
    const trees: CommandTree[] = [];
    for (const command of shellCommands(text, given)) {
      if (left-- <= 0) break;
      const here = moveTo(start, command.folder);
      const { words, isContained } = withoutLaunchers(command.words, launchers);
      const [path = '', ...args] = words;
      const bare = [bareName(path), ...args];
      const key = `${here} ${words.join(' ')}`;
      const isFollowed = callers.length < DEEPEST && !callers.includes(key);
      const expansion = isFollowed ? await expand(sources, { words, bare }, here) : undefined;
      const calls: CommandTree[] = [];
      for (const each of expansion?.scripts ?? []) calls.push(...(await follow(each, [...callers, key])));
      const { mayFail } = command;
      trees.push({ line: bare.join(' '), folder: here, mayFail, isContained, names: expansion?.names ?? [], calls });
    }
    return trees;
  };
  return follow({ text: script, folder }, []);
}

const bareName = (path: string): string =>
  baseName(path.replaceAll('\\', '/').replace(/^\$\{\w+\}(?=\w)/, '')).replace(
    /\.(exe|cmd|bat|phar)$|(?<=.)@[\w.^~-]+$/,
    '',
  );

function withoutLaunchers(written: string[], launchers: readonly RegExp[]): { words: string[]; isContained: boolean } {
  let words = written;
  let isContained = false;
  for (;;) {
    // One character for each space inside a word, so that a match can be counted in words.
    const line = [bareName(words[0] ?? ''), ...words.slice(1, 40)]
      .map((word) => word.replace(/\s/g, '_') || '_')
      .join(' ');
    const container = CONTAINER.exec(line);
    const prefix = container?.[0] ?? launchers.map((launcher) => launcher.exec(line)?.[0]).find(Boolean);
    if (!prefix) return { words, isContained };
    isContained ||= container !== null;
    words = words.slice(prefix.trimEnd().split(' ').length);
  }
}

async function expand(
  sources: Sources,
  { words, bare }: { words: string[]; bare: string[] },
  folder: string,
): Promise<Expansion | undefined> {
  for (const runner of RUNNERS) {
    const expansion = await runner(bare, folder, sources);
    if (expansion) return expansion;
  }
  const isShell = /^(bash|sh|zsh|source|\.)$/.test(bare[0] ?? '');
  const inline = isShell ? words.findIndex((word) => /^-\w*c$/.test(word)) : -1;
  if (inline > 0) return { names: [], scripts: [{ text: words[inline + 1] ?? '', folder }] };
  const isInterpreter = isShell || /^(python[\d.]*|node|ruby|php|tsx|pwsh)$/.test(bare[0] ?? '');
  const [written = '', ...args] = isInterpreter ? words.slice(1).filter((word) => !word.startsWith('-')) : words;
  const path = scriptPath(sources, written, folder);
  if (path === undefined || (!isInterpreter && !written.includes('/'))) return undefined;
  const text = (await sources.snapshot.text(path)) ?? '';
  const isShellScript = isShell || /^\.(ba)?sh$/.test(extensionOf(path)) || /^#!.*\b(ba|z|da)?sh\b/.test(text);
  // A build tool's wrapper is that tool, and not a script of the repository.
  if (/^(gradlew|mvnw)$/.test(baseName(path))) return undefined;
  const name = baseName(path).replace(/\.\w+$/, '');
  return { names: [name, ...args.slice(0, 1)], scripts: isShellScript ? [{ text, folder, args }] : [] };
}

/** A leading variable, as in `$GITHUB_WORKSPACE/ci/test.sh`, is taken for this folder or the root. */
function scriptPath({ snapshot }: Sources, written: string, folder: string): string | undefined {
  const relative = written.replace(/^\$(\{\w+\}|\w+|\(.*\))\//, '');
  return [folder, ...(relative === written ? [] : [''])]
    .map((start) => resolveInside(start, relative))
    .find((path) => path !== undefined && snapshot.has(path));
}
