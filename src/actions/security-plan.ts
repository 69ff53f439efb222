import { EXIT } from '../base/errors.js';
import type { Env } from '../base/host.js';
import { option } from '../base/options.js';
import { parseRepositoryName } from '../base/repository-name.js';
import { analysesOf } from '../features/security/languages.js';
import { planScans, type ScanContext, type ScanDecision, SCANS, scansSummary } from '../features/security/plan.js';
import { createGitHubClient } from '../github/client.js';
import { Project } from '../project/project.js';
import { defineAction, output } from './action.js';
import type { EventPayload } from './event.js';
import { tokenInput } from './inputs.js';
import { openWorkspace } from './workspace.js';

export const action = defineAction({
  description: 'Decides which security scans can run on the checkout, and says why the others cannot.',
  inputs: {
    codeql: option.toggle('Whether CodeQL is wanted', true),
    gitleaks: option.toggle('Whether Gitleaks is wanted', true),
    trufflehog: option.toggle('Whether TruffleHog is wanted', true),
    'dependency-review': option.toggle('Whether dependency review is wanted', true),
    sarif: option.toggle("Whether the policy's findings are wanted in code scanning", true),
    languages: option.list('NAMES', "CodeQL's languages (default: those that are detected)"),
    'has-gitleaks-license': option.flag('Not used: Gitleaks runs without a key'),
    token: tokenInput('Asks which features the repository has, which takes `security-events: read`'),
  },
  outputs: {
    scans: output('The scans to run, as a JSON list of the names of their inputs', '[]'),
    matrix: output("A matrix as JSON, whose jobs each have CodeQL's `language` and `build-mode`"),
  },
  async run({ inputs, host }) {
    const { env, progress } = host;
    const { checkout, event } = await openWorkspace('.', host);
    // Without the policy's `ignore`: a pull request must not take its own files out of the scan.
    const analyses = analysesOf(new Project(checkout.snapshot, checkout.facts), inputs.languages);
    const situation = { ...situationOf(event, env), analyses };
    const decisions = await planScans(inputs, situation, createGitHubClient({ env, token: inputs.token, progress }));
    const withStatus = (wanted: ScanDecision['status']): ScanDecision[] =>
      decisions.filter(({ status }) => status === wanted);
    return {
      exitCode: EXIT.passed,
      summary: scansSummary(decisions, analyses),
      annotations: withStatus('ruled-out').map(({ scan, reason }) => ({
        level: 'notice',
        title: `${SCANS[scan]} did not run`,
        message: reason,
      })),
      outputs: {
        scans: JSON.stringify(withStatus('runs').map(({ scan }) => scan)),
        matrix: JSON.stringify({ include: analyses }),
      },
    };
  },
});

function situationOf(payload: EventPayload, env: Env): Omit<ScanContext, 'analyses'> {
  const { pull_request: pull, merge_group: group } = payload;
  const isFork = pull !== undefined && pull.head.repo?.full_name !== env.GITHUB_REPOSITORY;
  return {
    repository: parseRepositoryName(env.GITHUB_REPOSITORY ?? ''),
    event: env.GITHUB_EVENT_NAME ?? '',
    range: pull
      ? { base: pull.base.sha, head: pull.head.sha }
      : group && { base: group.base_sha, head: group.head_sha },
    outsider: isFork ? 'a fork' : env.GITHUB_ACTOR === 'dependabot[bot]' ? 'Dependabot' : undefined,
  };
}
