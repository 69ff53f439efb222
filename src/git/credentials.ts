import { type Env, serverUrl } from '../base/host.js';

/**
 * Environment that lets git use `token` with the GitHub server and no other host.
 * It keeps the token out of argv, URLs and .git/config.
 */
export function gitCredentials(env: Env, token: string | undefined): Env {
  const server = serverUrl(env);
  if (!token || !/^https?:/.test(server)) return {};
  const key = `http.${server}/.extraheader`;
  const first = Number(env.GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: String(first + 2),
    // The empty value drops a header that actions/checkout left behind; GitHub refuses two.
    [`GIT_CONFIG_KEY_${first}`]: key,
    [`GIT_CONFIG_VALUE_${first}`]: '',
    [`GIT_CONFIG_KEY_${first + 1}`]: key,
    [`GIT_CONFIG_VALUE_${first + 1}`]: `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
  };
}
