import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { FILE_MODES } from '../../../src/changes/template/file-rules.js';
import { MemoryRepository, MemoryTemplates, syncInMemory } from './memory.js';
import { manifest, policy } from './samples.js';

const SEED = Number(process.env.SYNC_SEED ?? 4);
const RUNS = Number(process.env.SYNC_RUNS ?? 100);
const PATHS = ['a.yml', 'b.yml', 'ci/c.yml', 'ci/d.yml', 'e.yml'];
const [OPEN, CLOSE] = ['# #region Template: Shared', '# #endregion Template: Shared'];

const path = fc.constantFrom(...PATHS);
const edit = fc.record({
  kind: fc.constant('edit'),
  side: fc.constantFrom('template', 'local'),
  op: fc.constantFrom('insert', 'insert', 'replace', 'replace', 'cut', 'blank', 'create', 'delete', 'rename'),
  path,
  to: path,
  at: fc.nat(20),
});
const sync = fc.record({ kind: fc.constant('sync'), markers: fc.boolean(), crlf: fc.boolean() });
const history = fc.record({
  modes: fc.array(fc.constantFrom(...FILE_MODES, 'merge', 'merge', 'merge'), { minLength: 5, maxLength: 5 }),
  header: fc.boolean(),
  isShared: fc.boolean(),
  steps: fc.array(fc.oneof({ arbitrary: edit, weight: 4 }, sync), { minLength: 8, maxLength: 30 }),
});

/** Both repositories. Every line that anyone writes is unique and says whose it is. */
class World {
  sources = new MemoryTemplates();
  published = this.sources.add('acme/template', {});
  template = {};
  written = 0;

  constructor({ modes, header, isShared }) {
    this.isShared = isShared;
    this.modes = modes;
    this.local = policy({ header });
    for (const each of PATHS.slice(0, 3)) this.edit({ side: 'template', op: 'create', path: each });
  }

  edit({ side, op, path, to, at }) {
    const files = this[side];
    const fresh = () => `${side}-${this.written++}`;
    if (!(path in files)) {
      if (op === 'create') files[path] = [fresh(), OPEN, fresh(), fresh(), CLOSE, fresh(), fresh(), ''].join('\n');
    } else if (op === 'delete' || op === 'rename') {
      if (op === 'rename' && to in files) return;
      if (op === 'rename') files[to] = files[path];
      delete files[path];
    } else {
      const lines = files[path].split('\n');
      const index = at % lines.length;
      const removes = (op === 'replace' || op === 'cut') && !lines[index].startsWith('#');
      files[path] = lines.toSpliced(index, removes ? 1 : 0, ...({ cut: [], blank: [''] }[op] ?? [fresh()])).join('\n');
    }
  }

  release() {
    const files = PATHS.flatMap((src, index) => (src in this.template ? { src, mode: this.modes[index] } : []));
    const gone = Object.fromEntries(PATHS.map((each) => [each, null]));
    this.published.commit({ ...gone, ...this.template, ...manifest({ files }) });
  }

  async sync(markers, take = undefined) {
    const app = Object.assign(new MemoryRepository(), { files: this.local });
    const plan = await syncInMemory(this.sources, app, { markers, take, keepsEdits: !markers && this.isShared });
    this.local = Object.fromEntries(Object.keys(app.files).map((path) => [path, app.read(path)]));
    return plan;
  }

  get localLines() {
    return new Set(Object.values(this.local).flatMap((text) => text.match(/local-\d+/g) ?? []));
  }
}

test('no local line disappears unreported, and a second sync changes nothing', async () => {
  const fates = new Set();
  const holds = fc.asyncProperty(history, async ({ steps, ...settings }) => {
    const world = new World(settings);
    for (const step of [{ kind: 'sync', markers: true }, ...steps, { kind: 'sync', markers: true }]) {
      if (step.kind === 'edit') {
        world.edit(step);
        continue;
      }
      if (step.crlf) for (const each of PATHS) world.local[each] &&= world.local[each].replace(/\r?\n/g, '\r\n');
      world.release();
      const before = world.localLines;
      const { files } = await world.sync(step.markers);
      for (const { fate } of files) fates.add(fate);

      const replaced = files.filter(({ fate }) => fate === 'replaced');
      const calledOut = replaced.flatMap(({ hunks = '' }) => hunks.match(/local-\d+/g) ?? []);
      const after = world.localLines;
      expect([...before].filter((line) => !after.has(line) && !calledOut.includes(line))).toEqual([]);
      expect(replaced.filter(({ locked }) => locked.mode === 'merge' || locked.mode === 'seed')).toEqual([]);
      if (world.isShared && !step.markers) expect(replaced).toEqual([]);
      expect((await world.sync(step.markers)).changes).toEqual([]);

      if (!step.markers) continue;
      await world.sync(true, 'local');
      expect(world.localLines).toEqual(after);
      const rested = await world.sync(true);
      expect([rested.changes, rested.files.filter(({ fate }) => fate !== 'unchanged')]).toEqual([[], []]);
    }
  });
  await fc.assert(holds, { seed: SEED, numRuns: RUNS });
  // The histories must reach the cases that could lose a line.
  expect([...fates]).toEqual(expect.arrayContaining(['conflict', 'merged', 'renamed', 'kept', 'deleted', 'replaced']));
});
