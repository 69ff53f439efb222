import { isRecord } from '../../../base/collections.js';
import type { DataNode } from '../../../formats/data-node.js';
import {
  embeddedExpressions,
  evaluateExpression,
  parseExpression,
  UNKNOWN,
  valueAt,
} from '../../../formats/expressions.js';

/** What expressions can read before a run. */
export interface Scope {
  event: 'pull_request' | 'push';
  ref: string;
  matrix: Record<string, unknown>;
  /** A value that is not known is an `Unresolved`. */
  inputs: Record<string, unknown>;
  env: Record<string, unknown>;
  os?: string;
  /** As `owner/repo`, where a remote tells it. */
  repository?: string;
  /** By a step's id, the address of the server that stands in for the one that it starts. */
  servers?: Map<string, string>;
}

/** A text that only the run can tell. */
export class Unresolved {
  constructor(
    /** The first thing that it reads and that is not known, such as `secrets.NPM_TOKEN`. */
    readonly source: string,
  ) {}

  get isSecret(): boolean {
    return /^secrets\./.test(this.source) && !this.isJobToken;
  }

  get isJobToken(): boolean {
    return /^(secrets\.github_token|github\.token)$/i.test(this.source);
  }

  /** Such as the commit or the actor, which tools hardly ever need. */
  get isIncidental(): boolean {
    return this.isJobToken || /^(github|runner|strategy)\./.test(this.source);
  }

  get secretName(): string | undefined {
    return this.isSecret ? this.source.slice('secrets.'.length).toUpperCase() : undefined;
  }

  get reason(): string {
    return this.secretName
      ? `needs the secret ${this.secretName}`
      : `needs \`${this.source}\`, which only its own workflow knows`;
  }
}

/** A script and the value of a variable can read the runner's variables. */
type Use = 'text' | 'script' | 'variable';

const STATUS: Record<string, unknown> = {
  'success()': true,
  'always()': true,
  'failure()': false,
  'cancelled()': false,
};
/** Every runner has these as variables. */
const AS_VARIABLE =
  /^(github\.(workspace|sha|run_id|run_number|run_attempt|repository|repository_owner|ref_name|job)|runner\.temp)$/;

