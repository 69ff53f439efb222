import { valueOf } from '../../base/fact.js';
import { count } from '../../base/words.js';
import { levels } from '../../engine/rule.js';
import { settingsRule } from './define.js';
import { CODEQL, SECRET_SCANNER, usesTool } from './tools.js';

const CODEQL_LANGUAGES = new Set([
  'C',
  'C++',
  'C#',
  'Go',
  'Java',
  'JavaScript',
  'Kotlin',
  'Python',
  'Ruby',
  'Rust',
  'Swift',
  'TypeScript',
]);

export const SECURITY_RULES = [
  settingsRule({
    id: 'security/alerts-enabled',
    summary: 'Dependabot alerts are on',
    explanation: 'Without them nobody hears of a vulnerable dependency. They are free on every plan.',
    fix: 'Turn on Dependabot alerts under Settings → Advanced Security, or for many repositories with `vulnerability_alerts` in `health.settings`.',
    levels: levels('warning', 'error', 'error'),
    tiers: ['info', 'warning', 'warning', 'error'],
    check({ settings, report }) {
      if (!valueOf(settings.alertsEnabled)) report({ message: 'Dependabot alerts are off' });
    },
  }),
  settingsRule({
    id: 'security/open-alerts',
    summary: 'No Dependabot alert is open',
    explanation:
      'Alerts of high or critical severity count at the full level, moderate ones as a warning at most, and low ones as info. The report names no package.',
    fix: 'Update the dependencies, or dismiss the alerts with a reason, on the Security tab.',
    levels: levels('warning', 'error', 'error'),
    tiers: ['warning', 'error', 'error', 'error'],
    applies: ({ settings: { alertsEnabled } }) => !alertsEnabled.known || alertsEnabled.value,
    check({ settings, report }) {
      const { total, severities } = valueOf(settings.openAlerts);
      if (total === 0) return;
      const serious = severities.filter((severity) => severity === 'critical' || severity === 'high').length;
      const isPartial = severities.length < total;
      const share = serious > 0 ? `, ${isPartial ? 'at least ' : ''}${serious} of high or critical severity` : '';
      report({
        message: `${count(total, 'Dependabot alert is', 'Dependabot alerts are')} open${share}`,
        atMost: serious > 0 ? undefined : isPartial || severities.includes('moderate') ? 'warning' : 'info',
      });
    },
  }),
  settingsRule({
    id: 'security/secret-scanning',
    summary: "GitHub's secret scanning and push protection are on",
    explanation:
      'They are free for public repositories. Private ones need a paid plan, so there this is info by default.',
    fix: 'Turn on Secret Protection and push protection under Settings → Advanced Security, or for many repositories with `security_and_analysis` in `health.settings`.',
    levels: levels('info', 'warning', 'error'),
    tiers: ['info', 'info', 'warning', 'warning'],
    applies: ({ settings }) => settings.isPublic || settings.inOrganization,
    check({ settings, report }) {
      const { enabled, pushProtection } = valueOf(settings.secretScanning);
      if (!enabled) report({ message: 'Secret scanning is off' });
      else if (!pushProtection) report({ subject: 'push', message: 'Push protection is off', atMost: 'info' });
    },
  }),
  settingsRule({
    id: 'security/codeql',
    summary: 'CodeQL analyses the code',
    explanation:
      "It applies where CodeQL supports the main language. A workflow counts, and so does GitHub's default setup, which is known by its checks.",
    fix: 'Turn on CodeQL default setup under Settings → Advanced Security, or add a CodeQL workflow.',
    levels: levels('off', 'warning', 'warning'),
    tiers: ['off', 'info', 'info', 'warning'],
    applies: ({ settings }) => CODEQL_LANGUAGES.has(valueOf(settings.language) ?? ''),
    async check(context) {
      if (context.settings.protection.rules.includes('code_scanning') || (await usesTool(context, CODEQL))) return;
      context.report({ message: 'No workflow runs CodeQL, and recent commits have no check of it' });
    },
  }),
  settingsRule({
    id: 'security/secret-scan-workflow',
    summary: "A workflow looks for secrets, where GitHub's scanning is off",
    explanation: 'Gitleaks, TruffleHog, detect-secrets, ggshield and secretlint count.',
    fix: 'Add a workflow that runs a secret scanner, or turn on secret scanning.',
    levels: levels('off', 'info', 'warning'),
    tiers: ['info', 'info', 'info', 'info'],
    applies: ({ settings: { secretScanning } }) => !(secretScanning.known && secretScanning.value.enabled),
    async check(context) {
      if (await usesTool(context, SECRET_SCANNER)) return;
      const { secretScanning, isPublic, inOrganization } = context.settings;
      if (isPublic || inOrganization) valueOf(secretScanning);
      context.report({ message: 'Nothing looks for committed secrets' });
    },
  }),
];
