import { groupBy } from '../../../base/collections.js';
import { count, countRepositories, listOf } from '../../../base/words.js';
import {
  PULL_REQUEST_STATES,
  REPAIR_STATUSES,
  type RepairReport,
  type RepairStatus,
  stepsWith,
} from '../repair/repair-report.js';
import type { StoredRepo } from '../review/audit-review.js';

const TITLES: Record<RepairStatus, string> = {
  failed: 'Repairs that failed',
  done: 'Repairs made and read back',
  planned: 'Repairs to make',
  open: 'Repairs waiting in a pull request',
  left: 'Repairs left for you or for later',
};

interface RepairTable {
  title: string;
  header: string[];
  rows: { cells: string[]; url?: string }[];
}

/** One row for each change, with all the repositories that get it. A pull request keeps a row of its own. */
export function repairTables({ steps }: RepairReport, where: (repos: string[]) => string): RepairTable[] {
  return REPAIR_STATUSES.map((status) => {
    const own = steps.filter((step) => step.status === status);
    const alike = groupBy(own, ({ target, summary, reason, url }) =>
      JSON.stringify([summary, reason?.replaceAll(target, ''), url]),
    );
    const explains = own.some(({ reason, url }) => reason ?? url);
    const rows = [...alike.values()].map((same) => {
      const [{ summary, reason, url }] = same;
      const detail = explains ? [reason ?? url ?? ''] : [];
      return { url, cells: [where(same.map(({ target }) => target)), summary, ...detail] };
    });
    return { title: TITLES[status], header: ['Where', 'Repair', ...(explains ? ['Detail'] : [])], rows };
  });
}

/** Those that need someone come first. */
export function pullRequestTable(repos: readonly StoredRepo[]): RepairTable {
  const rows = PULL_REQUEST_STATES.flatMap((state) =>
    repos.flatMap(({ name, maintenance }) =>
      maintenance?.state === state ? { url: maintenance.url, cells: [name, `#${maintenance.number}`, state] } : [],
    ),
  );
  return { title: 'Maintenance pull requests', header: ['Repository', 'Number', 'State'], rows };
}

export function onboardingTable(repos: readonly StoredRepo[], where: (repos: string[]) => string): RepairTable {
  const obstacles = repos.flatMap(({ name, onboarding }) =>
    (onboarding?.obstacles ?? []).map((why) => ({ name, why })),
  );
  const rows = [...groupBy(obstacles, ({ why }) => why)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([why, same]) => ({ cells: [where(same.map(({ name }) => name)), why] }));
  return { title: 'Not ready for onboarding', header: ['Where', 'Reason'], rows };
}

export function repairNotes(report: RepairReport, repos: readonly StoredRepo[]): string[] {
  const newcomers = repos.flatMap(({ onboarding }) => onboarding ?? []);
  const ready = newcomers.filter(({ obstacles }) => obstacles.length === 0).length;
  const { applied, unfinished, deferred = 0, withheld, notes } = report;
  const totals = REPAIR_STATUSES.filter((status) => stepsWith(report, status) > 0).map(
    (status) => `${stepsWith(report, status)} ${status}`,
  );
  const hidden = Object.values(withheld).reduce((sum, amount) => sum + amount, 0);
  return [
    totals.length > 0 ? `Repairs: ${listOf(totals)}.` : unfinished === 0 && 'There is nothing to repair.',
    newcomers.length > 0 && `Ready for onboarding: ${ready} of ${countRepositories(newcomers.length)}.`,
    !applied && 'This was a preview, and nothing was written. `--yes`, or `apply: true`, makes the repairs.',
    stepsWith(report, 'done') > 0 && 'Scores and findings are those from before the repairs.',
    hidden > 0 &&
      `Withheld, as others can read this report: ${count(hidden, 'repair')} in private repositories or of security settings.`,
    unfinished > 0 && `Repairs stopped with ${countRepositories(unfinished)} to go. Run again to go on.`,
    deferred > 0 && `The limit left at least ${countRepositories(deferred)} for later. Run again to go on.`,
    ...notes,
  ].filter((note) => typeof note === 'string');
}
