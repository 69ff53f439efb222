import { unique } from '../base/collections.js';
import { count, truncate } from '../base/words.js';
import { findRule } from '../engine/codes.js';
import { POLICY_RULES } from '../engine/policy-rules.js';
import type { RuleInfo } from '../engine/rule.js';
import { type Finding, isNew, type Severity } from '../findings/finding.js';
import { fingerprintsOf } from '../findings/fingerprint.js';
import type { RepoReport } from '../findings/report.js';
import type { FileIndex } from '../snapshot/file-index.js';

// Code scanning's limits.
const MAX_RESULTS = 25_000;
const MAX_DESCRIPTION_LENGTH = 1024;

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };

export interface SarifContext {
  rules: readonly RuleInfo[];
  files: FileIndex;
}

/**
 * SARIF 2.1.0 as code scanning wants it. That service shows every result whatever its `suppressions` say,
 * so waived findings are left out. Baselined ones stay, or each pull request would seem to fix them.
 */
export function sarifReport(report: Pick<RepoReport, 'findings' | 'unknown'>, context: SarifContext): object {
  const open = report.findings.filter(({ status }) => status !== 'waived');
  const known = [...context.rules, ...POLICY_RULES];
  const ids = unique([...known.flatMap(({ id, codes }) => (codes ? [] : id)), ...open.map(({ rule }) => rule)]);
  const rules = ids.flatMap((id) => findRule(known, id) ?? []);
  const fingerprints = fingerprintsOf(open);
  const indexOfRule = new Map(rules.map(({ id }, index) => [id, index]));
  const results = open.slice(0, MAX_RESULTS).map((finding, index) => ({
    ruleId: finding.rule,
    ruleIndex: indexOfRule.get(finding.rule),
    level: LEVELS[finding.severity],
    message: { text: plainMessage(`${finding.message}. ${finding.fix}`) },
    locations: [{ physicalLocation: locationOf(finding, context.files) }],
    partialFingerprints: { primaryLocationLineHash: `${fingerprints[index] ?? ''}:1` },
    ...(isNew(finding) ? {} : { baselineState: 'unchanged' }),
  }));
  const notices = report.unknown.map(({ rule, reason }) => `${rule} was not checked: ${reason}`);
  if (open.length > MAX_RESULTS)
    notices.push(
      `${count(open.length - MAX_RESULTS, 'finding')}, the least severe, did not fit in code scanning's limit.`,
    );
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'governance', rules: rules.map(describeRule) } },
        invocations: [
          {
            executionSuccessful: true,
            toolExecutionNotifications: notices.map((text) => ({
              level: 'warning',
              message: { text: plainMessage(text) },
            })),
          },
        ],
        results,
      },
    ],
  };
}

// In a SARIF message, brackets make a link and braces a placeholder.
const plainMessage = (text: string): string => text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');

function describeRule({ id, summary, explanation, fix, levels }: RuleInfo): object {
  return {
    id,
    shortDescription: { text: truncate(summary, MAX_DESCRIPTION_LENGTH) },
    fullDescription: { text: truncate(explanation, MAX_DESCRIPTION_LENGTH) },
    help: { text: `${explanation}\n\nFix: ${fix}`, markdown: `${explanation}\n\n**Fix:** ${fix}` },
    defaultConfiguration: { level: levels.standard === 'off' ? 'note' : LEVELS[levels.standard] },
  };
}

/** Every result needs a file and a region, so one about a folder or the repository goes on the nearest file. */
function locationOf({ path = '', line = 1, column = 1, length = 1 }: Finding, files: FileIndex): object {
  const readme = files.filesIn('').find((file) => /^readme/i.test(file.path));
  const anchor = files.hasFolder(path) ? ((path === '' ? readme : undefined) ?? files.filesBelow(path)[0])?.path : path;
  return {
    artifactLocation: { uri: (anchor ?? '.').split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' },
    region: { startLine: line, startColumn: column, endLine: line, endColumn: column + Math.max(1, length) },
  };
}
