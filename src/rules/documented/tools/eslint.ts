import { folderOf, isInside, resolveInside } from '../../../base/paths.js';
import { SourceText } from '../../../base/source-text.js';
import { findRegions, readRegion, regionLines } from '../../../changes/template/regions.js';
import { importsIn } from '../../../formats/code/imports.js';
import { isWrittenIn } from '../../../formats/code/languages.js';
import { blankComments } from '../../../formats/code/spans.js';
import { detectionOf } from '../../../project/detection.js';
import { importResolverOf, scriptAt } from '../../../project/import-targets.js';
import type { Project } from '../../../project/project.js';
import type { Package } from '../../../stacks/package.js';
import { asList } from '../../custom/scope.js';
import { firstInEachFolder } from './data-settings.js';
import { type Demand, type Demands } from './demands.js';
import { bare, entryLines, levelLine, type NamingRule, namingRulesOf, PLUGIN, ruleLines } from './eslint-entry.js';
import { reviewEslintrc } from './eslintrc.js';
import { REGION } from './marks.js';
import { bracketsAt, codeOf, exportedLiteral, literalsIn, withLastItem } from './script-settings.js';
import {
  type Disagreement,
  type FileReview,
  LEFTOVER,
  sayWhatIsUncovered,
  settingsFiles,
  textAt,
  type ToolContext,
} from './tool.js';

