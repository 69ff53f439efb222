import { baseName } from '../../../base/paths.js';
import type { CiJob } from '../../../project/automation/ci-job.js';
import { gatesOfName, purposeOfName } from '../../../project/automation/purposes.js';

// What the name of a job, an action or a workflow tells, where its steps cannot be read.

const SUITE =
  /(?<!la|at)test|(?<![a-z])r?specs?(?![a-z])|e2e|end.to.end|cypress|playwright|cucumber|newman|postman|smoke|behat|(?<![a-z])(pact|k6|bdd)(?![a-z])|acceptance|regression|selenium/i;
const CHECK = /spec|lint|rubocop|phpstan|psalm|mypy|analy[sz]|format|fmt|types|check|valid|verif|coverage/i;
const BUILD = /build|bygg|pipeline|(?<![a-z])(ci|cicd|apps?|main)(?![a-z])/i;
/** Only where `test` is an environment or a report is a name with it about something else than running tests. */
const ABOUT_TESTS = /deploy|report|result|upload|publish|comment|notif|(?<![a-z])to.test/i;
/** These judge the pull request or its dependencies, or only report. They may fail on a fork, or by the calendar. */
const CHORE =
  /title|label|checklist|require|renovate|codeql|snyk|trivy|zizmor|scorecard|commit|changelog|semver|semantic|version|branch|licen[sc]e|dependen|dependabot|secur|secret|scan|sonar|sbom|link|checkout$|upload|publish|release|report|result|comment|deploy|preview|review.?app|latest|stale|merge|approve|assign|greet|housekeep|slack|notif|draft|agent|claude|copilot|checkov|tfsec|semgrep|trufflehog|gitleaks|sast|pinned|trello|(?<![a-z])(cla|dco|(?<!(build|ci).)pr(?!.(build|ci)\b)|sha|size)(?![a-z])/i;
const WHOLE_CI = /build|verify|check|review|pull.?request|pipeline|pre.deploy|(?<![a-z])(ci|pr|qa|apps?)(?![a-z])/i;
const BUILD_TOOL = /(maven|gradle|dotnet|node|python|ruby).*(review|verify|(?<![a-z])ci(?![a-z]))/i;
const NARROWER =
  /codeql|dependen|renovate|label|stale|merge|scan|secur|zizmor|trivy|snyk|scorecard|title|semantic|semver|version|housekeep|migrat|assign|slack|notif|draft|sonar|lint|valid|secret|sbom|preview|review.?app|docker|image|helm|terraform|infra|release|publish|agent/i;

const SCANNER = /codeql-action\/(init|analyze)|trivy|anchore|snyk|grype/i;

export const namesScanner = (action: string): boolean => SCANNER.test(action);

/** An action goes by its last part, as its owner's name may hold any word. */
export const namesChore = (name: string): boolean => CHORE.test(baseName(name)) || namesScanner(name);

export const namesCheck = (name: string): boolean =>
  (CHECK.test(baseName(name)) || SUITE.test(baseName(name))) && !namesChore(name);

/** `test-report` only reports, but `test-and-report` tests first. */
export function namesSuite(name: string): boolean {
  const parts = name.split(/(?<![a-z])(?:and|with|then)(?![a-z])|[&+,]/i);
  const end = parts.findIndex((part) => ABOUT_TESTS.test(part) || namesScanner(part));
  return parts.slice(0, end < 0 ? undefined : end).some((part) => SUITE.test(part));
}

export const namesLinter = (name: string): boolean =>
  /lint|reviewdog|format|fixer|style|static|stan\b/i.test(name) && !namesSuite(name);

/** A shared workflow that builds often tests too, whatever else its name tells of. */
export const namesBuild = (name: string): boolean => BUILD.test(name.replace(/review.?app/i, ''));

/** The job that calls a workflow says what the jobs there are for, unless one is named as a chore. */
export const namesOfJob = ({ id, names = [] }: CiJob): string[] =>
  names.length > 0 && names.every(namesChore) ? names : [id, ...names];

/** Such an action prepares nothing for the steps after it. */
export const onlyLooks = (action: string): boolean =>
  (namesScanner(action) || /lint|scan|git-?(leaks|secrets)|dependency-review/i.test(action)) &&
  !/setup|install/.test(action);

export const namesTests = (name: string): boolean =>
  gatesOfName(name).includes('tests') && purposeOfName(name) !== 'e2e' && !/helm/i.test(name);

export const isTestAction = (label: string): boolean => namesTests(baseName(label)) && namesSuite(baseName(label));

/** Whether the unit tests most likely run in one of a job's `unread` actions and workflows. */
export function seemsToHideTests(
  job: string,
  unread: readonly { label: string; name?: string; inputs?: string[] }[],
): boolean {
  const isCi = (label: string): boolean =>
    (label.includes('/workflows/') ? WHOLE_CI : BUILD_TOOL).test(baseName(label)) && !NARROWER.test(baseName(label));
  const isToldOfTests = (input: string): boolean =>
    /^test|[-_]test|[a-z]Test/.test(input) && !/skip|disable|^no/i.test(input);
  return unread.some(
    ({ label, name = '', inputs = [] }) =>
      namesTests(job) ||
      (namesTests(name) && !namesChore(name)) ||
      namesTests(baseName(label)) ||
      isCi(label) ||
      (label.includes('/workflows/') && !NARROWER.test(baseName(label)) && inputs.some(isToldOfTests)),
  );
}
