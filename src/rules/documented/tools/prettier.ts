import { pathMatcher } from '../../../base/glob.js';
import { baseName } from '../../../base/paths.js';
import { SourceText } from '../../../base/source-text.js';
import type { DataNode } from '../../../formats/data-node.js';
import { firstInEachFolder, readDataSettings, withDataSetting } from './data-settings.js';
import { type Demands, describeDemand } from './demands.js';
import {
  type Brackets,
  bracketsAt,
  codeOf,
  exportedLiteral,
  literalsIn,
  propertyOf,
  withLastItem,
} from './script-settings.js';
import { withTomlSettings } from './toml-settings.js';
import {
  compare,
  type Disagreement,
  type FileReview,
  sayWhatIsUncovered,
  setByHand,
  type Setting,
  settingOf,
  settingsFiles,
  textAt,
  type ToolContext,
} from './tool.js';

/** In the order in which Prettier looks for them. */
const NAMES = [
  /^package\.json$/,
  /^\.prettierrc(\.(json5?|ya?ml|toml|[cm]?[jt]s))?$/,
  /^prettier\.config\.[cm]?[jt]s$/,
];
const RIVALS = /^(biome\.jsonc?|\.?dprint\.jsonc?|\.oxfmtrc.*|deno\.jsonc?)$/;

/** The default of `trailingComma` differs between versions. */
const settingsOf = ({ indent, lineLength, quotes, semicolons, trailingCommas, lineEndings }: Demands): Setting[] => [
  ...settingOf('useTabs', indent, indent?.value === 'tab', false),
  ...settingOf('tabWidth', indent, indent?.value === 'tab' ? undefined : indent?.value, 2),
  ...settingOf('printWidth', lineLength, lineLength?.value, 80),
  ...settingOf('singleQuote', quotes, quotes?.value === 'single', false),
  ...settingOf('semi', semicolons, semicolons?.value, true),
  ...settingOf('trailingComma', trailingCommas, trailingCommas?.value ? 'all' : 'none'),
  ...settingOf('endOfLine', lineEndings, lineEndings?.value, 'lf'),
];

export async function reviewPrettier(context: ToolContext, demands: Demands): Promise<FileReview[]> {
  const { project, leftOut } = context;
  const settings = settingsOf(demands);
  if (demands.finalNewline?.value === false)
    leftOut(`Prettier has no setting for ${describeDemand(demands.finalNewline)}`);
  if (settings.length === 0) return [];
  const paths = await firstInEachFolder(project, NAMES, 'prettier');
  const [rival] = settingsFiles(project, RIVALS);
  if (paths.length === 0 && rival) {
    leftOut(`no settings are derived for the formatter that ${rival} sets up, and Prettier has no settings file`);
    return [];
  }
  sayWhatIsUncovered(context, 'Prettier', 'node', paths);
  const reviews = (paths.length > 0 ? paths : ['.prettierrc.json']).map(async (path): Promise<FileReview[]> => {
    const text = await textAt(project, path);
    const review = /\.(json5|[cm]?[jt]s)$/.test(path)
      ? reviewScript(text, path, settings)
      : reviewData(text, path, settings);
    if (!review) context.unknown(`Prettier's settings in ${path} are computed, or come from another package`, path);
    const next =
      paths.length === 0 ? 'Prettier had no settings; install it, and run `prettier --check .` in CI.' : undefined;
    return review ? [{ tool: 'Prettier', path, byHand: setByHand(settings), next, ...review }] : [];
  });
  return (await Promise.all(reviews)).flat();
}

type Review = Pick<FileReview, 'disagreements' | 'edit'>;

function reviewData(text: string, path: string, settings: readonly Setting[]): Review | undefined {
  const keys = baseName(path) === 'package.json' ? ['prettier'] : [];
  const root = readDataSettings(text, path)?.get(...keys);
  if (root?.text !== undefined) return undefined;
  const disagreements = settings.flatMap((setting) => [
    ...compare(root ? setting : { ...setting, byDefault: undefined }, valueOf(root?.get(setting.key))),
    ...overruling(root, setting),
  ]);
  const set = (current: string | undefined, { key, value }: Setting): string | undefined =>
    withDataSetting(current, path, [...keys, key], value);
  const edit = (current: string): string | undefined =>
    path.endsWith('.toml') ? withTomlSettings(current, path, settings) : settings.reduce(set, current);
  return { disagreements, edit };
}

const valueOf = (node: DataNode | undefined): { value: unknown; line: number } | undefined =>
  node && { value: node.toJSON(), line: node.at.line };

/** An override for a folder is the repository's own exception. One for a whole language undoes the setting. */
const overruling = (root: DataNode | undefined, setting: Setting): Disagreement[] =>
  (root?.get('overrides')?.items ?? []).flatMap((override) => {
    const found = valueOf(override.get('options', setting.key));
    const isGeneral = ['any.js', 'any.ts'].some(pathMatcher(override.get('files')?.texts ?? []));
    const byHand = `Take \`${setting.key}\` out of this override.`;
    return found && isGeneral ? compare(setting, found).map((each) => ({ ...each, byHand })) : [];
  });

function objectIn(text: string, path: string): Brackets | undefined {
  const code = codeOf(text);
  return path.endsWith('.json5') ? bracketsAt(code, code.indexOf('{')) : exportedLiteral(code, /^\{/);
}

function reviewScript(text: string, path: string, settings: readonly Setting[]): Review | undefined {
  const object = objectIn(text, path);
  if (!object) return undefined;
  const spread = codeOf(text).slice(0, object.close).lastIndexOf('...');
  const places = settings.map((setting) => ({ setting, place: propertyOf(text, object, setting.key) }));
  if (places.some(({ place }) => place && (place.value === undefined || place.start < spread))) return undefined;
  const disagreements = places.flatMap(({ setting, place }) =>
    compare(
      spread > object.open ? { ...setting, byDefault: undefined } : setting,
      place && { value: place.value, line: new SourceText(text).positionAt(place.start).line },
    ),
  );
  const literalOf = literalsIn(text);
  const set = (current: string | undefined, { key, value }: Setting): string | undefined => {
    const brackets = current === undefined ? undefined : objectIn(current, path);
    if (current === undefined || !brackets) return undefined;
    const [place, literal] = [propertyOf(current, brackets, key), literalOf(value)];
    if (!place) return withLastItem(current, brackets, (comma) => [`${key}: ${literal}${comma}`]);
    return place.value === value ? current : current.slice(0, place.start) + literal + current.slice(place.end);
  };
  return { disagreements, edit: (current) => settings.reduce(set, current) };
}
