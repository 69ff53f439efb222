import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { createApi } from './api.js';
import { Answer, type Area, Violation } from './area.js';
import { AREAS } from './areas.js';
import { answerOf, type Fault, Faults, type LoggedRequest } from './faults.js';
import { documentedLimits, type Limits } from './limits.js';
import { World } from './world.js';

export interface ServerOptions {
  /** Share one with the client to pass hours in no time. */
  clock?: { now(): number };
  limits?: Partial<Limits>;
  /** Areas for this server alone. They win over the registered ones. */
  areas?: Area[];
}

/** Tests use `startGitHub`. A benchmark, having no Jest, calls `listen`, then `verify` and `close`. */
export class GitHubServer extends World {
  readonly requests: LoggedRequest[] = [];
  readonly faults = new Faults();
  readonly limits: Limits;
  /** A token of dev-1 that may do everything. */
  readonly token = this.addToken();
  url = '';
  private readonly violations: string[] = [];
  private readonly accept: ReturnType<typeof createApi>;
  private readonly http = createServer(
    { keepAliveTimeout: 120_000 },
    (request, response) => void this.serve(request, response),
  );

  constructor({ clock = Date, limits, areas = [] }: ServerOptions = {}) {
    super(() => clock.now());
    this.limits = { ...documentedLimits(), ...limits };
    this.accept = createApi(this, [...areas, ...AREAS], this.limits);
  }

  async listen() {
    // Jest runs no afterAll in a file whose tests are all filtered out, and an open server would keep it waiting.
    await once(this.http.listen(0, '127.0.0.1').unref(), 'listening');
    this.url = `http://127.0.0.1:${(this.http.address() as AddressInfo).port}`;
    return this;
  }

  /** Points the product at this server, with the default token and retries that take milliseconds. */
  get env() {
    return {
      ...this.gitServer.env,
      GITHUB_API_URL: this.url,
      GITHUB_GRAPHQL_URL: `${this.url}/graphql`,
      GITHUB_TOKEN: this.token,
      GOVERNANCE_API_RETRY_DELAY: '0.001',
    };
  }

  requestsTo(route: string) {
    return this.requests.filter((request) => request.route === route);
  }

  /** Throws the contract violations since the last call. */
  verify() {
    const violations = this.violations.splice(0);
    if (violations.length > 0) throw new Error(`GitHub's contract was broken:\n${violations.join('\n')}`);
  }

  async close() {
    const closed = new Promise((resolve) => this.http.close(resolve));
    this.http.closeAllConnections();
    await closed;
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const { method = 'GET', url: path = '/', headers } = request;
    const source = await text(request).catch(() => undefined);
    if (source === undefined) return;
    const log: LoggedRequest = { method, path, route: '', headers, body: undefined, cost: 0, faulted: false };
    this.requests.push(log);
    try {
      log.body = source === '' ? undefined : JSON.parse(source);
      const carryOut = this.accept(log, { method, url: new URL(path, this.url), body: log.body });
      const fault = this.faults.take(log);
      log.faulted = fault !== undefined;
      if (fault?.applied) await carryOut();
      if (fault?.connection) breakConnection(response, fault);
      else this.send(response, log, fault ? answerOf(fault) : await carryOut());
    } catch (error) {
      const message = error instanceof Violation ? error.message : `${method} ${path}: ${(error as Error).stack}`;
      this.violations.push(message);
      this.send(response, log, new Answer(400, { message }));
    }
  }

  private send(response: ServerResponse, log: LoggedRequest, { status, body, headers }: Answer) {
    log.status = status;
    // A proxy may add a type to a 204.
    const type = body === undefined && status !== 204 ? {} : { 'content-type': 'application/json; charset=utf-8' };
    response.writeHead(status, { date: new Date(this.now()).toUTCString(), ...type, ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  }
}

function breakConnection(response: ServerResponse, { connection }: Fault) {
  if (connection === 'drop') response.destroy();
  if (connection === 'cut') {
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': 100 });
    response.write('{"', () => response.destroy());
  }
}
