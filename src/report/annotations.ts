import { onePerCause } from '../findings/causes.js';
import { type Finding, isNew, SEVERITIES } from '../findings/finding.js';

// GitHub keeps 10 of each level per step and 50 per job. Five notices leave room for a job with two such steps.
const LIMITS = { error: 10, warning: 10, info: 5 } as const;
const LEVELS = { error: 'error', warning: 'warning', info: 'notice' } as const;

/** Annotations for new findings, and how many got none. Every rule gets one before any rule gets a second. */
export function annotationsOf(findings: readonly Finding[]): { annotations: Annotation[]; omitted: number } {
  const open = onePerCause(findings.filter(isNew));
  const chosen = SEVERITIES.flatMap((severity) => {
    const seen = new Map<string, number>();
    const ranked = open
      .filter((finding) => finding.severity === severity)
      .map((finding) => {
        const turn = seen.get(finding.rule) ?? 0;
        seen.set(finding.rule, turn + 1);
        return { finding, turn };
      });
    return ranked.sort((a, b) => a.turn - b.turn).slice(0, LIMITS[severity]);
  });
  const annotations = chosen.map(({ finding: { severity, rule, message, fix, path, line, column } }) => {
    return { level: LEVELS[severity], title: rule, message: `${message}\nFix: ${fix}`, path, line, column };
  });
  return { annotations, omitted: open.length - annotations.length };
}

export interface Annotation {
  level: 'error' | 'warning' | 'notice';
  message: string;
  title?: string;
  /** Relative to the repository's root. */
  path?: string;
  line?: number;
  column?: number;
}
