import { groupBy } from '../../../base/collections.js';
import { type Host, serverUrl } from '../../../base/host.js';
import { count, countRepositories, listOf, truncate } from '../../../base/words.js';
import * as md from '../../../report/markdown.js';
import { isPartial, type ReviewedAudit, scoreChange, unreadIn } from '../review/audit-review.js';
import { auditHeadline, maintenanceTotals, signed, titleOf } from './wording.js';

/** Discord's limit, which is the lowest of the usual chats. */
const LIMIT_BYTES = 2000;
const MOST_NAMED = 3;
const MAX_TEXT = 160;

/** A few lines for a chat. It has no table, heading or HTML, and mentions nobody. */
export function auditAsDigest(audit: ReviewedAudit, { env }: Pick<Host, 'env'>): string {
  const { trend, actions, rationale } = audit.review;
  const { withheld, repos } = audit;
  const fell = repos
    .map((repo) => ({ name: repo.name, change: scoreChange(repo, trend) ?? 0 }))
    .filter(({ change }) => change < 0)
    .sort((a, b) => a.change - b.change)
    .map(({ name, change }) => `\`${name}\` (${signed(change)})`);
  const requests = maintenanceTotals(repos).map(({ state, amount }) => `${amount} ${state}`);
  const facts = [
    isPartial(audit) &&
      `The report is partial: ${count(unreadIn(audit), 'repository or owner was', 'repositories or owners were')} not read.`,
    trend &&
      `${count(trend.regressed.length, 'finding')} regressed${inRepositories(trend.regressed)}, and ${trend.recovered.length} recovered.`,
    trend?.revealed.length &&
      `Repairs brought ${count(trend.revealed.length, 'new finding')} to light${inRepositories(trend.revealed)}.`,
    fell.length > 0 && `Scores fell in ${listOf(fell, { limit: MOST_NAMED })}.`,
    requests.length > 0 && `Maintenance pull requests: ${listOf(requests)}.`,
    withheld?.repos && `Not included, as they are private: ${countRepositories(withheld.repos)}.`,
  ].filter((fact) => typeof fact === 'string');
  const due = actions.filter(({ decision }) => decision === 'apply').slice(0, MOST_NAMED);
  const run = env.GITHUB_RUN_ID && `${serverUrl(env)}/${env.GITHUB_REPOSITORY ?? ''}/actions/runs/${env.GITHUB_RUN_ID}`;
  const lines = [...facts, ...due.map(({ priority, title }) => `${priority}: ${truncate(title, MAX_TEXT)}`)];
  return md.fitWithin(LIMIT_BYTES, lines.length, (shown) =>
    md.blocks(
      `**${md.text(truncate(titleOf(audit), MAX_TEXT))}**\n${md.text(auditHeadline(audit))}`,
      md.bullets(lines.slice(0, shown).map(md.prose)),
      due.length === 0 && md.text(rationale),
      run?.startsWith('http') && md.link('The full report', run),
    ),
  );
}

const inRepositories = (findings: readonly { repo: string }[]): string =>
  findings.length > 0 ? ` in ${countRepositories(groupBy(findings, ({ repo }) => repo).size)}` : '';
