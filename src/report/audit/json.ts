import type { ReviewedAudit } from '../../findings/audit-review.js';
import { jsonText } from '../safe-text.js';

/** In pieces that end with a line, one for each repository, so that a large report is never in memory twice. */
export function* auditAsJson({ repos, ...rest }: ReviewedAudit): Generator<string> {
  yield jsonText(rest).replace(/\n}\n$/, ',\n  "repos": [\n');
  for (const [index, repo] of repos.entries())
    yield `    ${jsonText(repo, 0).trimEnd()}${index < repos.length - 1 ? ',' : ''}\n`;
  yield '  ]\n}\n';
}
