import { type Declared, readMatches } from '../dependency.js';
import { type Ecosystem, fromText } from '../ecosystem.js';

function readGoMod(text: string): Declared[] {
  const replaced = new Set(
    [...text.matchAll(/^(?:replace|\t)\s?(\S+)(?: v\S+)? => \.{1,2}(?:\/|$)/gm)].map((match) => match[1]),
  );
  let block = '';
  return readMatches(text, /^(\w+) ?\(|^(require |[ \t]+)([\w.~/-]+) (v\S+)(.*)/gm, (match) => {
    const [, opened, lead, name = '', version = '', rest = ''] = match;
    block = opened ?? block;
    if (opened || (lead !== 'require ' && block !== 'require')) return undefined;
    return { name, version, group: rest.includes('// indirect') ? 'indirect' : 'runtime', local: replaced.has(name) };
  });
}

export const gomod: Ecosystem = {
  id: 'gomod',
  manifests: [[/^go\.mod$/, fromText(readGoMod)]],
  managers: { go: ['go.sum'] },
  locks: 'each-package',
  appVersions: 'locked',
  spellingsOf: (name) => [name],
};
