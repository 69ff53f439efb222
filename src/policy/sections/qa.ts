import { type Fields, type Schema, shape, type TypeOf } from '../../formats/schema.js';
import { RUNTIME_IDS } from '../../stacks/end-of-life.js';
import { SERVICE_SCHEMA, variables } from '../../stacks/service.js';
import { type Gate, GATES, STACK_IDS } from '../../stacks/vocabulary.js';

const GATE_LEVELS = ['off', 'warning', 'error'] as const;
export type GateLevel = (typeof GATE_LEVELS)[number];

const level = shape.choice(GATE_LEVELS, '`error` enforces the gate, `warning` only reports, and `off` skips it.');
const atLeastOne = <Item extends Schema>(items: Item, description?: string): Schema<TypeOf<Item>[]> => ({
  ...shape.list(items, description),
  minItems: 1,
});

const versionList = atLeastOne(
  shape.text(),
  'The `types` and `tests` gates run on each version, and the others on the first.',
);

const conditions = (subject: string) => ({
  env: variables(`Variables for ${subject}.`),
  versions: shape.object(shape.each(RUNTIME_IDS, versionList), {
    description: `The versions of each runtime for ${subject}.`,
  }),
  runners: atLeastOne(shape.textOrTexts(), `The machines for ${subject}: each a label, or a list of labels.`),
});

const command = shape.shortOrLong(
  shape.text(),
  shape.object(
    {
      run: shape.text('A shell command.'),
      folder: shape.text("Where it starts, from the repository's root."),
      ...conditions('this command'),
    },
    { required: ['run'] },
  ),
);

const commands: Schema<string | CommandEntry[]> = {
  ...atLeastOne(command, "A shell command, or a list of them, in place of the gate's own."),
  type: ['string', 'array'],
  minLength: 1,
};

const gate = {
  ...shape.shortOrLong(
    level,
    shape.object({
      level,
      run: commands,
      fix: shape.text('A shell command that `--fix` runs before `run`.'),
      timeout: { ...shape.number('The minutes that each of its commands may take.'), exclusiveMinimum: 0 },
      ...conditions('this gate'),
    }),
  ),
  description: 'Its level alone, or a map of its settings.',
};

const gates = (description: string) => shape.object(shape.each(GATES, gate), { description });

const percent = (description: string): Schema<number> => ({ ...shape.number(description), minimum: 0, maximum: 100 });

const project = {
  ...conditions('setup and the gates'),
  before: shape.list(command, 'Shell commands that run ahead of the install. The lists of all layers add up.'),
  install: shape.list(command, 'Shell commands in place of the inferred install. `[]` installs nothing.'),
  setup: shape.list(
    command,
    'Shell commands that run after the install, such as a build that the tests need. The lists of all layers add up.',
  ),
  gates: gates("The settings of each gate. A command here runs once, at the project's root."),
  stacks: shape.object(shape.each(STACK_IDS, gates('Its gates. A command here runs in each project of the stack.')), {
    description: 'Settings of gates for one stack only. They win over `gates`.',
  }),
  coverage: shape.object(
    {
      floor: percent('The lowest percentage of lines that the tests must cover.'),
      changed: percent("The lowest percentage of a change's lines that the tests must cover."),
      files: shape.texts('Globs of coverage reports that are not in a usual place.'),
    },
    { description: 'How much of the code the tests must run.' },
  ),
};

export const QA_SCHEMA = shape.object(
  {
    ...project,
    services: shape.record(SERVICE_SCHEMA, "Containers that the gates need, by name, in GitHub's syntax."),
    checkout: shape.object(
      {
        submodules: shape.flag('Check out submodules, and theirs.'),
        lfs: shape.flag('Download the files of Git LFS.'),
        history: shape.flag('Fetch every commit and tag.'),
      },
      { description: 'What qa.yml fetches besides the files of one commit.' },
    ),
    projects: shape.record(shape.object(project), 'Settings for one folder, by its path.'),
    jobs: shape.choice(
      ['combined', 'per-gate'],
      'Whether qa.yml runs all gates in one job or each in its own. The default is `combined`.',
    ),
    decidedBy: shape.text(
      'The id of a job of your old CI that goes on deciding whether a change passes. While the calling workflow passes its result to qa.yml as `needs`, a gate only warns, unless it is locked or set to `error`.',
    ),
    readCi: shape.flag("Take what this section leaves out from the repository's own CI. The default is true."),
  },
  { description: 'How `governance qa` and qa.yml build and test the repository.' },
);

export type QaSection = TypeOf<typeof QA_SCHEMA>;
export type ProjectSection = Fields<typeof project>;
export type GateEntries = NonNullable<ProjectSection['gates']>;
export type GateSetting = Exclude<TypeOf<typeof gate>, string>;
export type CommandEntry = TypeOf<typeof command>;
export type CommandSetting = Exclude<CommandEntry, string>;
/** Where something runs, and with which variables. */
export type Conditions = Fields<ReturnType<typeof conditions>>;
export type VersionLists = NonNullable<Conditions['versions']>;
/** One label, or several that one machine must have. */
export type Runner = NonNullable<Conditions['runners']>[number];

/** How `locked:` names a gate. */
export const lockIdOf = (gate: Gate): string => `qa/${gate}`;

/** An entry of `locked:` is a gate or, failing that, what `rule` allows. */
export const orGateLock = (rule: Schema<string>): Schema<string> => ({
  if: { type: 'string', pattern: '^qa/' },
  then: { title: 'gate', enum: [...GATES.map(lockIdOf), 'qa/*'] },
  else: rule,
});
