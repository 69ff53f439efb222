import { baseName } from '../../../base/paths.js';
import { truncate } from '../../../base/words.js';
import type { DataNode } from '../../../formats/data-node.js';
import { embeddedExpressions } from '../../../formats/embedded-expressions.js';
import { everyCommandIn } from '../../../formats/shell.js';
import { GH_COMMANDS, INSTALLS_PACKAGES, LAUNCHER, PUSH, TOOLS, UTILITIES } from './known-commands.js';
import { type Need, Unproven } from './needs.js';

/** How the token is within a script's reach. */
export interface Reach {
  /** The variables that hold it. */
  variables: readonly string[];
  /** The `scripts` of the root's package.json, if the script starts there. It is read only when one of them runs. */
  packageScripts: (() => Promise<DataNode | undefined>) | undefined;
}

const PACKAGE_SCRIPT =
  /^(?:npm (?:run(?:-script)? |(?=test\b))|(?:pnpm|yarn) (?:run )?)(\w[\w:.-]*)(?: --(?: .*)?| --silent| --if-present)*$/;

/** What a script needs of a token that it can reach. Throws `Unproven` unless every command in it is known. */
export async function scriptNeeds(script: string, reach: Reach, callers: readonly string[] = []): Promise<Need[]> {
  const named = reach.variables.find((name) => script.includes(name));
  if (named !== undefined) throw new Unproven(`reads the token from \`${named}\` in a script`);
  if (/extraheader|\.git\/config/i.test(script)) throw new Unproven("has a script that reads git's credentials");
  const lines = everyCommandIn(withoutExpressions(script))?.map(lineOf);
  if (!lines) throw new Unproven('has a script that cannot be read as Bash');
  const moves = lines.some((line) => /^(cd|pushd) /.test(line));
  const here = moves ? { ...reach, packageScripts: undefined } : reach;
  const needs: Need[] = [];
  for (const line of lines) needs.push(...(await commandNeeds(line, here, callers)));
  return needs;
}

const withoutExpressions = (script: string): string =>
  embeddedExpressions(script).reduceRight(
    (text, { start, end }) => `${text.slice(0, start)}$_${text.slice(end)}`,
    script,
  );

/** A program at a path is the repository's own, unless a package manager or a build tool put it there. */
const INSTALLED =
  /^(\.\/)?((node_modules\/\.bin|vendor\/bin|\.?venv\/bin)\/[^/]+|bin\/(rails|rspec|rubocop|brakeman|bundle|phpunit)|gradlew|mvnw|manage\.py)$/;

function lineOf([program = '', ...args]: string[]): string {
  const words = [INSTALLED.test(program) ? baseName(program) : program, ...args];
  const line = words.map((word) => word.replace(/\s/g, '_') || '_').join(' ');
  const launcher = LAUNCHER.exec(line)?.[0];
  return launcher ? lineOf(line.slice(launcher.length).split(' ')) : line;
}

async function commandNeeds(line: string, reach: Reach, callers: readonly string[]): Promise<Need[]> {
  const { variables, packageScripts } = reach;
  const isAmong = (patterns: readonly RegExp[]): boolean => patterns.some((pattern) => pattern.test(line));
  if (isAmong(UTILITIES)) return [];
  if (PUSH.test(line)) return ['contents: write'];
  const [, ofGh] = GH_COMMANDS.find(([pattern]) => pattern.test(line)) ?? [];
  if (ofGh) return variables.length > 0 ? ofGh : [];
  const shown = `\`${truncate(line, 40)}\``;
  if (variables.length > 0) {
    if (INSTALLS_PACKAGES.test(line) && variables.join() === 'NODE_AUTH_TOKEN') return ['packages: read'];
    throw new Unproven(`gives the token to ${shown}`);
  }
  if (isAmong(TOOLS)) return [];
  const name = PACKAGE_SCRIPT.exec(line)?.[1];
  if (name !== undefined && packageScripts && !callers.includes(name)) {
    const scripts = await packageScripts();
    // npm runs nothing but scripts. The others would take the name for a program or a command of their own.
    if (scripts?.get(name) ?? line.startsWith('npm ')) {
      const text = ['pre', '', 'post'].flatMap((hook) => scripts?.get(hook + name)?.text ?? []).join('\n');
      return scriptNeeds(text, reach, [...callers, name]);
    }
  }
  throw new Unproven(`runs ${shown}, which could push with the checkout's credentials`);
}
