import type { Configuration, LintError } from 'markdownlint';
import { lint } from 'markdownlint/sync';
import { getOrCreate, groupBy, isRecord } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { pathMatcher } from '../../base/glob.js';
import { baseName, folderOf, foldersUpFrom, joinPath, resolveInside } from '../../base/paths.js';
import { codesAskedFor } from '../../engine/codes.js';
import type { Problem, RuleContext } from '../../engine/rule.js';
import { parseData } from '../../formats/data.js';
import { IgnoreRules } from '../../formats/gitignore.js';
import { markdownFilesOf } from '../../project/markdown-files.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

/** Without a configuration, only what renders wrongly: reversed and empty links, and table cells that are lost. */
const RENDERING = ['MD011', 'MD042', 'MD056'];
const UNCONFIGURED = withCodes({ default: false }, RENDERING, true);
const CONFIG_NAMES = ['.markdownlint', '.markdownlint-cli2'].flatMap((stem) =>
  ['jsonc', 'json', 'yaml', 'yml', 'cjs', 'mjs'].map((extension) => `${stem}.${extension}`),
);

interface Settings {
  /** Undefined when it takes code to find out. */
  config: Configuration | undefined;
  ignores: string[];
}

/** The rules for single codes share one run. */
const runs = new WeakMap<object, ReturnType<typeof lintAll>>();

export async function lintMarkdown(context: RuleContext<unknown>): Promise<void> {
  const { files, problems, notes } = await getOrCreate(runs, context.project, () => lintAll(context));
  context.examined(files);
  problems.forEach(context.report);
  notes.forEach(context.leftOut);
}

async function lintAll({ project, snapshot, policy, locked }: RuleContext<unknown>) {
  const ignored = new IgnoreRules().add('', locked ? '' : ((await snapshot.text('.markdownlintignore')) ?? ''));
  const files = [...(await markdownFilesOf(project))].filter(([path]) => !ignored.ignores(path));
  const nearest = new Map<string, string | undefined>();
  const groups = groupBy(files, ([path]) => getOrCreate(nearest, folderOf(path), () => configAbove(snapshot, path)));
  const asked = codesAskedFor(policy, 'markdown').map(baseName);
  const linted = { files: 0, problems: [] as Problem[], notes: [] as string[] };
  for (const [file, group] of groups) {
    const settings = file === undefined ? undefined : await readSettings(snapshot, file);
    if (settings && !settings.config)
      linted.notes.push(`${file ?? ''} is code, or extends a package, so only the default rules ran for its files.`);
    const isIgnored = pathMatcher(locked ? [] : (settings?.ignores ?? []));
    const config = withCodes(settings?.config ?? UNCONFIGURED, locked ? [...RENDERING, ...asked] : asked, locked);
    for (const [path, text] of group.filter(([candidate]) => !isIgnored(candidate))) {
      linted.files++;
      const results = lint({ strings: { text }, config, handleRuleFailures: true, noInlineConfig: locked });
      for (const result of results.text ?? []) {
        const byLinter = settings?.config ? result.severity : 'warning';
        const atMost = asked.includes(result.ruleNames[0] ?? '') ? undefined : byLinter;
        linted.problems.push({ ...problemOf(result), path, atMost });
      }
    }
  }
  return linted;
}

/** Turns codes on, last, as a later key wins. Only a lock also overrules the parameters that a code was given. */
function withCodes(config: Configuration, codes: readonly string[], locked: boolean): Configuration {
  const entries = Object.entries(config).filter(([key]) => !codes.includes(key));
  const settingOf = (code: string): unknown => (!locked && isRecord(config[code]) ? config[code] : true);
  return Object.fromEntries([...entries, ...codes.map((code) => [code, settingOf(code)])]) as Configuration;
}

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

function problemOf(error: LintError): Problem {
  const { ruleNames, ruleDescription, ruleInformation, errorDetail, lineNumber, errorRange } = error;
  const message = errorDetail ? `${ruleDescription}: ${errorDetail}` : ruleDescription;
  const code = `markdown/${ruleNames[0] ?? ''}`;
  return { code, line: lineNumber, column: errorRange?.[0], message, subject: message, fix: `See ${ruleInformation}` };
}
