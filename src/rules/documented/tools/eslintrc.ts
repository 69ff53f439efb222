import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../../base/collections.js';
import { baseName, folderOf, isInside } from '../../../base/paths.js';
import { readRegion, regionLines, withoutRegions } from '../../../changes/template/regions.js';
import { blankComments } from '../../../formats/code/spans.js';
import { asList } from '../../custom/scope.js';
import { readDataSettings, withDataSetting } from './data-settings.js';
import { describeDemand } from './demands.js';
import { bare, type NamingRule } from './eslint-entry.js';
import { NAMING_MESSAGE, REGION } from './marks.js';
import {
  type Brackets,
  bracketsAt,
  codeOf,
  exportedLiteral,
  literalsIn,
  propertyOf,
  withLastItem,
} from './script-settings.js';
import { type FileReview, LEFTOVER, textAt, type ToolContext } from './tool.js';

// The older format cannot define a rule, so the names go into the list of `no-restricted-syntax`.

const RULE = 'no-restricted-syntax';
/** Shared settings that have no such list. That of any other, such as Airbnb's, would be replaced by ours. */
const WITHOUT_LIST =
  /^(eslint:|(prettier|next|standard)(\/|$)|plugin:(@typescript-eslint|@angular-eslint|prettier|react|react-hooks|import|jest|jsx-a11y|vue|cypress|node|n|promise)\/)/;

type Level = 'off' | 'warn' | 'error';

/** What one file says of the rule, in whichever syntax. */
interface Restrictions {
  isRoot: boolean;
  shared: string[];
  level?: Level;
  hasOwnItems: boolean;
  hasOurItems: boolean;
  holds: (rule: NamingRule) => boolean;
  holdsOnly: (rules: readonly NamingRule[]) => boolean;
  edited: (level: Level, rules: readonly NamingRule[]) => string | undefined;
}

const LEVELS = ['off', 'warn', 'error'] as const;
const levelOf = (written: unknown): Level | undefined =>
  LEVELS.find((level, number) => written === level || written === number);

/** `paths` has one file for each folder. */
export async function reviewEslintrc(
  context: ToolContext,
  paths: readonly string[],
  rules: readonly NamingRule[],
): Promise<FileReview[]> {
  const { project, leftOut, unknown } = context;
  const reviews = paths.map(async (path): Promise<FileReview[]> => {
    const text = await textAt(project, path);
    const read = /\.c?js$/.test(path) ? inScript : inData;
    const found = read(text, path);
    const cannot = (reason: string): [] => {
      const next = `Move to eslint.config.js with \`npx @eslint/migrate-config ${path}\`.`;
      if (rules.length > 0) unknown(`${path} cannot hold the naming rules, as ${reason}. ${next}`, path);
      return [];
    };
    if (!found) return cannot('its settings are computed');
    const isNested = !found.isRoot && paths.some((other) => other !== path && isInside(path, folderOf(other)));
    const hasList = found.hasOwnItems || found.hasOurItems;
    const shared = hasList || found.level === 'off' ? undefined : found.shared.find((name) => !WITHOUT_LIST.test(name));
    if (shared !== undefined) return cannot(`they might replace the \`${RULE}\` of ${shared}`);
    if (isNested && !hasList) return [];

    // The list has one level, which is the repository's if it has items there.
    const strictest = rules.some(({ demand }) => demand.rule.keyword === 'MUST') ? 'error' : 'warn';
    const level = found.hasOwnItems ? (found.level ?? 'off') : rules.length > 0 ? strictest : 'off';
    const wanted = rules.filter(({ demand }) => {
      const fits = level === (demand.rule.keyword === 'MUST' ? 'error' : 'warn');
      if (!fits) leftOut(`${path} has \`${RULE}\` at \`${level}\`, and so cannot hold ${describeDemand(demand)}`);
      return fits;
    });
    const missing = wanted.filter((rule) => found.level !== level || !found.holds(rule));
    const isSettled = missing.length === 0 && found.holdsOnly(wanted);
    const disagreements = missing.map(({ name, demand }) => ({ seen: `has no \`${RULE}\` for ${name}`, demand }));
    return [
      {
        ...{ tool: 'ESLint', path },
        disagreements: missing.length > 0 || isSettled ? disagreements : [LEFTOVER],
        edit: (current) => (isSettled ? current : read(current, path)?.edited(level, wanted)),
        byHand: `Write its \`${RULE}\` as a plain list, and run \`governance fix\`.`,
      },
    ];
  });
  return (await Promise.all(reviews)).flat();
}

const itemOf = ({ selector, message }: NamingRule): object => ({ selector, message });

