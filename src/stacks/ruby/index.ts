import { baseName } from '../../base/paths.js';
import type { Description } from '../package.js';
import type { Manifest, Stack } from '../stack.js';
import { bundler } from './dependencies.js';
import { runtime } from './runtime.js';
import { TEST_FILE } from './test-files.js';

/** A Gemfile may be there only to fetch one of these. */
const TOOLS =
  /["'](jekyll|github-pages|middleman|govuk_tech_docs|asciidoctor|cocoapods|fastlane|danger|mdl|sass|compass)\b/;

function describe({ text, has, project: { snapshot, roles }, folder }: Manifest): Description | undefined {
  const gemspec = snapshot.filesIn(folder).find(({ path }) => path.endsWith('.gemspec'));
  if (gemspec) return { name: baseName(gemspec.path).replace('.gemspec', ''), kind: 'library', published: true };
  const isOwnCode = (path: string): boolean =>
    path.endsWith('.rb') &&
    !/(^|\/)(_plugins|fastlane|ios|scripts?|\.\w+)\/|(^|\/)config\.rb$/.test(path) &&
    /^(source|test)$/.test(roles.ofFile(path));
  const isForTools = TOOLS.test(text) || has('_config.yml');
  if (isForTools && !has('config.ru') && !snapshot.filesBelow(folder).some(({ path }) => isOwnCode(path)))
    return undefined;
  return { kind: 'app', published: false };
}

const INSTALL_RUBY = 'Install Ruby with Bundler: https://www.ruby-lang.org/en/documentation/installation/';

export const ruby: Stack = {
  id: 'ruby',
  title: 'Ruby',
  languages: ['ruby'],
  testFiles: TEST_FILE,
  manifests: [/^Gemfile$/, /\.gemspec$/],
  describe,
  publishing: {
    command: /\bgem push|release-gem|rake release|publish-rubygem/,
    install: /(?:\b(?:gem(?: install)?|bundle add) |rubygems\.org\/gems\/)(.{1,200})/g,
  },
  runtime,
  // The gem `a-b` is loaded from a-b.rb.
  naming: { files: ['snake_case', 'kebab-case'], folders: ['snake_case', 'kebab-case'] },
  codeql: { language: 'ruby' },
  ecosystems: [bundler],
  qa: {
    load: () => import('./gates.js'),
    tools: () => import('./tools.js'),
    prerequisites: { ruby: INSTALL_RUBY, bundle: INSTALL_RUBY, gem: INSTALL_RUBY },
    versions: { oldest: '2.7', usual: '3.4', prerelease: () => 'head' },
    cacheVariables: ['BUNDLE_PATH'],
  },
};
