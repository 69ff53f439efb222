export const manifest = (fields = {}) => `${JSON.stringify({ name: 'widgets', private: true, ...fields }, null, 2)}\n`;
export const PYPROJECT = '[project]\nname = "widgets"\nversion = "1.0.0"\n';

/** npm with no update check, and a registry on which nothing listens. */
export const NPM_OFFLINE = {
  npm_config_registry: 'http://127.0.0.1:9/',
  npm_config_update_notifier: 'false',
  npm_config_fetch_retries: '0',
};