function inData(text: string, path: string): Restrictions {
  const keys = baseName(path) === 'package.json' ? ['eslintConfig'] : [];
  const root = readDataSettings(text, path)?.get(...keys);
  const written = root?.get('rules', RULE)?.toJSON();
  const [level, ...items] = asList<unknown>(written);
  const ours = items.filter((item) => isRecord(item) && NAMING_MESSAGE.test(String(item.message)));
  const own = items.filter((item) => !ours.includes(item));
  return {
    isRoot: root?.get('root')?.toJSON() === true,
    shared: root?.get('extends')?.texts ?? [],
    level: levelOf(level),
    hasOwnItems: own.length > 0,
    hasOurItems: ours.length > 0,
    holds: (rule) => ours.some((item) => isDeepStrictEqual(item, itemOf(rule))),
    holdsOnly: (rules) => ours.length === rules.length,
    edited(wanted, rules) {
      const place = [...keys, 'rules', RULE];
      if (!Array.isArray(written)) return withDataSetting(text, path, place, [wanted, ...rules.map(itemOf)]);
      // Item by item, so that the comments on the repository's own stay.
      const steps: [index: number, value: unknown][] = [
        [0, wanted],
        ...ours.map((item): [number, unknown] => [written.indexOf(item), undefined]).reverse(),
        ...rules.map((rule, at): [number, unknown] => [1 + own.length + at, itemOf(rule)]),
      ];
      return steps.reduce<string | undefined>(
        (sofar, [index, value]) => withDataSetting(sofar, path, [...place, index], value),
        text,
      );
    },
  };
}

/** The object that is exported, its `rules`, and where the rule's value starts. */
function placesIn(text: string): { root: Brackets; rules?: Brackets; start?: number } | undefined {
  const code = codeOf(text);
  const root = exportedLiteral(code, /^\{/);
  const at = root && propertyOf(text, root, 'rules')?.start;
  // A spread, or `rules` in shorthand, may bring a list.
  if (!root || /[{,]\s*(\.\.\.|(rules|extends)\s*[,}])/.test(code.slice(root.open, root.close + 1))) return undefined;
  if (at === undefined) return { root };
  const rules = code[at] === '{' ? bracketsAt(code, at) : undefined;
  return rules && { root, rules, start: propertyOf(text, rules, RULE)?.start };
}

const LEVEL = /^(\[\s*)?(["'](?:off|warn|error)["']|[012])(?=\s*[,\]}])/;

function inScript(text: string, path: string): Restrictions | undefined {
  const own = withoutRegions(text, path, REGION);
  const [places, source, code] = [placesIn(own), blankComments(own, path), codeOf(own)];
  if (!places) return undefined;
  const written = places.start === undefined ? undefined : LEVEL.exec(source.slice(places.start));
  if (written === null) return undefined;
  const [head = '', bracket, level = ''] = written ?? [];
  const from = propertyOf(own, places.root, 'extends');
  const shared = from
    ? source.slice(from.start, code[from.start] === '[' ? bracketsAt(code, from.start)?.close : from.end)
    : '';
  const body = bare(readRegion(text, path, REGION) ?? '');
  const quote = literalsIn(text);
  return {
    isRoot: propertyOf(own, places.root, 'root')?.value === true,
    shared: shared.match(/[^\s,"'[\]]+/g) ?? [],
    level: levelOf(/^\d$/.test(level) ? Number(level) : level.slice(1, -1)),
    hasOwnItems: bracket !== undefined && !/^[\s,]*\]/.test(code.slice((places.start ?? 0) + head.length)),
    hasOurItems: body !== '',
    holds: (rule) => body.includes(bare(itemLines([rule], quote).join('\n'))),
    holdsOnly: (rules) => body === bare(itemLines(rules, quote).join('\n')),
    edited: (wanted, rules) => withItems(own, path, wanted, rules),
  };
}

const itemLines = (rules: readonly NamingRule[], quote: (value: string) => string): string[] =>
  rules.flatMap(({ selector, message }) => [
    '// prettier-ignore',
    `{ selector: ${quote(selector)}, message: ${quote(message)} },`,
  ]);

/** Adds what is lacking one step at a time: `rules`, the rule, its list, and the region in that. */
function withItems(text: string, path: string, level: Level, rules: readonly NamingRule[]): string | undefined {
  const places = placesIn(text);
  if (!places) return undefined;
  const again = (edited: string): string | undefined => withItems(edited, path, level, rules);
  const quote = literalsIn(text);
  const quoted = quote(level);
  if (!places.rules) return again(withLastItem(text, places.root, (comma) => [`rules: {}${comma}`]));
  const { start } = places;
  if (start === undefined)
    return again(withLastItem(text, places.rules, (comma) => [`${quote(RULE)}: [${quoted}]${comma}`]));
  const [head, bracket] = LEVEL.exec(blankComments(text, path).slice(start)) ?? [];
  if (head === undefined) return undefined;
  const edited = text.slice(0, start) + (bracket ? bracket + quoted : `[${quoted}]`) + text.slice(start + head.length);
  const list = bracketsAt(codeOf(edited), start);
  if (rules.length === 0) return edited;
  return list && withLastItem(edited, list, () => regionLines(path, REGION, itemLines(rules, quote)));
}
