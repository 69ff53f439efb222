import type { PullRequestFacts } from '../../snapshot/facts.js';

/** Branches that a bot or GitHub itself names. */
const MACHINE_BRANCH =
  /^(dependabot|renovate|governance|gh-readonly-queue|changeset-release|copilot|all-contributors)\/|^(release-please--|pre-commit-ci-|revert-\d+-|l10n_|snyk-)/;

export const isNamedByMachine = ({ branch, author }: PullRequestFacts): boolean =>
  MACHINE_BRANCH.test(branch) || (author?.endsWith('[bot]') ?? false);
