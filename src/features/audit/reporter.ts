import { describeError, EXIT, type ExitCode, GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import type { OptionValues } from '../../base/options.js';
import { parseRepositoryName, type RepositoryName } from '../../base/repository-name.js';
import { writeResultFile } from '../../base/result-file.js';
import { updateTrackingIssue } from '../../changes/tracking-issue.js';
import { fails, type FindingStanding } from '../../findings/finding.js';
import { mayBePublic, runsInPublic } from '../../github/audience.js';
import { createGitHubClient, type GitHubClient } from '../../github/client.js';
import { ALL_RULES } from '../../rules/reference.js';
import { REPORT_OPTIONS } from './options.js';
import { exitCodeOfRepair } from './repair/repair-report.js';
import { writeBadges } from './report/badges.js';
import { auditAsCsv } from './report/csv.js';
import { auditAsHtml } from './report/dashboard.js';
import { auditAsDigest } from './report/digest.js';
import { auditAsJson } from './report/json.js';
import { readAudit } from './report/stored.js';
import { auditAsMarkdown } from './report/summary.js';
import { titleOf } from './report/wording.js';
import { isPartial, judgedIn, type ReviewedAudit, type StoredAudit, weeklyTrend } from './review/audit-review.js';
import { reviewAudit } from './review/review.js';
import { withholdPrivate } from './review/withhold.js';

/** `token` is for the tracking issue, and for asking whether a repository is public. */
type ReportRequest = OptionValues<typeof REPORT_OPTIONS> & { token?: string };

export const REPORT_FILES = {
  json: auditAsJson,
  csv: auditAsCsv,
  html: (report: ReviewedAudit): string => auditAsHtml(report, ALL_RULES),
  digest: auditAsDigest,
};

type ReportKind = keyof typeof REPORT_FILES | 'badges';

interface Published {
  paths: Partial<Record<ReportKind, string>>;
  issue?: { message: string; url?: string; failed?: true };
  /** The exit code for the report alone, whether or not the issue could be updated. */
  verdict: ExitCode;
  exitCode: ExitCode;
}

/** Turns an audit, or the merged shards of one, into what its readers get. */
export class Reporter {
  private constructor(
    private readonly request: ReportRequest,
    private readonly given: { host: Host; client: GitHubClient; previous?: StoredAudit; repository?: RepositoryName },
    /** Anyone could read this run's log, summary, files and cache. */
    readonly withholds: boolean,
  ) {}

  /** Call it before the audit, so that a mistake in the request costs no budget. */
  static async open(request: ReportRequest, host: Host): Promise<Reporter> {
    const { cwd, env, progress } = host;
    const previous = request.previous === undefined ? undefined : readAudit(request.previous, cwd);
    const repository = request.issue === undefined ? undefined : parseRepositoryName(request.issue);
    if (repository && !request.token)
      throw new GovernanceError('The tracking issue needs a token.', {
        hint: 'Set GITHUB_TOKEN, with `issues: write`.',
      });
    const client = createGitHubClient({ env, token: request.token, progress });
    const withholds = !request['show-private'] && (await runsInPublic(env, client));
    return new Reporter(request, { host, client, previous, repository }, withholds);
  }

  review(audit: StoredAudit, withholds = this.withholds): ReviewedAudit {
    const shown = (whole: StoredAudit): StoredAudit => (withholds ? withholdPrivate(whole) : whole);
    const previous = this.given.previous && shown(this.given.previous);
    return reviewAudit(shown(audit), { mode: this.request.mode, previous, rules: ALL_RULES });
  }

  /** Writes the report to each of `files`, and updates the tracking issue. */
  async publish(report: ReviewedAudit, files: Partial<Record<ReportKind, string>>): Promise<Published> {
    const paths: Published['paths'] = {};
    const { host } = this.given;
    for (const kind of ['json', 'csv', 'html', 'digest'] as const) {
      const path = files[kind];
      if (path !== undefined) paths[kind] = writeResultFile(path, REPORT_FILES[kind](report, host), host);
    }
    if (files.badges !== undefined) paths.badges = writeBadges(report, files.badges, host);
    const issue = await this.#track(report);
    if (issue) host.progress(issue.message);
    const verdict = this.#exitCodeOf(report);
    return { paths, issue, verdict, exitCode: verdict || (issue?.failed ? EXIT.failed : EXIT.passed) };
  }

  /** A weekly review fails only for what regressed. */
  #exitCodeOf(report: ReviewedAudit): ExitCode {
    if (isPartial(report)) return EXIT.couldNotRun;
    if (exitCodeOfRepair(report.repair) !== EXIT.passed) return exitCodeOfRepair(report.repair);
    const worst = report.withheld?.worst;
    const hidden: FindingStanding[] = worst ? [{ status: 'new', severity: worst }] : [];
    const judged = weeklyTrend(report.review)?.regressed ?? [
      ...judgedIn(report).flatMap(({ findings }) => findings),
      ...hidden,
    ];
    return judged.some((finding) => fails(finding, this.request['fail-on'])) ? EXIT.failed : EXIT.passed;
  }

  /** Updates the tracking issue, if one was asked for. A refusal is a result, as the report stands without it. */
  async #track(report: ReviewedAudit): Promise<Published['issue']> {
    const { client, repository } = this.given;
    if (!repository) return undefined;
    const isExposed = !this.withholds && !this.request['show-private'] && (await mayBePublic(client, repository));
    const shown = isExposed ? this.review(report, true) : report;
    try {
      const { outcome, url } = await updateTrackingIssue(client, {
        repository,
        scope: JSON.stringify(['health', shown.review.mode, shown.owners, shown.shard]).toLowerCase(),
        title: titleOf(shown),
        render: (limitBytes) => auditAsMarkdown(shown, limitBytes),
        needsAttention: shown.review.decision === 'apply' || isPartial(shown),
      });
      return { url, message: `Tracking issue: ${outcome}${url === undefined ? '.' : `, ${url}`}` };
    } catch (error) {
      if (!(error instanceof GovernanceError)) throw error;
      const message = `The tracking issue was not updated. ${describeError(error)} ${error.hint ?? ''}`.trim();
      return { message, failed: true };
    }
  }
}
