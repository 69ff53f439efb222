/** Formats that their issuers made recognizable. Each has a fixed start, so that a search for all of them is quick. */
export const TOKENS: readonly [what: string, start: string, rest: string][] = [
  ['a GitHub token', 'gh[pou]_', '[A-Za-z\\d]{36}'],
  ['a GitHub token', 'gh[sr]_', '[A-Za-z\\d]{36,255}'],
  ['a GitHub token', 'github_pat_', '\\w{82}'],
  ['a GitLab token', 'glpat-', '[\\w.-]{20,255}'],
  ['an npm token', 'npm_', '[A-Za-z\\d]{36}'],
  ['a PyPI token', 'pypi-AgE', '[\\w-]{50,1000}'],
  ['a RubyGems key', 'rubygems_', '[a-f\\d]{48}'],
  ['a Docker Hub token', 'dckr_pat_', '[\\w-]{27}'],
  ['a Slack token', 'xox[abpr]-', '\\d{8,14}-[\\w-]{20,255}'],
  ['a Slack webhook', 'hooks\\.slack\\.com/services/', 'T\\w{8,12}/B\\w{8,12}/\\w{24}'],
  ['a Stripe key', '[sr]k_live_', '[A-Za-z\\d]{24,255}'],
  ['a SendGrid key', 'SG\\.', '[\\w-]{22}\\.[\\w-]{43}'],
  ['a Brevo key', 'xkeysib-', '[a-f\\d]{64}-\\w{16}'],
  ['an OpenAI key', 'sk-(?:proj|svcacct|admin)-', '[\\w-]{80,255}'],
  ['an Anthropic key', 'sk-ant-', '[a-z]+\\d\\d-[\\w-]{80,255}'],
  ["a Google client's secret", 'GOCSPX-', '[\\w-]{28}'],
  ['an Azure storage key', 'AccountKey=', '[A-Za-z\\d+/]{86}=='],
  ['an Azure access key', 'SharedAccessKey=', '[A-Za-z\\d+/]{43}='],
  ['a DigitalOcean token', 'do[por]_v1_', '[a-f\\d]{64}'],
  ['a Vault token', 'hvs\\.', '[\\w-]{90,255}'],
  ['a Shopify token', 'shp(?:at|ss|ca)_', '[a-f\\d]{32}'],
  ['a SonarQube token', 'sq[apu]_', '[a-f\\d]{40}'],
  ['a Grafana token', 'glsa_', '[A-Za-z\\d]{32}_[a-f\\d]{8}'],
  ['an age key', 'AGE-SECRET-KEY-1', '[A-Z\\d]{58}'],
];

/** The starts of the keys of Azure's storage and Cosmos DB emulators, and of reCAPTCHA's for tests. */
export const PUBLISHED_KEY = /^(Eby8vdM02xNO|C2y6yDjf5\/R\+|6LeIxAcTAAAAA)/;
