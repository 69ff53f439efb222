type Leg = Record<string, unknown>;

const MOST_LEGS = 256;
const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** The `matrix` context of each job that a strategy makes. */
export function expandMatrix({ include = [], exclude = [], ...axes }: Record<string, any>): Leg[] {
  const combined = combinations(axes).filter(
    (leg) => !exclude.some((entry: Leg) => Object.keys(entry).every((key) => same(entry[key], leg[key]))),
  );
  const added: Leg[] = [];
  for (const entry of include) {
    const fitting = combined.filter((leg) =>
      Object.keys(entry).every((key) => !(key in axes) || same(entry[key], leg[key])),
    );
    for (const leg of fitting) Object.assign(leg, entry);
    if (fitting.length === 0) added.push(entry);
  }
  const legs = [...combined, ...added];
  if (legs.length === 0 || legs.length > MOST_LEGS) throw new Error(`A matrix cannot make ${legs.length} jobs.`);
  return legs;
}

function combinations(axes: Record<string, unknown>): Leg[] {
  let legs: Leg[] = Object.keys(axes).length === 0 ? [] : [{}];
  for (const [axis, values] of Object.entries(axes)) {
    if (!Array.isArray(values) || values.length === 0) throw new Error(`Matrix vector '${axis}' has no values.`);
    legs = legs.flatMap((leg) => values.map((value) => ({ ...leg, [axis]: value })));
  }
  return legs;
}

/** What GitHub appends to a job's name: ` (ubuntu-latest, 20)`. */
export function legSuffix(leg: Leg) {
  const scalars = (value: unknown): unknown[] =>
    value !== null && typeof value === 'object' ? Object.values(value).flatMap(scalars) : [value];
  return ` (${scalars(leg).join(', ')})`;
}
