import { pathMatcher } from '../../../base/glob.js';
import type { StyleUse } from '../../../project/import-styles.js';
import { casesOf, stemOf } from '../../../project/name-cases.js';
import { type ImportStyle, NAME_CASES } from '../../../stacks/vocabulary.js';
import type { Detector, Observation, CountedFiles, SourceFile, CodeStyle } from './detector.js';

// The kinds of detector. A language is a list of these, filled in with its globs and patterns.

/** A style without a description, such as a bare `except:`, is counted but never becomes a convention. */
type Described = { value: string } & Partial<Pick<CodeStyle, 'claim' | 'instruction'>>;

function stylesOf<Each extends Described>(
  all: readonly Each[],
  checkOf: (style: Each, rivals: Each[]) => CodeStyle['check'],
): CodeStyle[] {
  return all.flatMap((style) => {
    const { value, claim, instruction } = style;
    const rivals = all.filter((other) => other !== style);
    return claim && instruction ? { value, claim, instruction, check: checkOf(style, rivals) } : [];
  });
}

export function byNameCase(id: string, population: CountedFiles, noun = 'source files'): Detector {
  return {
    id,
    ...population,
    styles: NAME_CASES.map((value) => ({
      value,
      claim: `are ${value}`,
      instruction: `Name ${noun} in ${value}`,
      check: { case: value },
    })),
    observe({ path }) {
      const stem = stemOf(path);
      if (stem === undefined) return [];
      const cases = casesOf(stem);
      return [cases.length > 1 ? { alsoFits: cases } : { value: cases[0] ?? 'other' }];
    },
  };
}

interface PathStyle extends Described {
  /** Globs. No file may match those of two styles. */
  path: string[];
  /** A file that matches and fails this neither supports the style nor breaks it. */
  shownBy?: (file: SourceFile) => boolean;
}

export function byPath(id: string, population: CountedFiles, styles: PathStyle[]): Detector {
  const matchers = styles.map((style) => ({ ...style, matches: pathMatcher(style.path) }));
  return {
    id,
    ...population,
    styles: stylesOf(styles, ({ path }) => ({ path })),
    observe(file) {
      const { value = 'other', shownBy } = matchers.find(({ matches }) => matches(file.path)) ?? {};
      return [shownBy?.(file) === false ? { alsoFits: [value] } : { value }];
    },
  };
}

/** Tests lie beside the code, in a test folder, or in the folder `inner` that a runner gives a meaning to. */
export function byTestPlace(population: CountedFiles, testFolders: string, inner?: string): Detector {
  const own = (inner === undefined ? [] : [inner]).map((value) => ({
    value,
    path: [`**/${value}/**`],
    claim: `are in \`${value}\``,
    instruction: `Put tests in a \`${value}\` folder`,
  }));
  const notInner = own.flatMap(({ path }) => path.map((glob) => `!${glob}`));
  return byPath('test-place', population, [
    {
      value: 'colocated',
      path: ['**', `!${testFolders}`, ...notInner],
      // A test folder may have any name.
      shownBy: ({ isBesideSource }) => isBesideSource,
      claim: 'lie beside the code',
      instruction: 'Put a test beside the code that it tests',
    },
    ...own,
    {
      value: 'test-folder',
      path: [testFolders, ...notInner],
      claim: 'are in a test folder',
      instruction: 'Put tests in the test folder, apart from the code',
    },
  ]);
}

/** `extension` is a glob. */
export const byTestSuffix = (population: CountedFiles, suffixes: string[], extension: string): Detector =>
  byPath(
    'test-suffix',
    population,
    suffixes.map((value) => ({
      value,
      path: [`**/*${value}.${extension}`],
      claim: `end in \`${value}\``,
      instruction: `End the name of a test file in \`${value}\``,
    })),
  );

