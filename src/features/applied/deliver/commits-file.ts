import { readFileSync } from 'node:fs';
import { EXIT, GovernanceError, messageOf } from '../../../base/errors.js';
import { changeBetween, type FileState, stateAfter } from '../../../changes/change.js';
import { parseJson } from '../../../formats/json.js';
import { requireKnownVersion } from '../../../formats/validate.js';
import type { ConventionPlan } from '../plan/plan.js';
import { nameIn } from '../plan/source.js';
import validate from './convention-commits.generated.cjs';
import type { StoredCommits, StoredState } from './convention-commits.schema.js';
import type { ConventionCommits } from './pull-request.js';

// The file that carries commits from the job that ran the scripts to the job with the token. A script could have
// written it, so it holds no options: the second job takes options and sources from its own plan.

const store = (state?: FileState): StoredState | undefined =>
  state && { kind: state.kind, base64: state.bytes.toString('base64') };
const load = (state?: StoredState): FileState | undefined =>
  state && { kind: state.kind, bytes: Buffer.from(state.base64, 'base64') };

const outline = ({ conventions }: ConventionPlan): string[] =>
  conventions.map(
    ({ source, folder }) => nameIn(source, folder) + (source.kind === 'remote' ? ` ${source.commit}` : ''),
  );

export function commitsFileText(plan: ConventionPlan, { start, changed, contents }: ConventionCommits): string {
  const stored: StoredCommits = {
    version: 1,
    start,
    plan: outline(plan),
    changed: changed.map((convention) => plan.conventions.indexOf(convention)),
    commits: contents.map(({ message, changes }) => ({
      message,
      changes: changes.map((change) => ({
        path: change.path,
        before: store(change.before),
        after: store(stateAfter(change)),
      })),
    })),
  };
  return JSON.stringify(stored);
}

/** Throws unless the file was made from this very plan and commit. */
export function readCommitsFile(file: string, plan: ConventionPlan, start: string): ConventionCommits {
  const stored = parse(file);
  if (stored.start !== start || JSON.stringify(stored.plan) !== JSON.stringify(outline(plan))) {
    throw new GovernanceError(
      'The commits were made from another commit, or from other conventions, than this job sees.',
      {
        hint: 'Nothing was pushed. Check out the same commit in both jobs. If a source moved between them, run both again.',
        exitCode: EXIT.failed,
      },
    );
  }
  return {
    start,
    changed: plan.conventions.filter((_, index) => stored.changed.includes(index)),
    contents: stored.commits.map(({ message, changes }) => ({
      message,
      changes: changes.flatMap(({ path, before, after }) => changeBetween(path, load(before), load(after))),
    })),
  };
}

function parse(file: string): StoredCommits {
  const unreadable = (cause: string): GovernanceError =>
    new GovernanceError(`The commits in ${file} cannot be read: ${cause}.`, {
      hint: 'Pass the file that `mode: apply` wrote, unchanged.',
    });
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
    const data: unknown = JSON.parse(text);
    if (validate(data)) return data as StoredCommits;
  } catch (error) {
    throw unreadable(messageOf(error));
  }
  requireKnownVersion(parseJson(text, file), file, 1);
  throw unreadable(`${validate.errors?.[0]?.instancePath || 'it'} ${validate.errors?.[0]?.message ?? 'is not valid'}`);
}
