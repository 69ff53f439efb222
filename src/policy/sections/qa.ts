import { type Schema, shape } from '../../formats/schema.js';
import { type Gate, GATES, STACK_IDS, type StackId } from '../../stacks/vocabulary.js';

const GATE_LEVELS = ['off', 'warning', 'error'] as const;
export type GateLevel = (typeof GATE_LEVELS)[number];

export interface GateSetting {
  level?: GateLevel;
  run?: string;
  fix?: string;
}

export type GateEntries = Partial<Record<Gate, GateLevel | GateSetting>>;

/** In GitHub's syntax. */
export interface Service {
  image: string;
  env?: Record<string, string | number | boolean>;
  ports?: (string | number)[];
  volumes?: string[];
  options?: string;
}

export interface QaSection {
  services?: Record<string, Service>;
  gates?: GateEntries;
  stacks?: Partial<Record<StackId, GateEntries>>;
  setup?: string[];
  coverage?: { floor?: number; changed?: number; files?: string[] };
  runners?: string[];
}

const level = shape.choice(GATE_LEVELS, '`error` enforces the gate, `warning` only reports, and `off` skips it.');

const gate = shape.shortOrLong(
  level,
  shape.object({
    level,
    run: shape.text("A shell command that replaces the gate's own."),
    fix: shape.text('A shell command that `--fix` runs before `run`.'),
  }),
);

const gates = (description: string): Schema =>
  shape.object(Object.fromEntries(GATES.map((name) => [name, gate])), { description });

const percent = (description: string): Schema => ({ type: 'number', minimum: 0, maximum: 100, description });

export const QA_SCHEMA: Schema = shape.object(
  {
    gates: gates("For the whole repository. A command runs once, at the project's root."),
    stacks: shape.object(
      Object.fromEntries(STACK_IDS.map((id) => [id, gates('A command runs in each project of this stack.')])),
      { description: 'For one stack, in place of `gates`.' },
    ),
    setup: shape.texts('Shell commands that `qa setup` runs after its own, such as a build that the tests need.'),
    coverage: shape.object({
      floor: percent('The least share of lines that the tests must cover.'),
      changed: percent("The least share of a change's lines that the tests must cover."),
      files: shape.texts('Globs of coverage reports that are not in a usual place.'),
    }),
    runners: { ...shape.texts('The runner labels on which `types` and `tests` must pass.'), minItems: 1 },
  },
  { description: 'The gates of `governance qa` and qa.yml.' },
);

/** How `locked:` names a gate. */
export const lockIdOf = (gate: Gate): string => `qa/${gate}`;

/** An entry of `locked:` is a gate or, failing that, what `rule` allows. */
export const orGateLock = (rule: Schema<string>): Schema<string> => ({
  if: { type: 'string', pattern: '^qa/' },
  then: { title: 'gate', enum: [...GATES.map(lockIdOf), 'qa/*'] },
  else: rule,
});
