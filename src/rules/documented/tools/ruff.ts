import { groupBy } from '../../../base/collections.js';
import { baseName, folderOf, resolveInside } from '../../../base/paths.js';
import { regionsNamed } from '../../../changes/template/regions.js';
import type { DataNode } from '../../../formats/data-node.js';
import { parseToml } from '../../../formats/toml.js';
import type { Project } from '../../../project/project.js';
import { asList } from '../../custom/scope.js';
import type { StyleKey } from '../code-style.js';
import { type Demand, type Demands, describeDemand, listDemands } from './demands.js';
import { REGION } from './marks.js';
import { type TomlSetting, withTomlSettings } from './toml-settings.js';
import {
  compare,
  type Disagreement,
  type FileReview,
  LEFTOVER,
  sayWhatIsUncovered,
  setByHand,
  type Setting,
  settingOf,
  settingsFiles,
  textAt,
  type ToolContext,
} from './tool.js';

/** In the order in which Ruff looks for them. */
const NAMES = ['.ruff.toml', 'ruff.toml', 'pyproject.toml'];

/** Ruff checks the cases of PEP 8, and no others. */
const NAMING_RULES = [
  { key: 'variables', only: 'snake_case', codes: ['N803', 'N806', 'N815', 'N816'] },
  { key: 'functions', only: 'snake_case', codes: ['N802'] },
  { key: 'types', only: 'PascalCase', codes: ['N801'] },
] as const;

const NAMING_CODES: readonly string[] = NAMING_RULES.flatMap(({ codes }) => codes);

/** What its formatter always does. */
const FIXED: Partial<Record<StyleKey, boolean>> = { semicolons: false, trailingCommas: true, finalNewline: true };

