import { resolve } from 'node:path';
import { GovernanceError } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { fullName } from '../../base/repository-name.js';
import { type Authority, readBaseline } from '../../engine/authority.js';
import {
  ACCESS_AUDIT_OPTIONS,
  accessSelection,
  GRANT_OPTIONS,
  OWNERS_ONLY_OPTIONS,
  PRIVACY_OPTIONS,
  RECONCILE_OPTIONS,
  REVOKE_OPTIONS,
} from '../../features/access/options.js';
import { REPOSITORY_OPTIONS, type RepositorySelection } from '../../github/selection.js';
import { PolicyLoader } from '../../policy/load.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { type ActionContext, type ActionResult, output, tempPath } from '../action.js';
import { applying, SOURCE_TOKEN_INPUT, tokenInput } from '../inputs.js';

export const ACCESS_INPUTS = {
  command: option.choice(['audit', 'grant', 'revoke', 'apply', 'undo', 'export'], 'What to do', 'audit'),
  ...REPOSITORY_OPTIONS,
  repo: {
    ...REPOSITORY_OPTIONS.repo,
    description:
      'Repositories, as `OWNER/REPO`. Without this and `owner`, `audit` and `export` take the running repository',
  },
  ...applying('For `audit`', ACCESS_AUDIT_OPTIONS),
  who: option.text(
    'WHO',
    'For `grant` and `revoke`, logins, email addresses and `Name <address>`, with commas between them',
  ),
  ...applying('For `grant`', GRANT_OPTIONS),
  ...applying('For `revoke`', REVOKE_OPTIONS),
  ...applying('For `apply`', RECONCILE_OPTIONS),
  log: option.text('FILE', 'For `undo`, the log of the run to reverse'),
  apply: option.flag(
    'Make the changes. Without it, `grant`, `revoke`, `apply` and `undo` only show what they would do',
  ),
  'admins-only': option.flag(
    'For a change or its preview, refuse unless whoever started the run, and whoever ran it again, could make it by hand',
  ),
  ...OWNERS_ONLY_OPTIONS,
  ...PRIVACY_OPTIONS,
  'report-folder': option.text(
    'DIR',
    "Where to write the reports or the log (default: in the runner's temporary folder)",
  ),
  token: tokenInput(
    'Needs Administration on the repositories, and Members, Administration and Custom organization roles on the organization. The default sees too little for a complete audit',
  ),
  'source-token': SOURCE_TOKEN_INPUT,
};

export const ACCESS_OUTPUTS = {
  result: output(
    '`passed`, `failed`, `incomplete` when something could not be read, or `error` when it could not run',
    'error',
  ),
  errors: output('The number of errors that the audit found'),
  warnings: output('The number of warnings that the audit found'),
  changes: output('The number of changes since the previous report; empty without one'),
  'not-read': output('The number of repositories that could not be read'),
  planned: output('The number of writes that a preview would make'),
  granted: output('The number of grants made or changed'),
  invited: output('The number of invitations sent or changed'),
  revoked: output('The number of grants, invitations and memberships ended'),
  unchanged: output('The number that needed no write'),
  skipped: output('The number that were not found, or not allowed'),
  failed: output('The number of writes and look-ups that failed'),
  'report-folder': output(
    'The folder with `access.json`, `access.csv`, `access.html` and `access.sarif`, or with the export. Empty when only counts are shown',
  ),
  'report-file': output('The path of the JSON report, or of the export'),
  'log-file': output('The path of the log, if anything was written. Empty when only counts are shown'),
};

export type AccessContext = ActionContext<typeof ACCESS_INPUTS>;
export type AccessResult = ActionResult<keyof typeof ACCESS_OUTPUTS>;

/** Only a read defaults to the running repository. A write must name its target, so that an empty input changes nothing. */
export function selectionIn({ inputs, host }: AccessContext): RepositorySelection {
  const isRead = inputs.command === 'audit' || inputs.command === 'export';
  const fallback = isRead && inputs.owner.length === 0 ? [host.env.GITHUB_REPOSITORY ?? []].flat() : [];
  const shard = inputs.command === 'audit' ? inputs.shard : undefined;
  return accessSelection({ ...inputs, repo: inputs.repo.length > 0 ? inputs.repo : fallback }, shard);
}

export const reportFolderIn = ({ inputs, host }: AccessContext): string =>
  resolve(host.cwd, inputs['report-folder'] ?? tempPath(host, 'governance-access'));

/** The policy of the repository that runs the job. The policy in a checkout of another repository is ignored. */
export async function runningPolicy({ inputs, host }: AccessContext): Promise<Pick<Authority, 'policy' | 'baseline'>> {
  const { snapshot, facts } = await openCheckout(host.cwd, host.env);
  const running = host.env.GITHUB_REPOSITORY;
  if (facts.name && running && fullName(facts.name).toLowerCase() !== running.toLowerCase()) {
    throw new GovernanceError(`The workspace holds another repository than ${running}, whose policy alone decides.`, {
      hint: 'Check out this repository at the root of the workspace, and any other under a `path`.',
    });
  }
  const loader = new PolicyLoader(host, inputs['source-token'] ?? inputs.token);
  const policy = await loader.load(snapshot);
  loader.notes.forEach(host.progress);
  return { policy, baseline: await readBaseline(snapshot) };
}
