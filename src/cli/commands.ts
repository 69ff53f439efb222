import type { CommandEntry } from './command.js';

/** Every command, in the order that `--help` lists them. A name has one or two words. */
export const COMMANDS = new Map<string, CommandEntry>(
  Object.entries({
    check: { summary: 'Check the health and conventions of a checkout', load: () => import('./commands/check.js') },
    explain: { summary: 'Describe a rule, or list the rules', load: () => import('./commands/explain.js') },
    'explain score': {
      summary: 'Show the arithmetic behind a score',
      load: () => import('./commands/explain-score.js'),
    },
    init: { summary: 'Write a policy and the caller workflows', load: () => import('./commands/init.js') },
    fix: { summary: 'Make the mechanical repairs', load: () => import('./commands/fix.js') },
    baseline: {
      summary: "Accept today's findings, so that only new ones fail",
      load: () => import('./commands/baseline.js'),
    },
    standards: {
      summary: 'Print the engineering checklist, with what is met and a path to the rest',
      load: () => import('./commands/standards.js'),
    },
    health: { summary: 'Audit repositories over the API', load: () => import('./commands/health.js') },
    sync: {
      summary: 'Pull template changes into the work tree or a pull request',
      load: () => import('./commands/sync.js'),
    },
    'sync validate': {
      summary: "Check sync settings, or a template's manifest",
      load: () => import('./commands/sync-validate.js'),
    },
    'conventions check': { summary: 'Check conventions alone', load: () => import('./commands/conventions-check.js') },
    'conventions new': {
      summary: 'Start a documented convention, and register it',
      load: () => import('./commands/conventions-new.js'),
    },
    'conventions brief': {
      summary: 'Brief people and coding agents on the rules in force',
      load: () => import('./commands/conventions-brief.js'),
    },
    'conventions add': {
      summary: 'Add conventions to .github/conventions.yml',
      load: () => import('./commands/conventions-add.js'),
    },
    'conventions validate': {
      summary: 'Resolve the conventions to apply, and run none',
      load: () => import('./commands/conventions-validate.js'),
    },
    'conventions apply': {
      summary: 'Apply the conventions, with a commit for each',
      load: () => import('./commands/conventions-apply.js'),
    },
    'conventions learn': {
      summary: 'Infer the conventions that the code follows',
      load: () => import('./commands/conventions-learn.js'),
    },
    'conventions record': {
      summary: 'Note from review that a pull request broke a rule',
      load: () => import('./commands/conventions-record.js'),
    },
    'conventions promote': {
      summary: 'Raise to error the advisory rules that keep being broken',
      load: () => import('./commands/conventions-promote.js'),
    },
    hygiene: {
      summary: 'Lint Markdown, links, shell scripts and workflows',
      load: () => import('./commands/hygiene.js'),
    },
    'layout review': {
      summary: 'Describe the layout, and plan a better one',
      load: () => import('./commands/layout-review.js'),
    },
    'layout apply': { summary: 'Make the moves that you approve', load: () => import('./commands/layout-apply.js') },
    'layout rollback': { summary: 'Undo the last `layout apply`', load: () => import('./commands/layout-rollback.js') },
    'layout scaffold': { summary: 'Create the files of a layout', load: () => import('./commands/layout-scaffold.js') },
    'report merge': {
      summary: 'Join the reports of a sharded audit',
      load: () => import('./commands/report-merge.js'),
    },
    'access audit': { summary: 'Show who can reach what, and why', load: () => import('./commands/access-audit.js') },
    'access grant': { summary: 'Give people a role on a repository', load: () => import('./commands/access-grant.js') },
    'access revoke': { summary: "Take people's access away", load: () => import('./commands/access-revoke.js') },
    'access apply': { summary: 'Make access match the policy', load: () => import('./commands/access-apply.js') },
    'access export': { summary: "Print today's access as policy", load: () => import('./commands/access-export.js') },
    'access undo': { summary: 'Reverse an access run from its log', load: () => import('./commands/access-undo.js') },
    qa: { summary: 'Run the language gates that CI runs', load: () => import('./commands/qa.js') },
    'qa setup': { summary: 'Install what the gates need', load: () => import('./commands/qa-setup.js') },
    'ci-passed': {
      summary: "Judge a workflow's jobs, or wait for a commit's checks",
      load: () => import('./commands/ci-passed.js'),
    },
  }),
);

/** The command that `words` begin with, and the words after its name. */
export function findCommand(words: string[]): { name: string; entry: CommandEntry; args: string[] } | undefined {
  for (const length of [2, 1]) {
    const name = words.slice(0, length).join(' ');
    const entry = COMMANDS.get(name);
    if (entry) return { name, entry, args: words.slice(length) };
  }
  return undefined;
}