const RIVAL_FILES = /^(\.flake8|\.?pylintrc|\.style\.yapf|pyproject\.toml|setup\.cfg|tox\.ini)$/;
const RIVAL_TABLE = /^\[(?:tool\.)?(black|yapf|flake8|pylint)\b/m;

const formatSettings = ({ indent, lineLength, quotes, lineEndings }: Demands): Setting[] => [
  ...settingOf('line-length', lineLength, lineLength?.value, 88),
  ...settingOf('indent-width', indent, indent?.value === 'tab' ? undefined : indent?.value, 4),
  ...settingOf('format.indent-style', indent, indent?.value === 'tab' ? 'tab' : 'space', 'space'),
  ...settingOf('format.quote-style', quotes, quotes?.value, 'double'),
  ...settingOf('format.line-ending', lineEndings, lineEndings?.value === 'crlf' ? 'cr-lf' : 'lf'),
];

interface NamingRule {
  demand: Demand;
  codes: readonly string[];
  /** False where the document allows a case that these codes refuse. */
  isWanted: boolean;
}

const namingRules = (demands: Demands): NamingRule[] =>
  NAMING_RULES.flatMap(({ key, only, codes }) => {
    const demand = demands[key];
    return demand ? { demand, codes, isWanted: asList(demand.value).every((each) => each === only) } : [];
  });

export async function reviewRuff(context: ToolContext, demands: Demands): Promise<FileReview[]> {
  const { project, leftOut } = context;
  const [format, naming] = [formatSettings(demands), namingRules(demands)];
  const expressed = [...format, ...naming.filter(({ isWanted }) => isWanted)].map(({ demand }) => demand);
  for (const demand of listDemands(demands))
    if (!expressed.includes(demand) && FIXED[demand.key] !== demand.value)
      leftOut(`Ruff has no setting for ${describeDemand(demand)}`);
  const paths = await configsOf(project);
  const rival = expressed.length > 0 ? await rivalOf(project) : undefined;
  if (rival)
    leftOut(
      `no settings are derived for the Python tool that ${rival} sets up${paths.length === 0 ? ', and Ruff has no settings file' : ''}`,
    );
  if (paths.length === 0 && (rival || expressed.length === 0)) return [];
  if (expressed.length > 0) sayWhatIsUncovered(context, 'Ruff', 'python', paths);
  const first = project.snapshot.has('pyproject.toml') ? 'pyproject.toml' : 'ruff.toml';
  const reviews = (paths.length > 0 ? paths : [first]).map(async (path): Promise<FileReview> => {
    const text = await textAt(project, path);
    const table = baseName(path) === 'pyproject.toml' ? ['tool', 'ruff'] : [];
    const root = parseToml(text, path).get(...table);
    const inherits = paths.includes(resolveInside(folderOf(path), root?.get('extend')?.text ?? '') ?? '');
    const nodeOf = (key: string): DataNode | undefined => root?.get(...key.split('.'));
    const own = format.filter(({ key }) => !inherits || nodeOf(key));
    // A `select` of its own drops all that the extended file selects.
    const selecting = inherits && !lintKey(root, 'select') ? [] : naming;
    const listKey =
      root?.get('extend-select') && !nodeOf('lint.extend-select') ? 'extend-select' : 'lint.extend-select';
    // TOML allows the key once, so the repository can add its own codes only to the list in the region.
    const codes = [
      ...selecting.flatMap((rule) => (rule.isWanted ? rule.codes : [])),
      ...(nodeOf(listKey)?.texts ?? []).filter((code) => !NAMING_CODES.includes(code)),
    ];
    const settings = [...own, ...(codes.length > 0 ? [{ key: listKey, value: codes }] : [])].map(
      ({ key, value }): TomlSetting => ({ key: [...table, key].join('.'), value }),
    );
    const hasDefaults = paths.length > 0 && !root?.get('extend');
    const found = [
      ...own.flatMap((setting) => {
        const node = nodeOf(setting.key);
        return compare(
          hasDefaults ? setting : { ...setting, byDefault: undefined },
          node && { value: node.toJSON(), line: node.at.line },
        );
      }),
      ...naming.flatMap((rule) =>
        judgeCodes(rule, root, {
          mustSelect: selecting.includes(rule),
          isOwn: (line) => !isInRegion(text, path, line),
        }),
      ),
    ];
    const edit = (current: string): string | undefined => withTomlSettings(current, path, settings);
    return {
      ...{ tool: 'Ruff', path, edit },
      disagreements: found.length === 0 && hasLeftovers(text, path, edit(text)) ? [LEFTOVER] : found,
      byHand: setByHand(settings),
      next:
        paths.length === 0
          ? 'Ruff had no settings; install it, and run `ruff check` and `ruff format --check` in CI.'
          : undefined,
    };
  });
  return Promise.all(reviews);
}

async function configsOf(project: Project): Promise<string[]> {
  const candidates = settingsFiles(project, /^(\.?ruff|pyproject)\.toml$/).map(async (path) =>
    baseName(path) !== 'pyproject.toml' || /^\s*\[?tool\.ruff\b/m.test(await textAt(project, path)) ? [path] : [],
  );
  const ranked = (await Promise.all(candidates))
    .flat()
    .sort((a, b) => NAMES.indexOf(baseName(a)) - NAMES.indexOf(baseName(b)));
  return [...groupBy(ranked, folderOf).values()].map(([first]) => first);
}

async function rivalOf(project: Project): Promise<string | undefined> {
  for (const path of settingsFiles(project, RIVAL_FILES))
    if (/flake8|pylint|yapf/.test(baseName(path)) || RIVAL_TABLE.test(await textAt(project, path))) return path;
  return undefined;
}

/** Older files have these keys outside `lint`. */
const lintKey = (root: DataNode | undefined, key: string): DataNode | undefined =>
  root?.get('lint', key) ?? root?.get(key);

/** The most exact selector of `code` in these lists. */
function selectorOf(root: DataNode | undefined, keys: string[], code: string): { length: number; line?: number } {
  const selectors = keys
    .flatMap((key) => lintKey(root, key)?.items ?? [])
    .filter(({ text = '' }) => text === 'ALL' || code.startsWith(text))
    .map(({ text = '', at }) => ({ length: text === 'ALL' ? 0 : text.length, line: at.line }));
  return selectors.sort((a, b) => b.length - a.length)[0] ?? { length: -1 };
}

function judgeCodes(
  { demand, codes, isWanted }: NamingRule,
  root: DataNode | undefined,
  { mustSelect, isOwn }: { mustSelect: boolean; isOwn: (line?: number) => boolean },
): Disagreement[] {
  const states = codes.map((code) => {
    const [on, off] = [
      selectorOf(root, ['select', 'extend-select'], code),
      selectorOf(root, ['ignore', 'extend-ignore'], code),
    ];
    return { code, on, off, isOn: on.length > off.length };
  });
  const named = (some: typeof states): string => some.map(({ code }) => code).join(', ');
  if (!isWanted) {
    const on = states.filter(({ isOn }) => isOn);
    const line = on[0]?.on.line;
    const byHand = isOwn(line) ? `Add ${named(on)} to \`lint.ignore\`.` : undefined;
    return on.length > 0
      ? [{ seen: `selects ${named(on)}, and so demands the case of PEP 8`, demand, line, byHand }]
      : [];
  }
  const ignored = states.filter(({ code, off }) => off.length === code.length);
  const missing = states.filter((state) => mustSelect && !state.isOn && !ignored.includes(state));
  const byHand = `Take ${named(ignored)} out of \`ignore\`; \`per-file-ignores\` can except some files.`;
  return [
    ...(ignored.length > 0 ? [{ seen: `ignores ${named(ignored)}`, demand, line: ignored[0]?.off.line, byHand }] : []),
    ...(missing.length > 0 ? [{ seen: `does not select ${named(missing)}`, demand }] : []),
  ];
}

const isInRegion = (text: string, path: string, line = 0): boolean =>
  regionsNamed(text.split('\n'), path, REGION).some(({ start, end }) => start < line && line <= end);

/** The regions hold a key or a code that the edit takes away. */
function hasLeftovers(text: string, path: string, edited = text): boolean {
  const wordsIn = (each: string): string[] =>
    regionsNamed(each.split('\n'), path, REGION).flatMap(({ body }) => body.join(' ').match(/[\w.-]+/g) ?? []);
  const kept = wordsIn(edited);
  return wordsIn(text).some((word) => !kept.includes(word));
}
