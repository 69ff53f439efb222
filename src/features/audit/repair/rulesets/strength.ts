import { isRecord } from '../../../../base/collections.js';
import type { RulesetPolicy } from '../../../../policy/sections/health.js';

export type RulesetRule = RulesetPolicy['rules'][number];

/** The parameters that list things to wait for, each with the key that names an item. */
export const NAMED_BY: Record<string, string> = { required_status_checks: 'context', code_scanning_tools: 'tool' };

/** From the value that asks least to the one that asks most. */
const SCALES: Record<string, unknown[]> = {
  alerts_threshold: ['none', 'errors', 'errors_and_warnings', 'all'],
  security_alerts_threshold: ['none', 'critical', 'high_or_higher', 'medium_or_higher', 'all'],
  do_not_enforce_on_create: [true, false],
  update_allows_fetch_and_merge: [true, false],
};

export const itemsOf = (list: unknown): Record<string, unknown>[] => (Array.isArray(list) ? list.filter(isRecord) : []);

/** The value of a parameter that asks for all that both do. Where that cannot be told, it is the present one. */
export function stronger(key: string, now: unknown, declared: unknown): unknown {
  const scale = SCALES[key] ?? (/^(require|dismiss|strict)/.test(key) ? [false, true] : []);
  if (now === undefined || now === null) return declared === true && scale[0] === true ? now : declared;
  if (scale.includes(now) && scale.includes(declared))
    return scale.indexOf(declared) > scale.indexOf(now) ? declared : now;
  if (key === 'required_approving_review_count') return Math.max(Number(now), Number(declared));
  if (key === 'allowed_merge_methods' && Array.isArray(now) && Array.isArray(declared)) {
    const common = now.filter((method) => declared.includes(method));
    return common.length > 0 ? common : now;
  }
  const name = NAMED_BY[key];
  return name === undefined ? now : joinItems(itemsOf(now), itemsOf(declared), name);
}

function joinItems(now: Record<string, unknown>[], declared: Record<string, unknown>[], name: string): unknown[] {
  const raised = now.map((item) => {
    const twin = Object.entries(declared.find((other) => other[name] === item[name]) ?? {});
    return { ...item, ...Object.fromEntries(twin.map(([key, value]) => [key, stronger(key, item[key], value)])) };
  });
  return [...raised, ...declared.filter((item) => !now.some((other) => other[name] === item[name]))];
}
