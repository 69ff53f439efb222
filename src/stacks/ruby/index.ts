import { baseName } from '../../base/paths.js';
import type { Description } from '../package.js';
import type { Manifest, Stack } from '../stack.js';
import { bundler } from './dependencies.js';
import { runtime } from './runtime.js';
import { TEST_FILE } from './test-files.js';

function describe({ path, text, has, project: { snapshot, roles }, folder }: Manifest): Description | undefined {
  if (path.endsWith('.gemspec'))
    return {
      name: baseName(path).replace('.gemspec', ''),
      kind: 'library',
      published: !/allowed_push_host.*TODO/.test(text),
    };
  // A Gemfile may only fetch a tool, such as Jekyll, CocoaPods or fastlane.
  const isOwnCode = (file: string): boolean =>
    file.endsWith('.rb') &&
    !/(^|\/)(_plugins|fastlane|ios|scripts?|\.\w+)\//.test(file) &&
    /^(source|test)$/.test(roles.ofFile(file));
  const hasCode = has('config.ru') || snapshot.filesBelow(folder).some((file) => isOwnCode(file.path));
  return hasCode ? { kind: 'app', published: false } : undefined;
}

const INSTALL_RUBY = 'Install Ruby with Bundler: https://www.ruby-lang.org/en/documentation/installation/';

export const ruby: Stack = {
  id: 'ruby',
  title: 'Ruby',
  languages: ['ruby'],
  testFiles: TEST_FILE,
  manifests: [/\.gemspec$/, /^Gemfile$/],
  describe,
  runtime,
  // The gem `a-b` is loaded from a-b.rb.
  naming: { files: ['snake_case', 'kebab-case'], folders: ['snake_case', 'kebab-case'] },
  codeql: { language: 'ruby' },
  ecosystems: [bundler],
  qa: {
    load: () => import('./gates.js'),
    prerequisites: { ruby: INSTALL_RUBY, bundle: INSTALL_RUBY, gem: INSTALL_RUBY },
    versions: { oldest: '2.7', prerelease: () => 'head' },
    cacheVariables: ['BUNDLE_PATH'],
  },
};
