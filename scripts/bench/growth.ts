// npm run bench:growth -- [--size N] [--only TEXT]
// Grows each input format tenfold in several shapes, and exits 1 if the CPU time grows more than twice as fast.
import { parseArgs } from 'node:util';
import { GovernanceError } from '../../src/base/errors.js';
import { projectOf, type Subject } from '../../src/engine/evaluate.js';
import { judge } from '../../src/engine/judge.js';
import { carryCi } from '../../src/features/qa/carry/carry.js';
import { planGates, selectGates } from '../../src/features/qa/plan.js';
import { settingsOf } from '../../src/features/qa/policy-settings.js';
import { fingerprintsOf } from '../../src/findings/fingerprint.js';
import { parseLayer } from '../../src/policy/parse.js';
import { Policy } from '../../src/policy/policy.js';
import { readLinguistMarks } from '../../src/project/linguist.js';
import { AREAS, rulesFor } from '../../src/rules/catalog.js';
import { LINKS_RULES } from '../../src/rules/links/rules.js';
import { OFFLINE_FACTS } from '../../src/snapshot/facts.js';
import { snapshotOfFiles } from '../../src/snapshot/memory.js';
import { type Format, FORMATS, SHAPES } from './growth-inputs.js';

const MOST_RATIO = 20;
/** Shorter times are mostly noise. */
const FLOOR_MS = 5;
const POLICY = `
profile: strict
custom:
  - { id: no-eval, files: 'src/**', forbid: 'eval\\(', in: code }
  - { id: layers, files: 'src/**', imports: { deny: [db] } }`;
const MACHINE = { root: '/repository', tools: '/tools', windows: false, isRunner: true };
const COMMON = { 'package.json': '{"scripts":{"test":"jest"}}', 'src/index.js': '', 'src/index.test.js': '' };

const { values } = parseArgs({ options: { size: { type: 'string', default: '5000' }, only: { type: 'string' } } });
const size = Number(values.size);
const policy = new Policy([await parseLayer(POLICY, 'policy.yml', true)]);

const rows = [];
for (const format of FORMATS) {
  for (const [shape, bodyOf] of Object.entries(SHAPES)) {
    const name = `${format.path}, ${shape}`;
    const [small, large] = [bodyOf(format, size), bodyOf(format, size * 10)];
    if (small === undefined || large === undefined || !new RegExp(values.only ?? '').test(name)) continue;
    const row = { name, small: Infinity, large: Infinity, ratio: Infinity };
    // The first run of a format loads its readers, which would make the small input look slow.
    if (!rows.at(-1)?.name.startsWith(format.path)) await cpuMs(format, small);
    // Compiling and collecting garbage only ever add time, so a high ratio is measured again.
    for (let round = 0; round < 2 && row.ratio > 10; round++) {
      row.small = Math.min(row.small, await cpuMs(format, small));
      row.large = Math.min(row.large, await cpuMs(format, large));
      row.ratio = row.large / Math.max(row.small, FLOOR_MS);
    }
    if (row.ratio > MOST_RATIO) console.error(`Too slow: ${describe(row)}`);
    rows.push(row);
  }
}
rows.sort((a, b) => b.ratio - a.ratio);
console.log([`The worst of ${rows.length} inputs:`, ...rows.slice(0, 8).map(describe)].join('\n'));
if (rows.some(({ ratio }) => ratio > MOST_RATIO)) process.exitCode = 1;

function describe({ name, small, large, ratio }: { name: string; small: number; large: number; ratio: number }) {
  return `${ratio.toFixed(1)}×  ${small.toFixed(0)} ms to ${large.toFixed(0)} ms  ${name}`;
}

/** Of the rules of `check`, the link rules and the planning of `qa`. */
async function cpuMs({ path, head = '', tail = '', beside }: Format, body: string): Promise<number> {
  const files = Object.entries({ ...COMMON, ...beside, [path]: head + body + tail });
  const snapshot = snapshotOfFiles(
    files.map(([name, text]) => ({ path: name, kind: 'file', bytes: Buffer.from(text) })),
  );
  const start = process.cpuUsage();
  const marks = await readLinguistMarks(snapshot);
  const subject: Subject = { snapshot, facts: OFFLINE_FACTS, policy, marks, now: new Date() };
  const project = projectOf(subject);
  const rules = [...(await rulesFor(AREAS, policy, project)), ...LINKS_RULES];
  fingerprintsOf((await judge(rules, subject)).findings);
  const { settings } = settingsOf({ policy, marks });
  try {
    await carryCi(project, settings);
    await planGates(project, { settings, machine: MACHINE, folder: '', gates: selectGates([], []) });
  } catch (error) {
    if (!(error instanceof GovernanceError)) throw error;
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
