import { joinPath } from '../../base/paths.js';
import type { Description } from '../package.js';
import type { Manifest, Stack } from '../stack.js';
import { composer } from './dependencies.js';
import { runtime } from './runtime.js';
import { TEST_FILE } from './test-files.js';

function describe({ data, has }: Manifest): Description {
  const name = data?.get('name')?.text;
  const isApp =
    name === undefined ||
    data?.get('type')?.text === 'project' ||
    has(
      'artisan',
      'yii',
      'public/index.php',
      'web/index.php',
      'web/app.php',
      'wp-config.php',
      'wp-load.php',
      'wp-content/index.php',
    );
  // Packagist refuses a package without a description.
  const published = !isApp && data?.get('description') !== undefined && data.get('license')?.text !== 'proprietary';
  return { name, kind: isApp ? 'app' : 'library', published };
}

const phpRangesIn = (lockfile: string): string[] =>
  Array.from(lockfile.matchAll(/"require": \{[^{}]{0,2000}?"php": "([^"]+)"/g), ([, range = '']) => range);

export const php: Stack = {
  id: 'php',
  title: 'PHP',
  languages: ['php'],
  testFiles: TEST_FILE,
  manifests: [/^composer\.json$/],
  describe,
  versionIn: ({ data }) => data?.get('version')?.text?.replace(/^v/, ''),
  publishing: {
    command: /packagist/,
    install: /(?:\bcomposer (?:global )?require |packagist\.org\/packages\/)(.{1,200})/g,
  },
  async membersAt(project, folder) {
    const listed = (await project.data(joinPath(folder, 'composer.json')))?.get('repositories');
    const paths = [...(listed?.items ?? []), ...(listed?.entries.map(({ value }) => value) ?? [])]
      .filter((each) => each.get('type')?.text === 'path')
      .flatMap((each) => each.get('url')?.texts ?? [])
      .filter((path) => !path.startsWith('..'));
    return paths.length > 0 ? paths : undefined;
  },
  runtime,
  // A class is PascalCase; no standard names views, settings and scripts.
  naming: {
    files: ['PascalCase', 'kebab-case', 'snake_case', 'camelCase'],
    folders: ['PascalCase', 'kebab-case', 'snake_case', 'camelCase'],
  },
  ecosystems: [composer],
  qa: {
    load: () => import('./gates.js'),
    tools: () => import('./tools.js'),
    prerequisites: {
      php: 'Install PHP: https://www.php.net/downloads',
      composer: 'Install Composer: https://getcomposer.org/download/',
    },
    versions: {
      oldest: '7.4',
      usual: '8.4',
      prerelease: () => 'nightly',
      locked: { file: 'composer.lock', ranges: phpRangesIn },
    },
    cacheVariables: ['COMPOSER_CACHE_DIR'],
  },
};
