import { memoize } from '../../base/collections.js';
import { baseName, folderOf } from '../../base/paths.js';
import { SourceText } from '../../base/source-text.js';
import { blankComments } from '../../formats/code/spans.js';
import { type TextRange, placeOf } from '../../stacks/dependency.js';
import { baseImagesOf } from '../../stacks/docker/dockerfile.js';
import { RUNTIME_IDS, type RuntimeId, RUNTIMES } from '../../stacks/end-of-life.js';
import { runtimeOfImage } from '../../stacks/images.js';
import type { DeclarationKind, VersionSource } from '../../stacks/runtime.js';
import { allowedBy, compareVersions, minimumRanges } from '../../stacks/versions.js';
import type { Project } from '../project.js';

export interface RuntimeDeclaration {
  runtime: RuntimeId;
  kind: DeclarationKind;
  /** As written, which may be a name such as `lts/*`. A bare minimum gains `>=`. */
  version: string;
  /** Whether some release that a version stands for fits it. A range is read by its own ecosystem's rules. */
  allows: (version: string) => boolean;
  path: string;
  folder: string;
  at: TextRange;
}

const toolVersionsSource = (names: readonly string[]): VersionSource => ({
  file: /^(\.tool-versions|\.?mise\.toml)$/,
  kind: 'pin',
  at: new RegExp(`^(?:${names.join('|')})(?: *= *["']|[ \\t]+)(\\w[^\\s"']*)`, 'm'),
});

const SOURCES = RUNTIME_IDS.flatMap((runtime) => {
  const { sources, toolNames } = RUNTIMES[runtime];
  return [...sources, toolVersionsSource(toolNames)].map((source) => ({ ...source, runtime }));
});
const ANY_SOURCE = new RegExp([...new Set(SOURCES.map(({ file }) => file.source)), '^Dockerfile$'].join('|'));

/** The runtime versions that manifests, version files and Dockerfiles declare. */
export const runtimeDeclarationsOf = memoize(async (project: Project): Promise<RuntimeDeclaration[]> => {
  const files = project.ownSetup.filter(({ path, kind }) => kind !== 'symlink' && ANY_SOURCE.test(baseName(path)));
  const reads = files.flatMap(({ path }) =>
    baseName(path) === 'Dockerfile'
      ? declaredByImages(project, path)
      : SOURCES.filter(({ file }) => file.test(baseName(path))).map((source) => declaredIn(project, path, source)),
  );
  return (await Promise.all(reads)).flat();
});

const sameAs = (version: string) => (other: string) => compareVersions(version, other) === 0;

async function declaredIn(
  project: Project,
  path: string,
  source: (typeof SOURCES)[number],
): Promise<RuntimeDeclaration[]> {
  const found = await read(project, path, source.at);
  if (!found) return [];
  const { runtime, kind, isMinimum } = source;
  const place = { runtime, kind, path, folder: folderOf(path), at: found.at };
  const written = found.text.trim();
  if (kind !== 'range') {
    const version = RUNTIMES[runtime].plainVersion?.(written) ?? written;
    return [{ ...place, version, allows: sameAs(version) }];
  }
  const version = isMinimum ? `>=${written}` : written;
  const rules = (await (source.ranges ?? RUNTIMES[runtime].ranges)?.()) ?? minimumRanges;
  return [{ ...place, version, allows: allowedBy(rules, version) }];
}

/** The first stage of each runtime. The project files of .NET say what it targets, whichever SDK builds it. */
async function declaredByImages({ snapshot }: Project, path: string): Promise<RuntimeDeclaration[]> {
  const found = baseImagesOf((await snapshot.text(path)) ?? '').flatMap(({ image, at }): RuntimeDeclaration[] => {
    const { runtime, version } = runtimeOfImage(image) ?? {};
    if (!runtime || !version || runtime === 'dotnet') return [];
    return [{ runtime, kind: 'target', version, allows: sameAs(version), path, folder: folderOf(path), at }];
  });
  return found.filter((each) => each === found.find(({ runtime }) => runtime === each.runtime));
}

async function read(
  project: Project,
  path: string,
  where: VersionSource['at'],
): Promise<{ text: string; at: TextRange } | undefined> {
  if (Array.isArray(where)) {
    const node = (await project.data(path))?.get(...where);
    return node?.text === undefined ? undefined : { text: node.text, at: node.at };
  }
  const written = (await project.snapshot.text(path)) ?? '';
  const text = where.test(written) ? blankComments(written, path) : '';
  const match = where.exec(text);
  return match ? { text: match[1] ?? '', at: placeOf(new SourceText(text), match) } : undefined;
}
