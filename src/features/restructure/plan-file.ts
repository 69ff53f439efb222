import { GovernanceError } from '../../base/errors.js';
import { baseName } from '../../base/paths.js';
import { readNamedFile } from '../../base/result-file.js';
import { readableText } from '../../base/text.js';
import { destinationProblem } from '../../changes/destinations.js';
import { parseJson } from '../../formats/json.js';
import { requireKnownVersion, validateData } from '../../formats/validate.js';
import { ARCHIVE_FOLDER, type LayoutChange, type ProposedChange, withId } from './change.js';
import validate from './layout-plan.generated.cjs';
import type { PlanFile, WrittenChange } from './layout-plan.schema.js';

/** The changes of a plan that `review` printed or a person wrote. The edits that they need are always worked out again. */
export function readPlan(path: string, cwd: string): LayoutChange[] {
  const hint = 'Give a file like the output of `governance layout review --format json`.';
  const root = parseJson(readableText(readNamedFile(path, cwd, { noun: 'The plan', hint })), path);
  requireKnownVersion(root, path, 1, 'schemaVersion');
  const ids = new Set<string>();
  return (validateData(root, path, validate) as PlanFile).changes.map((written, index) => {
    const fault = (message: string): GovernanceError =>
      new GovernanceError(message, {
        place: { path, line: root.get('changes', String(index))?.at.line },
        hint: 'Give each change its own id, and paths from the root of the repository.',
      });
    const change = withId(proposalOf(written, fault));
    const id = written.id ?? change.id;
    if (ids.has(id)) throw fault(`Two changes have the id "${id}".`);
    ids.add(id);
    return { ...change, id };
  });
}

function proposalOf(written: WrittenChange, fault: (message: string) => Error): ProposedChange {
  const { op, reason = 'Asked for in a plan file', content = '' } = written;
  const pathOf = (key: 'from' | 'to', fallback?: string): string => {
    const path = written[key]?.replace(/^\.\/|\/$/g, '') ?? fallback;
    if (path === undefined) throw fault(`To ${op}, a change needs "${key}".`);
    const problem = destinationProblem(path);
    if (problem) throw fault(`"${key}" cannot be "${path}": ${problem}.`);
    return path;
  };
  if (op === 'create') return { op, from: null, to: pathOf('to'), content, reason };
  const from = pathOf('from');
  if (op === 'delete') return { op, from, to: null, reason };
  const to = pathOf('to', op === 'archive' ? `${ARCHIVE_FOLDER}/${from}` : undefined);
  const isInto = written.to?.endsWith('/') && !written.from?.endsWith('/');
  return { op, from, to: isInto ? `${to}/${baseName(from)}` : to, reason };
}
