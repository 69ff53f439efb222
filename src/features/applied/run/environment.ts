import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Env } from '../../../base/host.js';
import type { Git } from '../../../git/git.js';

/** The runner's own, the files through which a step steers later ones, and what would point git elsewhere. */
const RUNNER_OR_GIT =
  /^(INPUT_|STATE_|ACTIONS_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$|GIT_(CONFIG|DIR$|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|SSH))/i;
const SECRET_NAME = /TOKEN|SECRET|PASSWORD|CREDENTIAL|ASKPASS|(PRIVATE|API|ACCESS)_?KEY|(^|_)PAT$/i;
const GITHUB_TOKEN = /\b(gh[pousr]_|github_pat_)\w{20}/;
/** Shorter values, such as `true`, are settings that happen to have such a name. */
const SHORTEST_SECRET = 8;
const CREDENTIAL_KEY =
  /^(credential\.|http\.(.+\.)?(extraheader|cookiefile|sslkey|sslcert)$|core\.(askpass|sshcommand)$)|token|password/i;
const USER_IN_URL = /(https?:\/\/)[^/@\s]+@/i;

const FALLBACK_IDENTITY = [
  { key: 'user.name', value: 'governance' },
  { key: 'user.email', value: 'governance@users.noreply.github.com' },
];

interface Setting {
  scope?: string;
  key: string;
  value: string;
}

export interface ScriptEnvironment {
  env: Env;
  /** The repository's own git config holds a credential, which no variable can hide from a script that runs in it. */
  repositoryHasCredentials: boolean;
}

export const withoutUser = (url: string): string => url.replace(USER_IN_URL, '$1');

/** The environment for scripts, and for every git command after them, as they can leave hooks behind. */
export async function scriptEnvironment(git: Git, env: Env, folder: string): Promise<ScriptEnvironment> {
  const settings = await readSettings(git);
  const isOwn = ({ scope }: Setting): boolean => scope === 'local' || scope === 'worktree';
  // The listing has what is included already, and a clone needs the repository's identity too.
  const copied = settings.filter(
    (setting) =>
      !isCredential(setting) &&
      !/^include(if)?\./.test(setting.key) &&
      (!isOwn(setting) || setting.key.startsWith('user.')),
  );
  const config = join(folder, 'gitconfig');
  writeFileSync(config, [...FALLBACK_IDENTITY, ...copied].map(configLines).join(''));
  const signsWithAgent = settings.some(({ key, value }) => key === 'gpg.format' && value === 'ssh');
  return {
    env: {
      ...withoutSecrets(env),
      ...(!signsWithAgent && { SSH_AUTH_SOCK: undefined }),
      GIT_CONFIG_GLOBAL: config,
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_TERMINAL_PROMPT: '0',
      GH_CONFIG_DIR: join(folder, 'gh'),
    },
    repositoryHasCredentials: settings.some((setting) => isOwn(setting) && isCredential(setting)),
  };
}

function withoutSecrets(env: Env): Env {
  const entries = Object.entries(env).map(([name, value = '']) => [name, value] as const);
  const secrets = entries.flatMap(([name, value]) =>
    /TOKEN$/i.test(name) && value.length >= SHORTEST_SECRET ? [value] : [],
  );
  const holdsSecret = (value: string): boolean =>
    GITHUB_TOKEN.test(value) || secrets.some((secret) => value.includes(secret));
  return Object.fromEntries(
    entries.filter(([name, value]) => !RUNNER_OR_GIT.test(name) && !SECRET_NAME.test(name) && !holdsSecret(value)),
  );
}

const isCredential = ({ key, value }: Setting): boolean =>
  (CREDENTIAL_KEY.test(key) && !key.startsWith('branch.')) ||
  [key, value].some((text) => USER_IN_URL.test(text) || GITHUB_TOKEN.test(text));

async function readSettings(git: Git): Promise<Setting[]> {
  const records = await git.records(['config', '--list', '--show-scope', '-z']);
  return records.flatMap((record, index) => {
    const [key = '', value = 'true'] = record.split(/\n(.*)/s);
    return index % 2 === 1 ? [{ scope: records[index - 1], key, value }] : [];
  });
}

function configLines({ key, value }: Setting): string {
  const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  const [, section = '', subsection, name = ''] = /^([^.]+)(?:\.(.*))?\.([^.]+)$/.exec(key) ?? [];
  return `[${section}${subsection === undefined ? '' : ` ${quote(subsection)}`}]\n\t${name} = ${quote(value)}\n`;
}
