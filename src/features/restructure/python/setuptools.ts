import { nameMatcher } from '../../../base/glob.js';
import { escapeRegExp } from '../../../base/words.js';
import { blankComments } from '../../../formats/code/spans.js';
import { type SettingsFile, stringsIn } from './settings-file.js';

/** The build settings of a project whose import package `name` goes below `src/`. */
export interface FlatProject {
  name: string;
  /** The import packages that stay beside the manifest, but for tests. */
  others: string[];
  pyproject: SettingsFile;
  setupCfg: SettingsFile;
  setupPy: { path: string; text: string };
}

const FIND_CALL = /\bfind_(?:namespace_)?packages\(\s*((?:[^()]|\([^()]*\))*)\)/;

export const leftBehind = (path: string, other: string): string =>
  `${path} also ships \`${other}\`, which would be left outside src/`;

const isRoot = (folder: string): boolean => /^(\.\/?)?$/.test(folder);

/** Edits whichever file lists the packages, or says why it cannot. With no list, setuptools finds `src/` by itself. */
export function pointSetuptools(project: FlatProject): string | undefined {
  return inPyproject(project) ?? inSetupCfg(project) ?? inSetupPy(project);
}

function otherListed({ name }: FlatProject, listed: readonly string[]): string | undefined {
  return listed.find((each) => each.split('.')[0] !== name);
}

function otherFound({ others }: FlatProject, include: string[], exclude: string[]): string | undefined {
  const [isIncluded, isExcluded] = [nameMatcher(include.length > 0 ? include : ['*']), nameMatcher(exclude)];
  return others.find((other) => isIncluded(other) && !isExcluded(other));
}

/** Whether a `package_dir` only says that the package lies beside the manifest. */
const isPlainMapping = (name: string, words: readonly string[]): boolean =>
  words.every((word) => isRoot(word) || word.replace(/^(\.|src)\/|\/$/g, '') === name);

const ownMapping = (path: string): string =>
  `${path} maps packages to folders in a way that cannot be rewritten safely`;

function inPyproject(project: FlatProject): string | undefined {
  const { name, pyproject: file } = project;
  const [table, find] = ['tool.setuptools', 'tool.setuptools.packages.find'];
  const packages = file.get(table, 'packages');
  const isInline = [packages?.startsWith('{'), file.has(`${table}.packages`), file.get(table, 'packages.find')];
  if (isInline.some(Boolean) || file.has(`${table}.package-dir`) || /^packages\.find\./m.test(file.text))
    return ownMapping(file.path);
  if (!isPlainMapping(name, [...file.list(table, 'package-dir'), ...file.list(find, 'where')]))
    return ownMapping(file.path);
  const other =
    otherListed(project, [...file.list(table, 'packages'), ...file.list(table, 'py-modules')]) ??
    (file.has(find) ? otherFound(project, file.list(find, 'include'), file.list(find, 'exclude')) : undefined);
  if (other !== undefined) return leftBehind(file.path, other);
  if (file.has(find)) file.set(find, 'where', '["src"]');
  if ((packages ?? file.get(table, 'package-dir')) !== undefined) file.set(table, 'package-dir', '{ "" = "src" }');
  return undefined;
}

function inSetupCfg(project: FlatProject): string | undefined {
  const { name, setupCfg: file } = project;
  const find = 'options.packages.find';
  const packages = file.list('options', 'packages');
  if (packages.length === 0) return undefined;
  const mapping = file.list('options', 'package_dir').flatMap((word) => word.split('='));
  if (!isPlainMapping(name, [...mapping, ...file.list(find, 'where')])) return ownMapping(file.path);
  const finds = /^find(_namespace)?:$/.test(packages.join());
  const other =
    otherListed(project, [...(finds ? [] : packages), ...file.list('options', 'py_modules')]) ??
    (finds ? otherFound(project, file.list(find, 'include'), file.list(find, 'exclude')) : undefined);
  if (other !== undefined) return leftBehind(file.path, other);
  file.set('options', 'package_dir', '\n    = src');
  if (finds) file.set(find, 'where', 'src');
  return undefined;
}

