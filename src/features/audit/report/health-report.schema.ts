import { SEVERITIES } from '../../../findings/finding.js';
import { BANDS, DIMENSIONS } from '../../../findings/score.js';
import { type Schema, shape, type TypeOf } from '../../../formats/schema.js';
import { SKIP_REASONS, VISIBILITIES } from '../../../github/selection.js';
import { HEALTH_TIERS } from '../../../policy/sections/health.js';
import { PULL_REQUEST_STATES, REPAIR_STATUSES } from '../repair/repair-report.js';

const { having, each } = shape;

const text = shape.textOrEmpty();
const texts = <Key extends string>(...keys: Key[]): Record<Key, Schema<string>> => each(keys, text);
const severity = shape.choice(SEVERITIES);
const visibility = shape.choice(VISIBILITIES);

const score: Schema<number | null> = { type: ['integer', 'null'], minimum: 0, maximum: 100 };

const finding = having(
  { ...texts('rule', 'message', 'fix', 'fingerprint'), severity, status: shape.choice(['new', 'baselined', 'waived']) },
  { ...texts('path', 'cause', 'reason'), line: shape.integer(), column: shape.integer(), costPercent: shape.integer() },
);

const verdicts = {
  checked: shape.record(shape.choice([...SEVERITIES, 'none'])),
  findings: shape.list(finding),
  unknown: shape.list(having(texts('rule', 'reason'))),
};

const repo = having(
  {
    ...texts('name', 'url'),
    visibility,
    tier: shape.choice(HEALTH_TIERS),
    owners: shape.list(text),
    score,
    band: shape.choice([...BANDS, null]),
    dimensions: having(each(DIMENSIONS, having(each(['weight', 'earned', 'possible'], shape.number())))),
    ...verdicts,
    files: shape.record(having(texts('status'))),
    waivers: shape.list(having(texts('rule', 'reason', 'origin'), texts('expires'))),
    tuned: shape.record(text),
    overrides: shape.list(having(texts('file', 'path', 'inheritedPath'))),
    suite: shape.list(having(texts('ref'))),
    notes: shape.list(text),
  },
  {
    scoreMethod: shape.integer(undefined, 1),
    agents: shape.list(having(texts('kind', 'path'))),
    tightenedBy: shape.list(text),
    onboarding: having({ obstacles: shape.list(text) }),
    maintenance: having({ number: shape.integer(), url: text, state: shape.choice(PULL_REQUEST_STATES) }),
  },
);

const step = having(
  { ...texts('target', 'summary'), status: shape.choice(REPAIR_STATUSES) },
  { ...texts('reason', 'url', 'diff'), visibility },
);

const repair = having(
  {
    applied: shape.flag(),
    steps: shape.list(step),
    withheld: shape.record(shape.integer()),
    unfinished: shape.integer(),
    notes: shape.list(text),
  },
  { deferred: shape.integer() },
);

const time = shape.matching(
  '^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])T([01]\\d|2[0-3])(:[0-5]\\d){2}(\\.\\d+)?Z$',
  'a time in UTC',
);
const shard = having(each(['index', 'total'], shape.integer(undefined, 1)));
const counts = having(each(['repos', 'scored', 'scoreSum', 'errors', 'warnings'], shape.integer()));

const point = having(
  {
    at: time,
    owners: shape.list(text),
    scoredBy: shape.textOrEmpty('The same for runs whose scores can be compared.'),
    counts,
  },
  {
    shard,
    partial: shape.flag('Not everything was read.'),
    withheld: shape.flag('Private repositories are not counted.'),
    inPublic: { ...counts, description: 'What a public run may show in place of `counts`.' },
  },
);

export const schema = shape.file(
  'governance health report',
  having(
    {
      schemaVersion: shape.choice([1]),
      generatedAt: time,
      owners: shape.list(text),
      scoring: having({
        weights: having(each(DIMENSIONS, shape.number())),
        ...each(['compliant', 'partial'], shape.integer()),
      }),
      repos: shape.list(repo),
      skipped: having(each(SKIP_REASONS, shape.integer())),
      notRead: shape.list(having(texts('name', 'reason'), { visibility })),
      notes: shape.list(text),
    },
    {
      repair,
      organizations: shape.list(having({ name: text, ...verdicts })),
      filters: shape.list(text),
      shard,
      history: shape.list(point, 'The totals of earlier runs, oldest first.'),
      withheld: having(each(['repos', 'notRead'], shape.integer()), { worst: severity }),
    },
  ),
  'The parts of a report that are read back for --previous, report merge and explain score.',
);

export type HealthReportFile = TypeOf<typeof schema>;
