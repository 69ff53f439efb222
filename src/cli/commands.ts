import type { CliCommand, CommandRow } from './command.js';

const row = (summary: string, load: CommandRow['load']): CommandRow => ({ summary, load });

/** One command of a file that holds all those of one job. */
const part =
  <Name extends string>(file: () => Promise<Record<NoInfer<Name>, CliCommand>>, name: Name): CommandRow['load'] =>
  async () => ({ command: (await file())[name] });

const health = () => import('./commands/health.js');
const appliedConventions = () => import('./commands/applied-conventions.js');
const writtenConventions = () => import('./commands/written-conventions.js');
const layout = () => import('./commands/layout.js');
const sync = () => import('./commands/sync.js');
const check = () => import('./commands/check.js');
const qa = () => import('./commands/qa.js');
const access = () => import('./commands/access.js');

/** Every command, under its heading in `--help`. A name has one or two words. */
export const COMMAND_GROUPS: Record<string, Record<string, CommandRow>> = {
  Everyday: {
    check: row('Check the health and conventions of a checkout', part(check, 'checkAllCommand')),
    fix: row('Make the mechanical repairs', () => import('./commands/fix.js')),
    explain: row('Describe a rule, or list the rules', () => import('./commands/explain.js')),
    qa: row('Run the language gates that CI runs', part(qa, 'qaCommand')),
    sync: row('Pull template changes into the work tree or a pull request', part(sync, 'syncCommand')),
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
    'conventions check': row('Check conventions alone', part(check, 'conventionsCheckCommand')),
    'explain score': row('Show the arithmetic behind a score', () => import('./commands/explain-score.js')),
    'qa setup': row('Install what the gates need', part(qa, 'qaSetup')),
    'sync validate': row("Check sync settings, or a template's manifest", part(sync, 'syncValidate')),
    'ci-passed': row("Judge a workflow's jobs, or wait for a commit's checks", () => import('./commands/ci-passed.js')),
  },
  'Audit repositories': {
    health: row('Audit repositories over the API', part(health, 'healthCommand')),
    'report merge': row('Join the reports of a sharded audit', part(health, 'reportMerge')),
  },
  'Manage access': {
    'access audit': row('Show who can reach what, and why', part(access, 'accessAudit')),
    'access grant': row('Give people a role on a repository', part(access, 'accessGrant')),
    'access revoke': row("Take people's access away", part(access, 'accessRevoke')),
    'access apply': row('Make access match the policy', part(access, 'accessApply')),
    'access export': row("Print today's access as policy", part(access, 'accessExport')),
    'access undo': row('Reverse an access run from its log', part(access, 'accessUndo')),
  },
  'Write conventions down': {
    'conventions learn': row(
      'Infer the conventions that the code follows',
      part(writtenConventions, 'conventionsLearn'),
    ),
    'conventions brief': row(
      'Brief people and coding agents on the rules in force',
      part(writtenConventions, 'conventionsBrief'),
    ),
    'conventions new': row(
      'Start a documented convention, and register it',
      part(writtenConventions, 'conventionsNew'),
    ),
    'conventions record': row(
      'Record that a reviewer saw a pull request break a rule',
      part(writtenConventions, 'conventionsRecord'),
    ),
    'conventions promote': row(
      'Raise to error the warnings and suggestions that keep being broken',
      part(writtenConventions, 'conventionsPromote'),
    ),
  },
  'Apply shared conventions': {
    'conventions add': row('Add conventions to .github/conventions.yml', part(appliedConventions, 'conventionsAdd')),
    'conventions validate': row(
      'Resolve the conventions to apply, and run none',
      part(appliedConventions, 'conventionsValidate'),
    ),
    'conventions apply': row(
      'Apply the conventions, with a commit for each',
      part(appliedConventions, 'conventionsApply'),
    ),
  },
  Restructure: {
    'layout review': row('Describe the layout, and plan a better one', part(layout, 'layoutReview')),
    'layout apply': row('Make the moves that you approve', part(layout, 'layoutApply')),
    'layout rollback': row('Undo the last `layout apply`', part(layout, 'layoutRollback')),
    'layout scaffold': row('Create the files of a layout', part(layout, 'layoutScaffold')),
  },
};

export const COMMANDS = new Map(Object.values(COMMAND_GROUPS).flatMap((group) => Object.entries(group)));

/** The command that `words` begin with, and the words after its name. */
export function findCommand(words: string[]): { name: string; entry: CommandRow; args: string[] } | undefined {
  for (const length of [2, 1]) {
    const name = words.slice(0, length).join(' ');
    const entry = COMMANDS.get(name);
    if (entry) return { name, entry, args: words.slice(length) };
  }
  return undefined;
}