/** An ordinary change by a member, on which every earlier step has passed. */
function ordinaryValue([context = '', ...path]: readonly string[], { event, ref, repository }: Scope): unknown {
  if (context === 'steps' || context === 'needs') {
    if (path[1] !== 'outputs') return 'success';
    return path[2] === 'cache-hit' ? '' : UNKNOWN;
  }
  if (context !== 'github') return UNKNOWN;
  const head = { ref: 'topic', repo: { fork: false, full_name: UNKNOWN } };
  const request =
    event === 'pull_request' ? { number: 1, draft: false, head, base: UNKNOWN, user: { login: 'member' } } : null;
  const github = {
    ...{ ref, event_name: event, ref_name: ref.replace(/^refs\/\w+\//, ''), ref_type: 'branch', actor: 'member' },
    repository: repository ?? UNKNOWN,
    head_ref: request ? 'topic' : '',
    event: { action: request && 'synchronize', pull_request: request, repository: UNKNOWN },
  };
  return Object.hasOwn(github, path[0] ?? '') ? valueAt(github, path) : UNKNOWN;
}

function evaluate(source: string, scope: Scope, use: Use | 'condition'): unknown {
  let unknown: Unresolved | undefined;
  const lookup = (path: readonly string[]): unknown => {
    const [context = '', ...rest] = path;
    const name = path.join('.');
    if (Object.hasOwn(STATUS, context)) return STATUS[context];
    if (name === 'runner.os' && scope.os) return scope.os;
    const server = context === 'steps' && /ur[li]$/.test(name) ? scope.servers?.get(rest[0] ?? '') : undefined;
    if (server) return server;
    // Random ports become fixed ones.
    if (context === 'job' && rest[0] === 'services' && rest[2] === 'ports') return rest[3];
    if (use !== 'condition' && AS_VARIABLE.test(name) && (use !== 'text' || /workspace|temp/.test(name)))
      return `\${${name.replace('.', '_').toUpperCase()}}`;
    const isOwn = context === 'matrix' || context === 'inputs' || context === 'env';
    // A made-up value may decide between two texts, but must not become one.
    const isBare = use !== 'condition' && !/[=!(]/.test(source);
    const value = isOwn ? valueAt(scope[context], rest) : isBare ? UNKNOWN : ordinaryValue(path, scope);
    // An earlier step may have set it.
    if (context === 'env' && value === null)
      return use === 'script' ? `\${${/env\.(\w+)/.exec(source)?.[1] ?? ''}}` : unknownAs(name);
    return value instanceof Unresolved ? unknownAs(value.source) : value === UNKNOWN ? unknownAs(name) : value;
  };
  const unknownAs = (name: string): typeof UNKNOWN => {
    unknown ??= new Unresolved(name);
    return UNKNOWN;
  };
  const expression = parseExpression(source);
  const value = expression ? evaluateExpression(expression, lookup) : UNKNOWN;
  return value === UNKNOWN ? (unknown ?? new Unresolved(source)) : value;
}

/** False only if it certainly does not hold: what depends on changed paths or on outputs does sometimes. */
export function mayHold(condition: DataNode | undefined, scope: Scope): boolean {
  const text = condition?.text?.trim();
  if (text === undefined) return true;
  const [embedded] = embeddedExpressions(text);
  return Boolean(evaluate(embedded?.start === 0 ? embedded.source : text, scope, 'condition'));
}

export function fill(text: string, scope: Scope, use: Use = 'text'): string | Unresolved {
  let filled = '';
  let at = 0;
  for (const { start, end, source } of embeddedExpressions(text)) {
    const value = evaluate(source, scope, use);
    if (value instanceof Unresolved) return value;
    filled += text.slice(at, start) + textOf(value);
    at = end;
  }
  return filled + text.slice(at);
}

export const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : value === null || value === undefined ? '' : JSON.stringify(value);

/** A value with its expressions evaluated. Numbers stay as they were written, so that `3.10` is not `3.1`. */
export function valueOf(node: DataNode | undefined, scope: Scope): unknown {
  if (node?.kind === 'list') return node.items.map((item) => valueOf(item, scope));
  if (node?.kind === 'map')
    return Object.fromEntries(node.entries.map(({ name, value }) => [name, valueOf(value, scope)]));
  if (typeof node?.scalar !== 'string') return typeof node?.scalar === 'number' ? node.text : node?.scalar;
  const text = node.scalar.trim();
  const [only] = embeddedExpressions(text);
  return only?.start === 0 && only.end === text.length
    ? evaluate(only.source, scope, 'text')
    : fill(node.scalar, scope);
}

export function recordOf(node: DataNode | undefined, scope: Scope): Record<string, unknown> {
  const value = valueOf(node, scope);
  return isRecord(value) && !(value instanceof Unresolved) ? value : {};
}

export function firstUnresolved(value: unknown): Unresolved | undefined {
  if (value instanceof Unresolved) return value;
  return typeof value === 'object' && value !== null
    ? Object.values(value).map(firstUnresolved).find(Boolean)
    : undefined;
}

/** The entries that are known, as text. */
export const knownTexts = (record: Record<string, unknown>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(record).flatMap(([name, value]) => (firstUnresolved(value) ? [] : [[name, textOf(value)]])),
  );

/** The variables that can be carried. What every runner knows, such as the commit, stands as `${GITHUB_SHA}`. */
export function variablesIn(node: DataNode | undefined, scope: Scope): Record<string, string> {
  const entries = Object.entries(recordOf(node, scope)).map(([name, value]): [string, unknown] => {
    const written = value instanceof Unresolved ? node?.get(name)?.text : undefined;
    return [name, written === undefined ? value : fill(written, scope, 'variable')];
  });
  return knownTexts(Object.fromEntries(entries));
}

export const FOR_REPORTS =
  /SONAR|CODECOV|COVERALLS|CC_TEST|CODACY|SLACK|TEAMS|WEBHOOK|DEVELOCITY|GRADLE_ENTERPRISE|TURBO_|NX_CLOUD|DOCKER/i;

/** The variables that hold a secret, each with the name of its secret. Those of a reporting service help no gate. */
export const secretsAmong = (env: Record<string, unknown>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(env).flatMap(([name, value]) =>
      value instanceof Unresolved && value.secretName && !FOR_REPORTS.test(name) ? [[name, value.secretName]] : [],
    ),
  );
