import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Env } from '../../base/host.js';
import { findProgram } from '../../base/program.js';
import { readableText } from '../../base/text.js';
import type { Step } from './step.js';

/** The action's inputs, the runner's service tokens and state, and our own token are not for a project's scripts. */
const WITHHELD = /^(INPUT_|ACTIONS_(RUNTIME|ID_TOKEN|RESULTS|CACHE)_|GITHUB_STATE$|GOVERNANCE_SOURCE_TOKEN$)/i;
const FILES = ['GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_OUTPUT', 'GITHUB_STEP_SUMMARY'] as const;
const REFERENCE = /\$(?:(\w+)|\{(\w+)\})/g;
/** What a value may read of the run, and what stands for it on a laptop. */
const RUN_FACTS: Record<string, string> = {
  ...{ GITHUB_SHA: 'local', GITHUB_REF_NAME: 'local', GITHUB_JOB: 'local' },
  ...{ GITHUB_REPOSITORY: 'local/local', GITHUB_REPOSITORY_OWNER: 'local' },
  ...{ GITHUB_RUN_ID: '1', GITHUB_RUN_NUMBER: '1', GITHUB_RUN_ATTEMPT: '1' },
};

/** Runners no longer have `docker-compose`, which Makefiles and other CI systems still call. Returns its folder. */
function oldComposeIn(scratch: string): string {
  const folder = join(scratch, 'compose');
  mkdirSync(folder);
  writeFileSync(join(folder, 'docker-compose'), '#!/bin/sh\nexec docker compose "$@"\n', { mode: 0o755 });
  return folder;
}

/** The variables that the steps of one run get, as a job's `run:` steps would. */
export class RunEnvironment {
  readonly #folders: Record<string, string>;
  readonly #readable: Map<string, string>;
  /** After all other folders, so that a real program wins. */
  readonly #lastPath: string[];
  readonly #exported = new Map<string, string>();
  readonly #addedPath: string[] = [];

  constructor(
    readonly host: Env,
    readonly run: { root: string; scratch: string; secrets?: Env },
  ) {
    const temp = join(run.scratch, 'runner');
    mkdirSync(temp);
    this.#folders = { GITHUB_WORKSPACE: host.GITHUB_WORKSPACE || run.root, RUNNER_TEMP: host.RUNNER_TEMP || temp };
    const facts = Object.entries(RUN_FACTS).map(([name, local]) => [name, host[name] || local] as const);
    this.#readable = new Map([...facts, ...Object.entries(this.#folders)]);
    this.#lastPath = process.platform !== 'win32' && findProgram('docker', host) ? [oldComposeIn(run.scratch)] : [];
  }

  /** Whether a step has set something for the later ones. */
  get hasExports(): boolean {
    return this.#exported.size + this.#addedPath.length > 0;
  }

  of({ env = {}, path }: Pick<Step, 'env' | 'path'>): Env {
    // Windows spells it `Path`.
    const inherited = Object.entries(this.host).filter(([name]) => !WITHHELD.test(name) && !/^path$/i.test(name));
    const hostPath = this.host.PATH ?? this.host.Path ?? '';
    const fill = (value: string): string =>
      value.replace(
        REFERENCE,
        (whole, plain?: string, braced?: string) => this.#readable.get(plain ?? braced ?? '') ?? whole,
      );
    const variables: Env = {
      // It keeps test runners out of watch mode.
      CI: 'true',
      ...Object.fromEntries(inherited),
      ...this.#folders,
      ...Object.fromEntries(Object.entries(env).map(([name, value]) => [name, fill(value)])),
      ...this.run.secrets,
      ...Object.fromEntries(this.#exported),
      ...Object.fromEntries(FILES.map((name) => [name, this.#file(name)])),
    };
    const rest = variables.PATH?.replace(/\$(PATH\b|\{PATH\})/g, () => hostPath) ?? hostPath;
    return { ...variables, PATH: [...this.#addedPath, ...path, rest, ...this.#lastPath].join(delimiter) };
  }

  emptyFiles(): void {
    for (const name of FILES) writeFileSync(this.#file(name), '');
  }

  /** Takes up what a step appended to `$GITHUB_ENV` and `$GITHUB_PATH`. Returns why that cannot be read, if so. */
  takeExports(): string | undefined {
    const [variables = '', folders = ''] = (['GITHUB_ENV', 'GITHUB_PATH'] as const).map((name) =>
      existsSync(this.#file(name)) ? readableText(readFileSync(this.#file(name))) : '',
    );
    const lines = variables.split('\n');
    for (let index = 0; index < lines.length; index++) {
      if (!lines[index]) continue;
      const [, name, mark, value = ''] = /^(.+?)(=|<<)(.*)$/s.exec(lines[index] ?? '') ?? [];
      const end = mark === '<<' ? lines.indexOf(value, index + 1) : index;
      if (name === undefined || end < 0)
        return `Line ${index + 1} of what it wrote to \`$GITHUB_ENV\` is neither \`NAME=value\` nor a closed \`NAME<<END\`.`;
      this.#exported.set(name, mark === '=' ? value : lines.slice(index + 1, end).join('\n'));
      index = end;
    }
    this.#addedPath.unshift(...folders.split('\n').filter(Boolean).reverse());
    // The job's own later steps get them too.
    if (variables && this.host.GITHUB_ENV) appendFileSync(this.host.GITHUB_ENV, `${variables}\n`);
    if (folders && this.host.GITHUB_PATH) appendFileSync(this.host.GITHUB_PATH, `${folders}\n`);
    return undefined;
  }

  #file(name: (typeof FILES)[number]): string {
    return join(this.run.scratch, name);
  }
}
