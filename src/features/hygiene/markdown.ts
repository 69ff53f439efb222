import type { Configuration } from 'markdownlint';
import { lint } from 'markdownlint/sync';
import { getOrCreate, groupBy, isRecord } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { pathMatcher } from '../../base/glob.js';
import { folderOf, foldersUpFrom, joinPath, resolveInside } from '../../base/paths.js';
import { parseData } from '../../formats/data.js';
import { IgnoreRules } from '../../formats/gitignore.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { type Linter, markdownFilesOf, type Problem } from './linter.js';

/** Without a configuration, only what renders wrongly: reversed and empty links, and table cells that are lost. */
const UNCONFIGURED: Configuration = { default: false, MD011: true, MD042: true, MD056: true };
const CONFIG_NAMES = ['.markdownlint', '.markdownlint-cli2'].flatMap((stem) =>
  ['jsonc', 'json', 'yaml', 'yml', 'cjs', 'mjs'].map((extension) => `${stem}.${extension}`),
);

interface Settings {
  /** Undefined when it takes code to find out. */
  config: Configuration | undefined;
  ignores: string[];
}

export const lintMarkdown: Linter = async ({ project }) => {
  const { snapshot } = project;
  const ignored = new IgnoreRules().add('', (await snapshot.text('.markdownlintignore')) ?? '');
  const files = [...(await markdownFilesOf(project))].filter(([path]) => !ignored.ignores(path));
  const nearest = new Map<string, string | undefined>();
  const groups = groupBy(files, ([path]) => getOrCreate(nearest, folderOf(path), () => configAbove(snapshot, path)));
  const linted = { files: 0, problems: [] as Problem[], notes: [] as string[] };
  for (const [file, group] of groups) {
    const settings = file === undefined ? undefined : await readSettings(snapshot, file);
    if (settings && !settings.config)
      linted.notes.push(`${file ?? ''} is code, or extends a package, so only the default rules ran for its files.`);
    const isIgnored = pathMatcher(settings?.ignores ?? []);
    for (const [path, text] of group.filter(([candidate]) => !isIgnored(candidate))) {
      linted.files++;
      linted.problems.push(...problemsIn(path, text, settings?.config));
    }
  }
  return linted;
};

function configAbove(snapshot: Snapshot, path: string): string | undefined {
  return foldersUpFrom(folderOf(path))
    .flatMap((folder) => CONFIG_NAMES.map((name) => joinPath(folder, name)))
    .find((candidate) => snapshot.has(candidate));
}

async function readSettings(snapshot: Snapshot, path: string): Promise<Settings> {
  const folder = folderOf(path);
  const cli2 = CONFIG_NAMES.map((name) => joinPath(folder, name)).find(
    (candidate) => /-cli2\.(jsonc?|ya?ml)$/.test(candidate) && snapshot.has(candidate),
  );
  const options = cli2 === undefined ? {} : await readMap(snapshot, cli2);
  const globs = Array.isArray(options.ignores) ? options.ignores.map(String) : [];
  const ignores = globs.map((glob) => joinPath(folder, glob.replace(/^\.\//, '')));
  if (/\.[cm]js$/.test(path)) return { config: undefined, ignores };
  const written = path === cli2 ? options.config : await readMap(snapshot, path);
  return { config: await withExtended(snapshot, isRecord(written) ? written : {}, [path]), ignores };
}

async function withExtended(
  snapshot: Snapshot,
  { extends: parent, ...own }: Record<string, unknown>,
  chain: [string, ...string[]],
): Promise<Configuration | undefined> {
  if (typeof parent !== 'string') return own;
  const path = resolveInside(folderOf(chain[0]), parent);
  if (path === undefined || !snapshot.has(path) || /\.[cm]?js$/.test(path)) return undefined;
  if (chain.includes(path))
    throw new GovernanceError('It extends itself.', { place: { path }, hint: 'Remove one `extends`.' });
  const inherited = await withExtended(snapshot, await readMap(snapshot, path), [path, ...chain]);
  return inherited && { ...inherited, ...own };
}

async function readMap(snapshot: Snapshot, path: string): Promise<Record<string, unknown>> {
  const value = (await parseData((await snapshot.text(path)) ?? '', path)).toJSON();
  return isRecord(value) ? value : {};
}

function problemsIn(path: string, text: string, config: Configuration | undefined): Problem[] {
  const { text: results = [] } = lint({ strings: { text }, config: config ?? UNCONFIGURED, handleRuleFailures: true });
  return results.map(
    ({ ruleNames, ruleDescription, ruleInformation, errorDetail, lineNumber, errorRange, severity }) => ({
      rule: `markdown/${ruleNames[0] ?? ''}`,
      severity: config ? severity : 'warning',
      path,
      line: lineNumber,
      column: errorRange?.[0],
      message: errorDetail ? `${ruleDescription}: ${errorDetail}` : ruleDescription,
      fix: `See ${ruleInformation}`,
    }),
  );
}
