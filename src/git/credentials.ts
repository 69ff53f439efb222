import { type Env, serverUrl } from '../base/host.js';

const USER = 'x-access-token';

/**
 * Environment that lets git use `token` with the GitHub server and no other host.
 * It keeps the token out of argv, URLs and .git/config.
 */
export function gitCredentials(env: Env, token: string | undefined): Env {
  const server = serverUrl(env);
  if (!token || !/^https?:/.test(server)) return {};
  const header = `Authorization: Basic ${Buffer.from(`${USER}:${token}`).toString('base64')}`;
  return {
    GOVERNANCE_GIT_TOKEN: token,
    ...withSettings(env, [
      // The empty value drops a header that actions/checkout left behind; GitHub refuses two.
      [`http.${server}/.extraheader`, ''],
      [`http.${server}/.extraheader`, header],
      // Git would go on sending the header to wherever it was redirected.
      [`http.${server}/.followRedirects`, 'false'],
    ]),
  };
}

/**
 * For a second try at a repository that has moved, if `env` holds `gitCredentials`.
 * In place of the header, a helper gives the token when the GitHub server itself asks for it.
 */
export function credentialsForRedirect(env: Env): Env | undefined {
  if (env.GOVERNANCE_GIT_TOKEN === undefined) return undefined;
  const server = serverUrl(env);
  return withSettings(env, [
    [`http.${server}/.extraheader`, ''],
    [`http.${server}/.followRedirects`, 'initial'],
    // Other helpers would store the token.
    ['credential.helper', ''],
    [`credential.${server}.helper`, `!printf 'username=${USER}\\npassword=%s\\n' "$GOVERNANCE_GIT_TOKEN"; :`],
  ]);
}

function withSettings(env: Env, settings: [key: string, value: string][]): Env {
  const first = Number(env.GIT_CONFIG_COUNT) || 0;
  const variables = settings.flatMap(([key, value], index): [string, string][] => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ]);
  return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}
