import { getOrCreate, lazy } from '../../base/collections.js';
import { pathMatcher } from '../../base/glob.js';
import { baseName, folderOf, joinPath } from '../../base/paths.js';
import { listOf } from '../../base/words.js';
import { defineRule, levels, type Problem, type Rule, type RuleInfo } from '../../engine/rule.js';
import { shape } from '../../formats/schema.js';
import { ruleOption } from '../../policy/rule-options.js';
import { casesOf, fitsCase, stemOf, toCase } from '../../project/name-cases.js';
import type { Project } from '../../project/project.js';
import { NAME_CASES, type NameCase } from '../../stacks/vocabulary.js';

/** A file or folder whose name is to be judged. */
export interface NamedPath {
  path: string;
  /** The language, or whatever else a house style is shared by. */
  group: string;
  /** The cases that are usual here; none if only the policy can tell. */
  norm: readonly NameCase[];
}

type Choice = NameCase | 'any';
type Cases = Record<string, Choice | Choice[]>;

const CHOICE = shape.choice([...NAME_CASES, 'any']);
const CASES_SCHEMA = shape.record(
  shape.oneOrMore(CHOICE),
  'The case or cases to require, by a glob of paths; the last that matches wins. No other case passes there, however usual.',
);

const HOUSE_STYLE =
  'A case that the repository itself uses widely, or that most names in a folder share, passes too. So do names that a tool dictates, such as `[slug]` and `+page.ts`. Only the part before the first dot counts.';

export function caseRule(
  info: Pick<RuleInfo, 'id' | 'summary' | 'explanation'>,
  namesIn: (project: Project) => NamedPath[],
): Rule {
  return defineRule({
    ...info,
    explanation: `${info.explanation} ${HOUSE_STYLE}`,
    fix: 'Rename it with `git mv`, or set `cases` for its path in the policy.',
    levels: levels('off', 'off', 'warning'),
    taste: true,
    needs: 'tree',
    options: { cases: ruleOption.of<Cases>(CASES_SCHEMA, {}) },
    check({ project, options, report, notApplicable }) {
      const names = namesIn(project).flatMap((named) => {
        const stem = stemOf(named.path);
        // naming/spaces reports names with spaces.
        return stem === undefined || stem.includes(' ') ? [] : { ...named, stem };
      });
      if (names.length === 0) notApplicable();
      const configured = configuredCases(options.cases);
      const houseStyles = lazy(() => houseStylesOf(names));
      for (const name of names) {
        const chosen = configured(name.path);
        const wanted = chosen ?? name.norm;
        if (wanted.length === 0 || wanted.some((nameCase) => fitsCase(name.stem, nameCase))) continue;
        if (chosen || !houseStyles()(name)) report(problemOf(name, wanted));
      }
    },
  });
}

interface Stemmed extends NamedPath {
  stem: string;
}

function configuredCases(cases: Cases): (path: string) => NameCase[] | undefined {
  const entries = Object.entries(cases).map(([glob, choice]) => {
    const choices = [choice].flat();
    return { matches: pathMatcher([glob]), wanted: choices.includes('any') ? [] : (choices as NameCase[]) };
  });
  return (path) => entries.findLast(({ matches }) => matches(path))?.wanted;
}

const MIN_HOUSE_NAMES = 3;
const MIN_SHARE = { repository: 0.25, folder: 0.5 };

/** Whether a name is cased like many others of its group, in the whole repository or among its siblings. */
function houseStylesOf(names: readonly Stemmed[]): (name: Stemmed) => boolean {
  const tallies = new Map<string, { total: number; styles: Map<string, number> }>();
  const scopesOf = ({ group, path }: NamedPath): [string, number][] => [
    [group, MIN_SHARE.repository],
    [`${group}:${folderOf(path)}`, MIN_SHARE.folder],
  ];
  for (const name of names) {
    const style = styleOf(name.stem);
    if (style === undefined) continue;
    for (const [scope] of scopesOf(name)) {
      const tally = getOrCreate(tallies, scope, () => ({ total: 0, styles: new Map<string, number>() }));
      tally.total++;
      tally.styles.set(style, (tally.styles.get(style) ?? 0) + 1);
    }
  }
  return (name) =>
    scopesOf(name).some(([scope, share]) => {
      const tally = tallies.get(scope);
      const alike = tally?.styles.get(styleOf(name.stem) ?? '') ?? 0;
      return alike >= MIN_HOUSE_NAMES && alike >= share * (tally?.total ?? 0);
    });
}

/** A house style need not be a named case: `Getting-Started` is one too. A single lower-case word shows none. */
function styleOf(stem: string): string | undefined {
  if (/^[a-z\d]+$/.test(stem)) return undefined;
  return casesOf(stem)[0] ?? [/^[A-Z]/, /.[A-Z]/, /-/, /_/].map((trait) => Number(trait.test(stem))).join('');
}

function problemOf({ path, stem }: Stemmed, wanted: readonly NameCase[]): Problem {
  const name = baseName(path);
  const renamed = name.replace(stem, toCase(stem, wanted[0] ?? 'kebab-case'));
  return {
    path,
    message: `\`${name}\` is not ${listOf(wanted, { conjunction: 'or' })}`,
    // Where an acronym runs into a word, only a person can tell where it ends.
    ...(!/^[A-Z]{3,}[a-z]+$/.test(stem) && {
      fix: `Rename it to \`${renamed}\`.`,
      moveTo: joinPath(folderOf(path), renamed),
    }),
  };
}