export const IMPORT_WORDS: Record<ImportStyle, [claim: string, instruction: string]> = {
  relative: ['import their own package by relative paths', "Import the package's own modules by relative paths"],
  alias: ['import other folders by alias', 'Import from other folders by alias, not with `../`'],
  absolute: ['import their own package by its name', "Import the package's own modules by their absolute names"],
  barrel: ['import a folder through its index file', 'Import a folder through its index file'],
  direct: ['import modules directly, not through an index file', 'Import modules directly, not through an index file'],
  'with-extension': ['write the extension in imports', 'Write the file extension in imports of own modules'],
  'without-extension': ['leave the extension out of imports', 'Leave the file extension out of imports'],
  grouped: ['set standard imports apart', 'Part standard imports from others with a blank line'],
};

export function byImportStyle(aspect: StyleUse['aspect'], population: CountedFiles, values: ImportStyle[]): Detector {
  return {
    id: `import-${aspect}`,
    ...population,
    styles: values.map((value) => {
      const [claim, instruction] = IMPORT_WORDS[value];
      return { value, claim, instruction, check: { imports: { style: value } } };
    }),
    observe: ({ importStyles }) =>
      importStyles
        .filter((use) => use.aspect === aspect)
        .map(({ style, alsoFits, start }) => ({ value: style, alsoFits, offset: start })),
  };
}

/** Each `pattern` starts at a word of code, and must mean the same in RE2. */
export function byPattern(
  id: string,
  { seesStrings, ...population }: CountedFiles & { seesStrings?: true },
  styles: (Described & { pattern: RegExp })[],
): Detector {
  const searches = styles.map(({ value, pattern }) => ({ value, search: new RegExp(pattern, 'gm') }));
  return {
    id,
    ...population,
    styles: stylesOf(styles, (_, rivals) => ({
      forbid: rivals.map(({ pattern }) => pattern.source).join('|'),
      in: seesStrings ? 'code-and-strings' : 'code',
    })),
    observe: ({ text, code }) =>
      searches.flatMap(({ value, search }) =>
        [...(seesStrings ? text : code).matchAll(search)]
          .filter(({ index }) => code[index] === text[index])
          .map(({ index }) => ({ value, offset: index })),
      ),
  };
}

/** The styles of `byPattern` for libraries that do one job. `job` starts the instruction. */
export const usingOneOf = (job: string, patterns: Record<string, RegExp>): (Described & { pattern: RegExp })[] =>
  Object.entries(patterns).map(([value, pattern]) => ({
    value,
    pattern,
    claim: `use \`${value}\``,
    instruction: `${job} with \`${value}\``,
  }));

export interface Framework {
  value: string;
  /** Importing one of these, or anything below it, is using the framework. */
  modules: string[];
  /** For a framework whose tests need no import: the dependency that brings it. */
  dependency?: string;
  /** It is in use wherever no other is. */
  builtIn?: true;
}

export function byFramework(population: CountedFiles, frameworks: Framework[]): Detector {
  const styles = frameworks.map((framework) => ({
    ...framework,
    claim: `use ${framework.value}`,
    instruction: `Write tests with \`${framework.value}\``,
    matches: pathMatcher(framework.modules),
  }));
  const implied = ({ dependencies }: SourceFile): Observation[] => {
    const [only, second] = frameworks.filter(({ builtIn, dependency = '' }) => builtIn ?? dependencies.has(dependency));
    return only && !second ? [{ value: only.value }] : [];
  };
  return {
    id: 'test-framework',
    ...population,
    judgesUnmarked: true,
    styles: stylesOf(styles, ({ modules }, rivals) => ({
      imports: { deny: rivals.flatMap((rival) => rival.modules) },
      // A test that falls back on the built-in framework has no import to deny.
      ...(rivals.some(({ builtIn }) => builtIn) && {
        require: modules.map((name) => `"${name.replaceAll('.', '\\.')}`).join('|'),
        in: 'code-and-strings',
      }),
    })),
    observe(file) {
      const imported = file.imports.flatMap(({ specifier, start }) =>
        styles.filter(({ matches }) => matches(specifier)).map(({ value }) => ({ value, offset: start })),
      );
      return imported.length > 0 ? imported : implied(file);
    },
  };
}
