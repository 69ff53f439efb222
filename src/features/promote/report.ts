import type { ExitCode } from '../../base/errors.js';
import { count, listOf } from '../../base/words.js';
import type { Delivery } from '../../changes/delivery.js';
import { deliveryMarkdown, deliveryText } from '../../changes/delivery-report.js';
import { previewChanges, summarizeChanges } from '../../changes/preview.js';
import * as md from '../../report/markdown.js';
import { visible } from '../../report/safe-text.js';
import { columns, type Style } from '../../report/style.js';
import { asList } from '../../rules/custom/scope.js';
import type { GatheredBreaches } from './gather.js';
import { changeOf, LEDGER_PATH } from './ledger.js';
import type { PromotionPlan } from './plan.js';
import type { Breach } from './promotion-ledger.schema.js';
import type { PromotionProgress } from './standings.js';

export interface PromoteRun {
  plan: PromotionPlan;
  gathered: GatheredBreaches;
  dryRun: boolean;
  delivery?: Delivery;
  exitCode: ExitCode;
}

const MOST_BREACHES_SHOWN = 20;
const NO_RULE = 'no rule';

export const dueRules = ({ standings }: PromotionPlan): string[] =>
  standings.filter(({ due }) => due).map(({ rule }) => rule);

/** The title and the body of the pull request. */
export function proposalText(plan: PromotionPlan): { title: string; body: string } {
  const [first, ...others] = dueRules(plan);
  if (first === undefined) {
    return {
      title: 'chore: record the pull requests that broke advisory rules',
      body: md.blocks(
        `No rule is raised. This saves counts in ${md.code(LEDGER_PATH)} before they pass out of the history that is read.`,
        evidenceMarkdown(plan),
      ),
    };
  }
  const rules = others.length > 0 ? count(others.length + 1, 'rule') : first;
  const isAdding = plan.standings.every(({ due, declaration }) => !due || declaration);
  return {
    title: isAdding ? `chore: add ${rules} from review complaints` : `chore: raise ${rules} to error`,
    body: md.blocks(
      `An advisory rule that is broken, or a complaint that is made, in ${count(plan.threshold, 'pull request')} is proposed as an error. Once this is merged, a new finding fails the check.`,
      'To keep a rule advisory, list it under `promotion.exclude` in the policy. Closing this request declines it until there is new evidence.',
      ...debtOf(plan),
      evidenceMarkdown(plan),
    ),
  };
}

const debtOf = ({ baselined, locked }: PromotionPlan): string[] => [
  ...(baselined > 0 ? [`The baseline takes in ${count(baselined, 'finding')} of today.`] : []),
  ...(locked > 0 ? [`${count(locked, 'finding')} of locked rules cannot be baselined, and must be fixed.`] : []),
];

function evidenceMarkdown({ standings, threshold }: PromotionPlan): string {
  const row = (breach: Breach): string[] => [
    breach.pullRequest === undefined ? md.code(changeOf(breach)) : changeOf(breach),
    breach.source,
    md.prose(breach.note ?? ''),
  ];
  const section = ({ rule, level, breaches, declaration }: PromotionProgress): string =>
    md.blocks(
      `### ${md.code(rule)}: ${declaration ? NO_RULE : level} → error`,
      declaration?.forbid &&
        `It forbids ${md.code(declaration.forbid)} in ${listOf(asList(declaration.files).map((glob) => md.code(glob)))}.`,
      md.table(['Pull request', 'Seen in', 'Evidence'], breaches.slice(-MOST_BREACHES_SHOWN).map(row)),
      breaches.length > MOST_BREACHES_SHOWN && `The ledger has all ${breaches.length}.`,
    );
  const waiting = standings
    .filter(({ due }) => !due)
    .map(({ rule, breaches }) => `${md.code(rule)}: ${breaches.length} of ${threshold}`);
  return md.blocks(
    ...standings.filter(({ due }) => due).map(section),
    waiting.length > 0 && '### Below the threshold',
    md.bullets(waiting),
  );
}

const headline = ({ gathered, plan }: PromoteRun): string =>
  `Judged ${count(gathered.judged, 'merged pull request')}. ${count(dueRules(plan).length, 'rule')} reached the threshold of ${plan.threshold}.`;

export const promoteSummary = (run: PromoteRun): string =>
  md.blocks(
    headline(run),
    run.dryRun && 'This is a dry run: nothing was written.',
    run.delivery && deliveryMarkdown(run.delivery),
    evidenceMarkdown(run.plan),
    md.bullets(run.gathered.notes.map(md.prose)),
  );

export function promoteText(run: PromoteRun, style: Style): string {
  const { plan, gathered, delivery, dryRun } = run;
  const rows = plan.standings.map(({ rule, level, breaches, due, declaration }) =>
    [
      rule,
      `${declaration ? NO_RULE : level}${due ? ' → error' : ''}`,
      `${breaches.length} of ${plan.threshold}`,
      listOf(breaches.map(changeOf), { limit: MOST_BREACHES_SHOWN }),
    ].map(visible),
  );
  const written =
    plan.changes.length > 0
      ? `Wrote ${listOf(plan.changes.map(({ path }) => path))}, uncommitted.`
      : 'Nothing to change.';
  return [
    headline(run),
    columns(rows),
    [...debtOf(plan), ...gathered.notes].map(visible).join('\n'),
    dryRun && previewChanges(plan.changes, style),
    delivery && deliveryText(delivery),
    dryRun ? 'This is a dry run: nothing was written.' : !delivery && written,
  ]
    .flatMap((block) => (block ? block.trimEnd() : []))
    .join('\n\n');
}

export const promoteJson = ({ plan, gathered, dryRun, delivery }: PromoteRun): object => ({
  schemaVersion: 1,
  dryRun,
  threshold: plan.threshold,
  judged: gathered.judged,
  promoted: dueRules(plan),
  rules: plan.standings,
  baselined: plan.baselined,
  files: delivery?.files ?? summarizeChanges(plan.changes),
  notes: gathered.notes,
  delivery,
});
