import { groupBy } from '../../base/collections.js';
import { baseName, folderOf, resolveInside } from '../../base/paths.js';
import type { Unit } from '../unit.js';
import { attributeOf, MODULE_BLOCK, withoutComments } from './syntax.js';
import { TEST_FILE } from './test-files.js';

export interface Module {
  /** From the unit's folder. */
  folder: string;
  /** Another module of the repository calls it. */
  isCalled: boolean;
  /** Its own text, and that of the local modules that it calls. */
  text: string;
  /** The sources of the modules that it and those fetch. */
  fetched: string[];
  /** The text of each test file. */
  tests: string[];
}

/** Each folder that has `.tf` files. */
export async function modulesOf(unit: Unit): Promise<Module[]> {
  const { files } = unit;
  const read = async (...paths: string[]): Promise<string> => withoutComments(await unit.text(...paths));
  const ownerOf = (test: string): string =>
    baseName(folderOf(test)) === 'tests' ? folderOf(folderOf(test)) : folderOf(test);
  const tests = groupBy(
    files.filter((path) => TEST_FILE.test(path)),
    ownerOf,
  );
  // Terraform below a folder of tests sets those up.
  const code = groupBy(
    files.filter((path) => path.endsWith('.tf') && !/(^|\/)(\.|tests?\/)/.test(path)),
    folderOf,
  );
  const own = new Map(
    await Promise.all(
      [...code].map(async ([folder, paths]) => {
        const text = await read(...paths);
        const sources = [...text.matchAll(MODULE_BLOCK)].flatMap(([, body = '']) => attributeOf(body, 'source') ?? []);
        const calls = sources.flatMap((source) =>
          source.startsWith('.') ? (resolveInside(folder, source) ?? []) : [],
        );
        return [folder, { text, calls, fetched: sources.filter((source) => !source.startsWith('.')) }] as const;
      }),
    ),
  );
  const called = new Set([...own.values()].flatMap(({ calls }) => calls));
  return Promise.all(
    [...own.keys()].map(async (folder) => {
      const reached = new Set([folder]);
      for (const each of reached) for (const next of own.get(each)?.calls ?? []) reached.add(next);
      const parts = [...reached].flatMap((each) => own.get(each) ?? []);
      return {
        folder,
        isCalled: called.has(folder),
        text: parts.map(({ text }) => text).join('\n'),
        fetched: parts.flatMap(({ fetched }) => fetched),
        tests: await Promise.all((tests.get(folder) ?? []).map((path) => read(path))),
      };
    }),
  );
}