const NEW_FILE = 'eslint.config.mjs';
/** In the order in which ESLint looks for them. */
const OLDER_NAMES = [
  /^\.eslintrc\.c?js$/,
  /^\.eslintrc\.ya?ml$/,
  /^\.eslintrc\.json$/,
  /^\.eslintrc$/,
  /^package\.json$/,
];
const RIVALS = /^(biome\.jsonc?|\.oxlintrc.*|oxlint\.config\..*|deno\.jsonc?|tslint\.json)$/;
/** An array, or a helper that takes entries. */
const ENTRIES = /^(?:(?:defineConfig|[\w$]+\.config)\(\s*\[|(?:defineConfig|[\w$]+\.config|withNuxt)\(|\[)/;
const FOR_TYPESCRIPT = `import tseslint from 'typescript-eslint';

export default [
  { files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser: tseslint.parser } },
];
`;

export async function reviewEslint(context: ToolContext, demands: Demands): Promise<FileReview[]> {
  const { project, leftOut } = context;
  const rules = namingRulesOf(demands);
  const paths = settingsFiles(project, /^eslint\.config\.[cm]?[jt]s$/);
  // ESLint reads no older file below a newer one, so a new file would turn the older ones off.
  const older = (await firstInEachFolder(project, OLDER_NAMES, 'eslintConfig')).filter(
    (path) => !paths.some((newer) => isInside(path, folderOf(newer))),
  );
  if (rules.length > 0) sayWhatIsUncovered(context, 'ESLint', 'node', [...paths, ...older]);
  const [rival] = settingsFiles(project, RIVALS);
  const hasNone = rules.length > 0 && paths.length + older.length === 0;
  if (hasNone && rival)
    leftOut(`no settings are derived for the linter that ${rival} sets up, and ESLint has no settings file`);
  const hasTypeScript = project.ownFiles.some(({ path }) => isWrittenIn(path, 'typescript') && !path.endsWith('.d.ts'));
  const resolve = await importResolverOf(project);
  const { packages: workspace } = await detectionOf(project);
  const reviews = (hasNone && !rival ? [NEW_FILE] : paths).map(async (path): Promise<FileReview> => {
    const text = await textAt(project, path);
    const imports = importsIn(text, path);
    const imported = imports.map(({ specifier }) => specifier);
    const bases = imports.map((each) => resolve(path, each) ?? inWorkspace(project, workspace, each.specifier));
    // ESLint refuses a second plugin of one name, so a file that builds on another gets no entry.
    const own = paths.some((other) => other !== path && bases.includes(other)) ? [] : rules;
    const readsOnlyJavaScript = imported.every((name) => /^(@eslint\/js|eslint\/config|globals)$/.test(name));
    if (own.length > 0 && hasTypeScript && text !== '' && readsOnlyJavaScript)
      leftOut(`${path} has no parser for TypeScript, so ESLint checks names only in JavaScript`);
    const packages = hasTypeScript ? 'eslint and typescript-eslint' : 'eslint';
    return {
      ...{ tool: 'ESLint', path },
      disagreements: [...missingRules(text, path, own), ...contradictions(text, demands)],
      edit: (current) => withEntry(current || (hasTypeScript ? FOR_TYPESCRIPT : 'export default [];\n'), path, own),
      byHand: `Put the lines \`${regionLines(path, REGION, []).join('` and `')}\` at the end of its list of entries, which may be \`[...shared()]\`, and run \`governance fix\`.`,
      next: paths.length === 0 ? `ESLint had no settings; install ${packages}, and run \`eslint .\` in CI.` : undefined,
    };
  });
  const olderReviews = (await reviewEslintrc(context, older, rules)).map(async (review) => {
    const text = await textAt(project, review.path);
    // Only braces show which settings are for some files.
    const own = /^\s*\{/.test(text) || review.path.endsWith('js') ? contradictions(text, demands) : [];
    return { ...review, disagreements: [...review.disagreements, ...own] };
  });
  return Promise.all([...reviews, ...olderReviews]);
}

/** The file that a specifier means in one of the repository's own packages. */
function inWorkspace({ snapshot }: Project, packages: readonly Package[], specifier: string): string | undefined {
  const home = packages.find(({ name }) => name && `${specifier}/`.startsWith(`${name}/`));
  if (!home) return undefined;
  const below = `.${specifier.slice(home.name?.length)}`;
  const exported =
    home.data?.get('exports', below) ??
    (below === '.' ? (home.data?.get('exports') ?? home.data?.get('main')) : undefined);
  const path = resolveInside(
    home.folder,
    exported?.text ?? (exported?.get('import') ?? exported?.get('default'))?.text ?? below,
  );
  return path === undefined ? undefined : scriptAt(snapshot, path);
}

function missingRules(text: string, path: string, rules: readonly NamingRule[]): Disagreement[] {
  const region = findRegions(text.split('\n'), path).find(({ name }) => name === REGION);
  const body = bare(readRegion(text, path, REGION) ?? '');
  const [line, quote] = [region && region.start + 1, literalsIn(text)];
  if (body === bare(rules.length > 0 ? entryLines(rules, quote, '').join('\n') : '')) return [];
  const missing = rules.filter((rule) =>
    [ruleLines(rule, quote).join('\n'), levelLine(rule, quote)].some((part) => !body.includes(bare(part))),
  );
  if (missing.length === 0) return [{ ...LEFTOVER, line }];
  return missing.map(({ name, demand }) => ({
    seen: body.includes(`${PLUGIN}/${name}`)
      ? `has another \`${PLUGIN}/${name}\``
      : `has no rule \`${PLUGIN}/${name}\``,
    ...{ demand, line },
  }));
}

/** A region that exists stays where it is. */
function withEntry(text: string, path: string, rules: readonly NamingRule[]): string | undefined {
  const quote = literalsIn(text);
  const lines = text.split('\n');
  const region = findRegions(lines, path).find(({ name }) => name === REGION);
  if (!region && rules.length === 0) return text;
  if (!region) {
    const entries = exportedLiteral(codeOf(text), ENTRIES);
    return (
      entries && withLastItem(text, entries, (comma) => regionLines(path, REGION, entryLines(rules, quote, comma)))
    );
  }
  const [before, after] = [lines.slice(0, region.start).join('\n'), lines.slice(region.end + 1).join('\n')];
  const [codeBefore, codeAfter] = [codeOf(before).trimEnd(), codeOf(after)];
  const next = codeAfter.trimStart().charAt(0);
  const isSeparated = /[[(,]$/.test(codeBefore);
  if (rules.length === 0) {
    // Two commas would leave a hole in the list.
    const spare = isSeparated && next === ',' ? codeAfter.indexOf(',') : -1;
    return `${before}\n${spare < 0 ? after : after.slice(0, spare) + after.slice(spare + 1)}`;
  }
  // Markers that a person placed may stand outside every list, or after an entry that has no comma.
  if (codeBefore.split(/[[(]/).length <= codeBefore.split(/[\])]/).length) return undefined;
  const indent = /^\s*/.exec(lines[region.start] ?? '')?.[0] ?? '';
  const comma = next === ',' || (/[\])]/.test(next) && /\}\s*$/.test(region.body.join('\n'))) ? '' : ',';
  return [
    isSeparated ? before : `${before.slice(0, codeBefore.length)},${before.slice(codeBefore.length)}`,
    lines[region.start],
    ...entryLines(rules, quote, comma).map((line) => indent + line),
    lines[region.end],
    after,
  ].join('\n');
}

const SELECTORS = {
  variables: /^(variable|variableLike|parameter)$/,
  functions: /^(function|method|classMethod)$/,
  types: /^(typeLike|class|interface|typeAlias|enum)$/,
};

/** The repository's own rules that refuse what the documents ask for, and ours where it turns them off. */
function contradictions(text: string, demands: Demands): Disagreement[] {
  const [source, code] = [blankComments(text, NEW_FILE), codeOf(text)];
  const found: Disagreement[] = [];
  const add = (offset: number, demand: Demand, seen: string): void => {
    const { line } = new SourceText(text).positionAt(offset);
    found.push({ seen, demand, line, byHand: 'Remove that setting, or limit it with `files` to where it is meant.' });
  };
  const isGeneral = (offset: number): boolean => !isForSomeFiles(source, code, offset);
  const settings =
    /["']?(?:@stylistic\/(?:[jt]s\/)?|@typescript-eslint\/)?([\w/-]+)["']?\s*:\s*\[?\s*["']?(off|warn|error|[012])\b["']?(?:\s*,\s*["']?([\w-]+)["']?\s*[,\]])?/g;
  for (const { 1: name = '', 2: level, 3: option, index } of source.matchAll(settings)) {
    const isOff = level === 'off' || level === '0';
    const demand = isOff
      ? namingRulesOf(demands).find((rule) => `${PLUGIN}/${rule.name}` === name)?.demand
      : refusedBy(name, option, demands);
    if (demand && isGeneral(index))
      add(index, demand, isOff ? `turns \`${name}\` off` : `has a rule \`${name}\` that asks for something else`);
  }
  // Only an option without `modifiers`, `types` or `filter` is about all names of its kind.
  for (const { 0: option, index } of source.matchAll(/\{[^{}]*\bselector\b[^{}]*\}/g)) {
    const wordsOf = (key: string): string[] =>
      new RegExp(`${key}["']?\\s*:\\s*(\\[[^\\]]*|["']\\w+)`).exec(option)?.[1]?.match(/\w+/g) ?? [];
    const formats = wordsOf('format').map((format) => format.replace(/^strictC/, 'c').replace(/^Strict/, ''));
    if (formats.length === 0 || /\b(modifiers|types|filter)\b/.test(option) || !isGeneral(index)) continue;
    for (const key of ['variables', 'functions', 'types'] as const) {
      const demand = demands[key];
      const isAbout = wordsOf('selector').some((selector) => SELECTORS[key].test(selector));
      if (demand && isAbout && !asList(demand.value).some((each) => formats.includes(each)))
        add(index, demand, `has \`naming-convention\` ask for ${formats.join(' or ')}`);
    }
  }
  return found;
}

function refusedBy(rule: string, option: string | undefined, demands: Demands): Demand | undefined {
  const { variables, functions, quotes, semicolons, indent, trailingCommas } = demands;
  if (rule === 'camelcase')
    return [variables, functions].find((demand) => asList(demand?.value).includes('snake_case'));
  const unless = (demand: Demand | undefined, agrees: boolean): Demand | undefined => (agrees ? undefined : demand);
  if (rule === 'quotes') return unless(quotes, quotes?.value === (option ?? 'double'));
  if (rule === 'semi') return unless(semicolons, semicolons?.value === (option !== 'never'));
  if (rule === 'indent') return unless(indent, String(indent?.value) === (option ?? '4'));
  if (rule === 'comma-dangle' && option && option !== 'only-multiline')
    return unless(trailingCommas, trailingCommas?.value === (option !== 'never'));
  return undefined;
}

/** The entry around `offset` has `files`, and they name a folder or a kind of file narrower than an extension. */
function isForSomeFiles(source: string, code: string, offset: number): boolean {
  return [...source.matchAll(/\bfiles["']?\s*:\s*(?:\[([^\]]*)\])?/g)].some(({ 1: globs = '', index }) => {
    let open = index;
    let entry;
    while (!entry || entry.close < index) {
      open = code.lastIndexOf('{', open - 1);
      if (open <= 0) return false;
      entry = bracketsAt(code, open);
    }
    return entry.open < offset && offset < entry.close && !/["'](\*\*\/)?\*\.[\w{},?()*]+["']/.test(globs);
  });
}
