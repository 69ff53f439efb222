import { defineRule, levels } from '../../engine/rule.js';

export const shellcheck = defineRule({
  id: 'shell/*',
  codes: /^shell\/SC\d{4}$/,
  summary: 'Shell scripts pass ShellCheck',
  explanation:
    "`governance hygiene` runs it, and needs `shellcheck` on the `PATH`. ShellCheck's errors in a script with a shebang are errors, its warnings are warnings, and its notes are left out; with a `.shellcheckrc`, all of them count in full. Each finding has ShellCheck's code, such as `shell/SC2086`. A code that the policy gives a level or locks counts in full, and under a lock `disable=` has no effect.",
  fix: "Follow ShellCheck's page for the code.",
  levels: levels('error', 'error', 'error'),
  needs: 'tree',
  check: async (context) => (await import('./lint.js')).lintShell(context),
});
