import { listOf } from '../../../base/words.js';
import type { Registry } from '../../../stacks/vocabulary.js';
import type { Release } from './release.js';

const TITLES: Record<Registry, string> = { npm: 'npm', pypi: 'PyPI' };

/** What would be released, and where, in lines of plain text. */
export function releaseLines({ tag, prerelease, manifests, packages, assets = [], folder }: Release): string[] {
  const packed = packages.flatMap(({ files = [] }) => files);
  const agreement = manifests.length > 0 ? `, as in ${listOf(manifests, { limit: 10 })}` : '';
  return [
    `${prerelease ? 'Prerelease' : 'Release'} ${tag}${agreement}.`,
    ...packages.map(({ name, registry, channel, files }) => {
      const target = registry ? `For ${TITLES[registry]}${channel ? `, as ${channel}` : ''}` : 'For the release only';
      return `${target}: ${name}${files ? ` (${listOf(files)})` : ''}`;
    }),
    ...assets.flatMap(({ name }) => (packed.includes(name) ? [] : `For the release only: ${name}`)),
    ...(packages.length === 0 ? ['No package is meant for npm or PyPI.'] : []),
    ...(folder === undefined ? [] : [`The files and the notes are in ${folder}.`]),
  ];
}

/** The outputs by which later jobs publish, without reading the repository. */
export function releaseOutputs({
  tag,
  version,
  prerelease,
  latest,
  packages,
  folder = '',
}: Release): Record<'release' | 'release-folder' | Registry, string> {
  const filesFor = (wanted: Registry) =>
    packages.flatMap(({ files = [], ...rest }) =>
      rest.registry === wanted ? files.map((file) => ({ file, ...rest })) : [],
    );
  return {
    release: JSON.stringify({ tag, version, prerelease, latest }),
    'release-folder': folder,
    npm: filesFor('npm')
      .map(({ file, name, channel, registryUrl }) =>
        [file, `${name}@${version}`, channel, registryUrl].join(' ').trim(),
      )
      .join('\n'),
    pypi: filesFor('pypi')
      .map(({ file }) => file)
      .join('\n'),
  };
}
