import { GovernanceError } from '../base/errors.js';
import type { PolicyLayer, RuleEntries } from './document.js';
import { requireUsableHealth } from './health-consistency.js';

type Keys = (string | number)[];

/** Throws for what the schema lets through, or could refuse only in unclear words. */
export function requireConsistent(layer: PolicyLayer): void {
  const { rules, health } = layer.data;
  requireStartDates(layer, rules, ['rules']);
  requireUsableHealth(layer);
  for (const [index, entry] of health?.repositories?.entries() ?? []) {
    const keys = ['health', 'repositories', index];
    if (entry.match === undefined && !entry.teams && Object.keys(entry.properties ?? {}).length === 0) {
      throw new GovernanceError('This entry of `health.repositories` does not say which repositories it is for.', {
        place: layer.placeOf(...keys),
        hint: "Add `match`, `properties` or `teams`. `match: '*'` is every repository.",
      });
    }
    requireStartDates(layer, entry.rules, [...keys, 'rules']);
  }
}

function requireStartDates(layer: PolicyLayer, rules: RuleEntries | undefined, keys: Keys): void {
  for (const [id, entry] of Object.entries(rules ?? {})) {
    if (typeof entry === 'string' || entry.from === undefined) continue;
    const place = layer.placeOf(...keys, id, 'from');
    if (entry.level !== 'error') {
      throw new GovernanceError(`\`from\` is the day on which \`${id}\` becomes an error, so it needs that level.`, {
        place,
        hint: `Write \`{ level: error, from: ${entry.from} }\`. The rule warns until then.`,
      });
    }
    if (!new Date(entry.from).toISOString().startsWith(entry.from))
      throw new GovernanceError(`There is no day ${entry.from}.`, { place, hint: 'Check the length of that month.' });
  }
}
