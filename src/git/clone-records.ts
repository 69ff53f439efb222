import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Git } from './git.js';

export interface CloneRecords {
  /** By the name of the remote. Of several addresses the first, which is the one that git fetches from. */
  urls: Map<string, string>;
  refs: {
    local: string[];
    /** The branches of `origin`. */
    remote: string[];
    remoteDefault: string | undefined;
  };
}

/** Full names, each with the ref that it points to if it is symbolic, else with an empty text. */
type Refs = Map<string, string>;

const LOCAL = 'refs/heads/';
const REMOTE = 'refs/remotes/origin/';

/** Includes, another way to store refs, and values that are quoted, escaped, continued or followed by a comment. */
const UNUSUAL_CONFIG = /^[ \t]*(\[(include|extensions|remote\.|[^\]\n]*\][ \t]*\S)|url\b.*["#;])|\\/im;

/** A clone's remotes and branches. Starting git costs more than a small check does, so an ordinary clone is read directly. */
export async function readCloneRecords(git: Git): Promise<CloneRecords> {
  const [urls, refs] = readDirectly(join(git.folder, '.git')) ?? (await askGit(git));
  const branchesUnder = (prefix: string): string[] =>
    [...refs].flatMap(([name, target]) => (name.startsWith(prefix) && !target ? name.slice(prefix.length) : [])).sort();
  const remote = branchesUnder(REMOTE);
  const remoteDefault = remote.find((branch) => refs.get(`${REMOTE}HEAD`) === REMOTE + branch);
  return { urls, refs: { local: branchesUnder(LOCAL), remote, remoteDefault } };
}

async function askGit(git: Git): Promise<[Map<string, string>, Refs]> {
  const [config = '', refs = ''] = await Promise.all([
    git.optionalText(['config', '--get-regexp', '^remote\\..*\\.url$']),
    git.optionalText(['for-each-ref', '--format=%(refname) %(symref)', LOCAL, REMOTE]),
  ]);
  return [pairsIn(config, /^remote\.(.+?)\.url (.*)$/gm), pairsIn(refs, /^(\S+) (.*)$/gm)];
}

function readDirectly(folder: string): [Map<string, string>, Refs] | undefined {
  const read = (path: string): string => readFileSync(join(folder, path), 'utf8');
  try {
    const config = read('config');
    if (UNUSUAL_CONFIG.test(config)) return undefined;
    const urls = new Map<string, string>();
    for (const section of config.split(/^[ \t]*\[/m)) {
      const remote = /^remote "(.+)"\]/i.exec(section)?.[1];
      const url = /^[ \t]*url[ \t]*=(.*)$/im.exec(section)?.[1];
      if (remote !== undefined && url !== undefined && !urls.has(remote)) urls.set(remote, url.trim());
    }
    const refs = pairsIn(existsSync(join(folder, 'packed-refs')) ? read('packed-refs') : '', /^\w+ (refs\/\S+)$/gm);
    const addLoose = (prefix: string): void => {
      for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
        const name = prefix + entry.name;
        if (entry.isDirectory()) addLoose(`${name}/`);
        else if (entry.isFile() && !/^\.|\.lock$/.test(entry.name)) {
          refs.set(name, /^ref: (\S+)/.exec(read(name))?.[1] ?? '');
        }
      }
    };
    [LOCAL, REMOTE].filter((prefix) => existsSync(join(folder, prefix))).forEach(addLoose);
    return [urls, refs];
  } catch {
    // A linked work tree or a submodule, whose `.git` is a file, or a folder below the root.
    return undefined;
  }
}

/** A key keeps its first value. */
function pairsIn(text: string, pattern: RegExp): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const [, key = '', value = ''] of text.matchAll(pattern)) if (!pairs.has(key)) pairs.set(key, value);
  return pairs;
}
