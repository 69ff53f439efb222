import { randomUUID } from 'node:crypto';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Env } from '../../base/host.js';
import { launch } from '../../base/process.js';
import { findProgram } from '../../base/program.js';
import { listOf } from '../../base/words.js';
import type { Service } from '../../stacks/service.js';
import type { StepResult } from './result.js';

const ANSWER_SECONDS = 20;
const HEALTH_SECONDS = 300;
const POLL_MS = 500;
const STATE = '{{.State.Status}} {{if .State.Health}}{{.State.Health.Status}}{{end}}';

type Entry = [name: string, service: Service];
type Verdict = Pick<StepResult, 'status' | 'reason' | 'output'>;

/** `db (postgres:17 on port 5432)`. */
export function serviceText([name, service]: Entry): string {
  const ports = hostPortsOf(service);
  return `${name} (${service.image}${ports.length > 0 ? ` on port ${listOf(ports.map(String))}` : ''})`;
}

/** The policy's services on this machine, where GitHub is not there to start them. */
export class Services {
  readonly #network = `governance-qa-${randomUUID().slice(0, 8)}`;
  readonly #containers: string[] = [];

  constructor(readonly host: { env: Env; signal: AbortSignal; log: (line: string) => void }) {}

  /** One verdict for each service. Call `remove` afterwards, whatever they are. */
  async start(entries: readonly Entry[]): Promise<Verdict[]> {
    const verdicts = new Map<Entry, Verdict>();
    let hasEngine: boolean | undefined;
    for (const entry of entries) {
      const ports = hostPortsOf(entry[1]);
      const skip = (why: string): Verdict => ({
        status: 'skipped',
        reason: `The service ${serviceText(entry)} ${why}`,
      });
      if (ports.length > 0 && (await Promise.all(ports.map(isServed))).every(Boolean))
        verdicts.set(entry, skip('is not started, as something already answers there.'));
      else if (!(hasEngine ??= (await this.#docker(['info'], ANSWER_SECONDS)).ok))
        verdicts.set(entry, skip('is expected, and no Docker engine answers. Start Docker, or the service itself.'));
      else {
        const { ok, output } = await this.#run(entry);
        if (!ok) verdicts.set(entry, failure(entry, 'could not start', output));
      }
    }
    // All are started before any is awaited, as one may need another.
    return Promise.all(entries.map(async (entry) => verdicts.get(entry) ?? this.#awaitHealth(entry)));
  }

  async remove(): Promise<void> {
    if (this.#containers.length === 0) return;
    // A signal of its own, so that Ctrl-C does not stop this.
    const { signal } = new AbortController();
    const command = ['rm', '--force', '--volumes', ...this.#containers];
    const { ok } = await this.#docker(command, HEALTH_SECONDS, signal);
    await this.#docker(['network', 'rm', this.#network], ANSWER_SECONDS, signal);
    if (!ok) this.host.log(`The services could not be removed. Run \`docker ${command.join(' ')}\`.`);
  }

  async #run(entry: Entry): Promise<{ ok: boolean; output: string }> {
    const [name, { image, env = {}, ports = [], volumes = [], options = '' }] = entry;
    this.host.log(`Starting the service ${serviceText(entry)}.`);
    if (this.#containers.push(this.#nameOf(name)) === 1) {
      const created = await this.#docker(['network', 'create', this.#network], ANSWER_SECONDS);
      if (!created.ok) return created;
    }
    return this.#docker([
      ...['run', '--detach', '--name', this.#nameOf(name), '--network', this.#network, '--network-alias', name],
      ...ports.flatMap((port) => ['--publish', onLoopback(String(port))]),
      ...Object.entries(env).flatMap(([key, value]) => ['--env', `${key}=${String(value)}`]),
      ...volumes.flatMap((volume) => ['--volume', volume]),
      ...wordsOf(options),
      image,
    ]);
  }

  /** As on GitHub, one without a health check is ready once it runs. */
  async #awaitHealth(entry: Entry): Promise<Verdict> {
    const container = this.#nameOf(entry[0]);
    const deadline = performance.now() + HEALTH_SECONDS * 1000;
    for (;;) {
      const { ok, output } = await this.#docker(['inspect', '--format', STATE, container], ANSWER_SECONDS);
      if (ok && /^running( healthy)? *$/m.test(output))
        return { status: 'passed', reason: `The service ${serviceText(entry)} was started in Docker.` };
      const isStarting = ok && /^running starting$/m.test(output);
      if (!isStarting || performance.now() > deadline) {
        const logs = await this.#docker(['logs', '--tail', '30', container], ANSWER_SECONDS);
        return failure(entry, `did not become healthy: Docker says "${output}"`, logs.output);
      }
      await sleep(POLL_MS);
    }
  }

  #nameOf(service: string): string {
    return `${this.#network}-${service}`;
  }

  async #docker(args: string[], timeoutSeconds?: number, signal = this.host.signal) {
    const { env } = this.host;
    const program = findProgram('docker', env);
    const lines: string[] = [];
    const onLine = (line: string): void => void lines.push(line);
    const ending = program && (await launch({ program, args }, { env, onLine, timeoutSeconds, signal }));
    return {
      ok: !!ending && ending.kind === 'exited' && ending.code === 0,
      output: lines.slice(-30).join('\n').trim(),
    };
  }
}

const failure = (entry: Entry, what: string, output: string): Verdict => ({
  status: 'failed',
  reason: `The service ${serviceText(entry)} ${what}.`,
  output,
});

/** Of `5433:5432` and `127.0.0.1:5433:5432`. A bare `5432` gets whichever port is free. */
const hostPortsOf = ({ ports = [] }: Service): number[] =>
  ports
    .flatMap((port) => /(\d+):\d+(?:\/tcp)?$/.exec(String(port))?.[1] ?? [])
    .map(Number)
    .filter((port) => port < 65_536);

/** Docker would offer a test database, with its test password, to the laptop's whole network. */
function onLoopback(port: string): string {
  const colons = port.split(':').length - 1;
  return colons > 1 ? port : `127.0.0.1:${colons === 0 ? ':' : ''}${port}`;
}

const wordsOf = (options: string): string[] =>
  (options.match(/(?:"(?:[^"\\]|\\.)*"|'[^']*'|\S)+/g) ?? []).map((word) =>
    word.replace(/"((?:[^"\\]|\\.)*)"|'([^']*)'/g, (_, double?: string, single?: string) =>
      double === undefined ? (single ?? '') : double.replaceAll('\\"', '"'),
    ),
  );

function isServed(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ host: '127.0.0.1', port, timeout: 1000 });
    for (const event of ['connect', 'error', 'timeout'])
      socket.on(event, () => {
        socket.destroy();
        resolve(event === 'connect');
      });
  });
}
