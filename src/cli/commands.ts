import type { CommandEntry } from './command.js';

const row = (summary: string, load: CommandEntry['load']): CommandEntry => ({ summary, load });

/** Every command, under its heading in `--help`. A name has one or two words. */
export const COMMAND_GROUPS: Record<string, Record<string, CommandEntry>> = {
  Everyday: {
    check: row('Check the health and conventions of a checkout', () => import('./commands/check.js')),
    fix: row('Make the mechanical repairs', () => import('./commands/fix.js')),
    explain: row('Describe a rule, or list the rules', () => import('./commands/explain.js')),
    qa: row('Run the language gates that CI runs', () => import('./commands/qa.js')),
    sync: row('Pull template changes into the work tree or a pull request', () => import('./commands/sync.js')),
  },
  'Get started': {
    init: row('Write a policy and the caller workflows', () => import('./commands/init.js')),
    baseline: row("Accept today's findings, so that only new ones fail", () => import('./commands/baseline.js')),
    standards: row(
      'Print the engineering checklist, with what is met and a path to the rest',
      () => import('./commands/standards.js'),
    ),
  },
  'Check more': {
    hygiene: row('Lint Markdown, links, shell scripts and workflows', () => import('./commands/hygiene.js')),
    'conventions check': row('Check conventions alone', () => import('./commands/conventions-check.js')),
    'explain score': row('Show the arithmetic behind a score', () => import('./commands/explain-score.js')),
    'qa setup': row('Install what the gates need', () => import('./commands/qa-setup.js')),
    'sync validate': row("Check sync settings, or a template's manifest", () => import('./commands/sync-validate.js')),
    'ci-passed': row("Judge a workflow's jobs, or wait for a commit's checks", () => import('./commands/ci-passed.js')),
  },
  'Audit repositories': {
    health: row('Audit repositories over the API', () => import('./commands/health.js')),
    'report merge': row('Join the reports of a sharded audit', () => import('./commands/report-merge.js')),
  },
  'Manage access': {
    'access audit': row('Show who can reach what, and why', () => import('./commands/access-audit.js')),
    'access grant': row('Give people a role on a repository', () => import('./commands/access-grant.js')),
    'access revoke': row("Take people's access away", () => import('./commands/access-revoke.js')),
    'access apply': row('Make access match the policy', () => import('./commands/access-apply.js')),
    'access export': row("Print today's access as policy", () => import('./commands/access-export.js')),
    'access undo': row('Reverse an access run from its log', () => import('./commands/access-undo.js')),
  },
  'Write conventions down': {
    'conventions learn': row(
      'Infer the conventions that the code follows',
      () => import('./commands/conventions-learn.js'),
    ),
    'conventions brief': row(
      'Brief people and coding agents on the rules in force',
      () => import('./commands/conventions-brief.js'),
    ),
    'conventions new': row(
      'Start a documented convention, and register it',
      () => import('./commands/conventions-new.js'),
    ),
    'conventions record': row(
      'Note from review that a pull request broke a rule',
      () => import('./commands/conventions-record.js'),
    ),
    'conventions promote': row(
      'Raise to error the advisory rules that keep being broken',
      () => import('./commands/conventions-promote.js'),
    ),
  },
  'Apply shared conventions': {
    'conventions add': row('Add conventions to .github/conventions.yml', () => import('./commands/conventions-add.js')),
    'conventions validate': row(
      'Resolve the conventions to apply, and run none',
      () => import('./commands/conventions-validate.js'),
    ),
    'conventions apply': row(
      'Apply the conventions, with a commit for each',
      () => import('./commands/conventions-apply.js'),
    ),
  },
  Restructure: {
    'layout review': row('Describe the layout, and plan a better one', () => import('./commands/layout-review.js')),
    'layout apply': row('Make the moves that you approve', () => import('./commands/layout-apply.js')),
    'layout rollback': row('Undo the last `layout apply`', () => import('./commands/layout-rollback.js')),
    'layout scaffold': row('Create the files of a layout', () => import('./commands/layout-scaffold.js')),
  },
};

export const COMMANDS = new Map(Object.values(COMMAND_GROUPS).flatMap((group) => Object.entries(group)));

/** The command that `words` begin with, and the words after its name. */
export function findCommand(words: string[]): { name: string; entry: CommandEntry; args: string[] } | undefined {
  for (const length of [2, 1]) {
    const name = words.slice(0, length).join(' ');
    const entry = COMMANDS.get(name);
    if (entry) return { name, entry, args: words.slice(length) };
  }
  return undefined;
}
