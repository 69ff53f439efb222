import { judge } from '../../src/engine/judge.js';
import type { Rule } from '../../src/engine/rule.js';
import { parseLayer } from '../../src/policy/parse.js';
import { Policy } from '../../src/policy/policy.js';
import { readLinguistMarks } from '../../src/project/linguist.js';
import { Project } from '../../src/project/project.js';
import { OFFLINE_FACTS, type RepositoryFacts } from '../../src/snapshot/facts.js';
import { snapshotOfFiles } from '../../src/snapshot/memory.js';
import type { Files } from './repository.js';

export interface RuleSetup {
  /** The text of a policy file. */
  policy?: string;
  facts?: Partial<RepositoryFacts>;
  now?: string;
}

export function snapshotOf(files: Files) {
  return snapshotOfFiles(
    Object.entries(files).flatMap(([path, spec]) => {
      if (spec === null) return [];
      if (typeof spec === 'string' || Buffer.isBuffer(spec)) return { path, kind: 'file', bytes: Buffer.from(spec) };
      return 'symlink' in spec
        ? { path, kind: 'symlink', bytes: Buffer.from(spec.symlink) }
        : { path, kind: 'executable', bytes: Buffer.from(spec.executable) };
    }),
  );
}

export const projectOf = (files: Files, facts: Partial<RepositoryFacts> = {}) =>
  new Project(snapshotOf(files), { ...OFFLINE_FACTS, ...facts });

/** Runs rules through the real engine on files held in memory, which is quick enough for large tables of cases. */
export async function runRules(
  rules: Rule | readonly Rule[],
  files: Files,
  { policy = '', facts, now = '2026-12-18' }: RuleSetup = {},
) {
  const snapshot = snapshotOf(files);
  return judge([rules].flat(), {
    snapshot,
    facts: { ...OFFLINE_FACTS, ...facts },
    policy: new Policy([await parseLayer(policy, '.github/governance.yml', true)]),
    marks: await readLinguistMarks(snapshot),
    now: new Date(now),
  });
}

/** Each finding as `path` or `path:line`. */
export async function placesOf(...args: Parameters<typeof runRules>) {
  const { findings } = await runRules(...args);
  return findings.map(({ path, line }) => (line === undefined ? path : `${path}:${line}`));
}

/** For rules that judge paths alone. */
export const emptyFiles = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));
