import { blankComments } from '../../formats/code/spans.js';
import { type Declared, readMatches } from '../dependency.js';
import { type Ecosystem, fromText } from '../ecosystem.js';

/** A Gemfile or a gemspec. */
function readGems(text: string): Declared[] {
  let inDevelopmentGroup = false;
  const statement = /^(group\b.*|end\b)|^[ \t]*(gem|\w+\.add_\w*dependency)[ (]+["']([\w.-]+)["'](.*)/gm;
  return readMatches(blankComments(text, 'gems.rb'), statement, ([, block, call = '', name = '', rest = '']) => {
    if (block) {
      inDevelopmentGroup = /development|test/.test(block) && !block.includes('production');
      return undefined;
    }
    const constraints = /^(?:, ?\[?["'][^"']*["']\]?){0,4}/.exec(rest)?.[0] ?? '';
    const isDev = inDevelopmentGroup || /development|:test\b/.test(call + rest);
    const version = constraints
      .slice(1)
      .replace(/["'[\]]/g, '')
      .trim();
    return { name, version, group: isDev ? 'dev' : 'runtime', local: /\bpath\b/.test(rest) };
  });
}

export const bundler: Ecosystem = {
  id: 'bundler',
  manifests: [[/^Gemfile$|\.gemspec$/, fromText(readGems)]],
  managers: { bundler: ['Gemfile.lock'] },
  appVersions: 'locked',
};