function inSetupPy(project: FlatProject): string | undefined {
  const { name, setupPy: file } = project;
  const code = blankComments(file.text, file.path);
  if (new RegExp(`^\\s*(from|import) ${escapeRegExp(name)}\\b`, 'm').test(code))
    return `${file.path} imports \`${name}\`, which it would no longer find beside it`;
  const quote = code.split("'").length > code.split('"').length ? "'" : '"';
  const src = `${quote}src${quote}`;
  const variables = [...code.matchAll(new RegExp(`^(\\w+) *= *["']${escapeRegExp(name)}["']`, 'gm'))].map(
    ([, id]) => id,
  );
  // The version is often read from a file of the package, whose folder is a variable.
  for (const [read, folder = ''] of code.matchAll(/\b(\w+)(?:, *| \/ )(?=["']\w+\.py["'])/g)) {
    if (variables.includes(folder))
      file.text = file.text.replace(
        new RegExp(`(?<!src["'](?:, *| / ))\\b${read}(?=["']\\w+\\.py)`),
        src + read.slice(folder.length) + read,
      );
    else if (!/^(here|root|\w*(dir|path))$/i.test(folder))
      return `${file.path} opens a file below \`${folder}\`, which may be the package's folder`;
  }
  if (/(\{\w*\}|%s|\+ *["'])\/\w+\.py/.test(code)) return `${file.path} computes the path of a module`;

  const listing = /(?<=[(,]\s*)packages\s*=\s*(\[[^\]]*\](?!\s*\+)|[\w.]+)/.exec(code);
  if (!listing) return /\bsetup\(\s*\*\*/.test(code) ? `${file.path} computes its list of packages` : undefined;
  const listed = listing[1] ?? '';
  const argument = (text: string, key: string): string[] =>
    stringsIn(new RegExp(`\\b${key}\\s*=\\s*([[({][^\\])}]*)`).exec(text)?.[1] ?? '');
  const search = FIND_CALL.exec(code)?.[1];
  const isLiteral =
    listed.startsWith('[') &&
    (listed.replace(/(["']).*?\1/g, '').match(/\w+/g) ?? []).every((id) => variables.includes(id));
  if (!isLiteral && !/find_(namespace_)?packages$/.test(listed)) return `${file.path} computes its list of packages`;
  const other =
    otherListed(project, [...stringsIn(listed), ...argument(code, 'py_modules')]) ??
    (search === undefined ? undefined : otherFound(project, argument(search, 'include'), argument(search, 'exclude')));
  if (other !== undefined) return leftBehind(file.path, other);
  const where = /(?:^|\bwhere\s*=\s*)(["'])(.*?)\1/.exec(search ?? '');
  const isComputed =
    /\bpackage_dir\s*=\s*[^{\s]/.test(code) || (!where && /^[\w.]+\s*([,(]|$)|\bwhere\b/.test(search ?? ''));
  if (isComputed || !isPlainMapping(name, [...argument(code, 'package_dir'), where?.[2] ?? '']))
    return ownMapping(file.path);

  const mapping = `package_dir={${quote}${quote}: ${src}}`;
  file.text = file.text.replace(FIND_CALL, (call, given: string) => {
    if (where) return call.replace(where[0], where[0].replace(/["'].*/, src));
    return given === ''
      ? call.replace(/\(\s*/, `(${src}`)
      : call.replace(/\((\s*)/, (_, gap: string) => `(${gap}${src},${gap || ' '}`);
  });
  file.text = /\bpackage_dir\s*=/.test(code)
    ? file.text.replace(/\bpackage_dir\s*=\s*\{[^}]*\}/, mapping)
    : file.text.replace(/(\n[ \t]+|(?<=[(,]) ?)(?=packages\s*=)/, (gap) => `${gap}${mapping},${gap || ' '}`);
  return undefined;
}
