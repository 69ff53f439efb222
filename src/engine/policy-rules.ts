import { count } from '../base/words.js';
import type { Finding } from '../findings/finding.js';
import { type Policy, selects } from '../policy/policy.js';
import { levels, type RuleInfo } from './rule.js';
import { withStartDate } from './to-finding.js';
import type { WaiverUse } from './waivers.js';

// These judge how the other rules' findings were waived, so the engine applies them after the rest.

export const expiredWaiver: RuleInfo = {
  id: 'policy/expired-waiver',
  summary: 'No waiver is past its expiry date',
  explanation:
    'A waiver works through the day in its `expires`, in UTC. After that its findings count again, and this rule tells why they came back.',
  fix: 'Fix the findings and delete the waiver, or give it a later date.',
  levels: levels('info', 'warning', 'warning'),
};

export const unusedWaiver: RuleInfo = {
  id: 'policy/unused-waiver',
  summary: 'Every waiver covers a finding',
  explanation:
    "A waiver that covers nothing would hide the next real finding. Only the repository's own waivers are judged, and only when their rule ran to the end.",
  fix: 'Delete the waiver.',
  levels: levels('info', 'info', 'warning'),
};

export const POLICY_RULES = [expiredWaiver, unusedWaiver];

/** `completed` are the ids of the rules that ran with nothing unknown. */
export function judgeWaivers(uses: readonly WaiverUse[], policy: Policy, completed: readonly string[]): Finding[] {
  return uses.flatMap(({ waiver, layer, index, expired, matches }) => {
    const ran = completed.some((rule) => selects(waiver.rule, rule));
    if (matches > 0 ? !expired : !(ran && layer.local)) return [];
    const rule = expired ? expiredWaiver : unusedWaiver;
    const { level, errorFrom } = policy.settingFor(rule);
    if (level === 'off') return [];
    const lock = policy.reaches(layer, waiver.rule) ? undefined : policy.lockOf(waiver.rule);
    const subject = `The waiver of \`${waiver.rule}\`${layer.local ? '' : ` in ${layer.origin}`}`;
    const uselessness = lock ? `has no effect: ${lock.origin} locks the rule` : 'covers no finding';
    return {
      rule: rule.id,
      severity: level,
      status: 'new',
      ...(layer.local && layer.placeOf('waivers', index)),
      message: withStartDate(
        expired
          ? `${subject} expired on ${waiver.expires ?? ''} and no longer covers ${count(matches, 'finding')}`
          : `${subject} ${uselessness}`,
        errorFrom,
      ),
      fix: rule.fix,
      identity: JSON.stringify([waiver.rule, waiver.path, ...[waiver.repository, waiver.login].filter(Boolean)]),
    };
  });
}
