import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { systemCodeOf } from '../base/errors.js';
import type { Env } from '../base/host.js';
import { jsonText, withoutRunnerCommands } from '../report/safe-text.js';
import { createStyle, type Style } from '../report/style.js';

export interface Terminal {
  /** Colours for standard output; they do nothing in a pipe or under NO_COLOR. */
  style: Style;
  /** A person can be asked questions and shown a progress bar. */
  readonly interactive: boolean;
  /** Writes a result. Pass untrusted parts through `visible` first. */
  print(text: string): void;
  printJson(value: unknown): void;
  /** Writes to standard error. */
  printError(text: string): void;
  /** Asks on standard error; the answer is trimmed, and undefined once input has ended. */
  ask(question: string): Promise<string | undefined>;
}

export function createTerminal(env: Env): Terminal {
  // The CLI also runs in `run:` steps, where the runner reads its output for commands.
  const inert = env.GITHUB_ACTIONS ? withoutRunnerCommands : (text: string): string => text;
  return {
    style: createStyle(isatty(1) && !env.NO_COLOR && env.TERM !== 'dumb'),
    get interactive() {
      return isatty(0) && isatty(2);
    },
    print: (text) => {
      write(1, inert(asLines(text)));
    },
    printJson: (value) => {
      write(1, jsonText(value));
    },
    printError: (text) => {
      write(2, inert(asLines(text)));
    },
    ask,
  };
}

const asLines = (text: string): string => (text.endsWith('\n') ? text : `${text}\n`);

// Direct writes skip setting up a stream, and are done before the process can exit.
function write(descriptor: 1 | 2, text: string): void {
  if (process.platform === 'win32' && isatty(descriptor)) {
    (descriptor === 1 ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = systemCodeOf(error);
      if (code === 'EPIPE' || code === 'EOF') return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Answers that arrived together with an earlier one, as when several are pasted. */
const typedAhead: string[] = [];

async function ask(question: string): Promise<string | undefined> {
  if (typedAhead.length > 0) {
    write(2, `${question}\n`);
    return typedAhead.shift();
  }
  const { createInterface } = await import('node:readline');
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise((resolve) => {
    let given: string | undefined;
    prompt.once('close', () => {
      resolve(given);
    });
    prompt.question(`${question} `, (answer) => {
      prompt.on('line', (line) => typedAhead.push(line.trim()));
      // The rest of what was read is split into lines before this runs.
      queueMicrotask(() => {
        prompt.close();
      });
      given = answer.trim();
    });
  });
}
