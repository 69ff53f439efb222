import { readdirSync } from 'node:fs';
import { delimiter } from 'node:path';
import { TestFolder } from '../../repository.js';

const GH = `#!/usr/bin/env bash
set -e
echo "$*" >>"$GH_STATE/calls"
release=$GH_STATE/$3
case "$1 $2" in
  "$GH_FAILS") echo 'HTTP 502' >&2 && exit 1 ;;
  'release view')
    [ -e "$release" ] || { echo 'release not found' >&2 && exit 1; }
    cat "$release/draft" && ls "$release/assets" ;;
  'release create') mkdir "$release" "$release/assets" && cp "\${@: -1}" "$release" && echo true >"$release/draft" ;;
  'release upload') cp "\${@:5}" "$release/assets" ;;
  'release edit') echo false >"$release/draft" ;;
  'release download') cp -r "$release/assets" "$5" ;;
  'workflow run') ;;
  'api repos/'*/commits/tags/*) echo "\${GH_TAGGED:-$GITHUB_SHA}" ;;
  *) exit 64 ;;
esac
`;

/** A `gh` that keeps releases in a folder. `GH_FAILS: 'release upload'` makes that command fail, and `GH_TAGGED` moves the tag. */
export function standInGh(programs = {}) {
  const state = new TestFolder().write({ calls: '' });
  const tools = new TestFolder().write({ gh: { executable: GH }, ...programs });
  return {
    state,
    env: { GH_STATE: state.root, PATH: `${tools.root}${delimiter}${process.env.PATH}` },
    assetsOf: (tag: string) => readdirSync(state.path(`${tag}/assets`)).sort(),
    /** The calls since the last time. */
    takeCalls() {
      const calls = state.read('calls').split('\n').filter(Boolean);
      state.write({ calls: '' });
      return calls;
    },
  };
}
