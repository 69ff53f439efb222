import { memoize } from '../../base/collections.js';
import { baseName, folderOf } from '../../base/paths.js';
import { SourceText } from '../../base/source-text.js';
import { type Place, placeOf } from '../../stacks/dependency.js';
import type { RuntimeId } from '../../stacks/end-of-life.js';
import type { Project } from '../project.js';

export interface RuntimeDeclaration {
  runtime: RuntimeId;
  /** `range` is what the code supports, `pin` what developers install, and `target` its framework or image. */
  kind: 'range' | 'pin' | 'target';
  /** As written, which may be a name such as `lts/*`. A bare minimum gains `>=`. */
  version: string;
  path: string;
  folder: string;
  at: Place;
}

type Kind = RuntimeDeclaration['kind'];

const TOOL_NAMES: Record<RuntimeId, string> = {
  node: 'node(?:js)?',
  python: 'python',
  go: 'go(?:lang)?',
  rust: 'rust',
  dotnet: 'dotnet(?:-core)?',
  ruby: 'ruby',
  php: 'php',
};
const FIRST_LINE = /^(?:ruby-|python-?)?([\w][^\s#]*)/m;

/** File name, runtime, kind, and either the path to a value or a pattern whose first group is the version. */
type Source = [name: RegExp, RuntimeId, Kind, where: string[] | RegExp, prefix?: string];

const SOURCES: Source[] = [
  [/^package\.json$/, 'node', 'range', ['engines', 'node']],
  [/^package\.json$/, 'node', 'range', ['devEngines', 'runtime', 'version']],
  [/^package\.json$/, 'node', 'pin', ['volta', 'node']],
  [/^\.(nvmrc|node-version)$/, 'node', 'pin', FIRST_LINE],
  [/^pyproject\.toml$/, 'python', 'range', ['project', 'requires-python']],
  [/^pyproject\.toml$/, 'python', 'range', ['tool', 'poetry', 'dependencies', 'python']],
  [/^setup\.(py|cfg)$/, 'python', 'range', /\bpython_requires ?= ?["']?([<>=~!][^"'\n]*)/],
  [/^Pipfile$/, 'python', 'pin', /^python_(?:full_)?version ?= ?["']([^"'\n]+)/m],
  [/^\.python-version$/, 'python', 'pin', FIRST_LINE],
  [/^runtime\.txt$/, 'python', 'pin', /^python-(\S+)/],
  [/^go\.mod$/, 'go', 'range', /^go (\S+)/m, '>='],
  [/^go\.mod$/, 'go', 'pin', /^toolchain go(\S+)/m],
  [/^\.go-version$/, 'go', 'pin', FIRST_LINE],
  [/^Cargo\.toml$/, 'rust', 'range', ['package', 'rust-version'], '>='],
  [/^Cargo\.toml$/, 'rust', 'range', ['workspace', 'package', 'rust-version'], '>='],
  [/^rust-toolchain(\.toml)?$/, 'rust', 'pin', /^(?:channel ?= ?["']|(?=[\w.-]+$))([\w.-]+)/m],
  [/^global\.json$/, 'dotnet', 'pin', ['sdk', 'version']],
  [/\.(cs|fs|vb)proj$|^Directory\.Build\.props$/, 'dotnet', 'target', /<TargetFramework(?:s|Version)?\b[^<>]*>([^<]+)/],
  [/^\.ruby-version$/, 'ruby', 'pin', FIRST_LINE],
  [/^Gemfile$/, 'ruby', 'range', /^ruby[ (]["']([^"'\n]+)/m],
  [/\.gemspec$/, 'ruby', 'range', /\brequired_ruby_version[^"'\n]{1,40}["']([^"'\n]+)/],
  [/^composer\.json$/, 'php', 'range', ['require', 'php']],
  [/^\.php-version$/, 'php', 'pin', FIRST_LINE],
  ...(['node', 'python', 'ruby', 'php'] as const).map((id): Source => [
    /^Dockerfile$/,
    id,
    'target',
    new RegExp(`^FROM (?:--\\S+ )?${id}:(\\d[\\d.]*)`, 'm'),
  ]),
  ...Object.entries(TOOL_NAMES).map(([id, tool]): Source => [
    /^(\.tool-versions|\.?mise\.toml)$/,
    id as RuntimeId,
    'pin',
    new RegExp(`^${tool}(?: *= *["']|[ \\t]+)(\\w[^\\s"']*)`, 'm'),
  ]),
];
const ANY_SOURCE = new RegExp([...new Set(SOURCES.map(([name]) => name.source))].join('|'));

/** The runtime versions that manifests and version files declare. */
export const runtimeDeclarationsOf = memoize(async (project: Project): Promise<RuntimeDeclaration[]> => {
  const files = project.ownFiles.filter(({ path, kind }) => kind !== 'symlink' && ANY_SOURCE.test(baseName(path)));
  const reads = files.flatMap(({ path }) =>
    SOURCES.filter(([name]) => name.test(baseName(path))).map(async ([, runtime, kind, where, prefix = '']) => {
      const found = await read(project, path, where);
      return found
        ? { runtime, kind, path, folder: folderOf(path), at: found.at, version: prefix + found.text.trim() }
        : [];
    }),
  );
  return (await Promise.all(reads)).flat();
});

async function read(
  project: Project,
  path: string,
  where: Source[3],
): Promise<{ text: string; at: Place } | undefined> {
  if (Array.isArray(where)) {
    const node = (await project.data(path))?.get(...where);
    return node?.text === undefined ? undefined : { text: node.text, at: node.at };
  }
  const text = (await project.snapshot.text(path)) ?? '';
  const match = where.exec(text);
  return match ? { text: match[1] ?? '', at: placeOf(new SourceText(text), match) } : undefined;
}
