import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { GovernanceError } from '../../base/errors.js';
import { fullName } from '../../base/repository-name.js';
import { FAIL_ON } from '../../findings/finding.js';
import { parseSelection, type Selection } from '../../github/selection.js';
import { PolicyLoader } from '../../policy/load.js';
import type { Policy } from '../../policy/policy.js';
import { ROLE_CHOICES } from '../../rules/access/model/roles.js';
import { openCheckout } from '../../snapshot/checkout.js';
import type { ActionContext, ActionResult } from '../action.js';
import { input } from '../inputs.js';
import { SELECTION_INPUTS } from '../selection-inputs.js';

const { repo, owner, include, exclude, topic, visibility } = SELECTION_INPUTS;

export const ACCESS_INPUTS = {
  command: input.choice(['audit', 'grant', 'revoke', 'apply', 'undo', 'export'], 'audit'),
  ...{ repo, owner, include, exclude, topic, visibility },
  user: input.text(),
  previous: input.text(),
  'fail-on': input.choice(FAIL_ON, 'error'),
  cache: input.flag(true),
  who: input.text(''),
  permission: input.choice(ROLE_CHOICES, 'pull'),
  apply: input.flag(false),
  'allow-admin': input.flag(false),
  'allow-downgrade': input.flag(false),
  'allow-owners-only': input.flag(false),
  'invite-to-org': input.flag(false),
  'remove-from-org': input.flag(false),
  prune: input.flag(false),
  'only-expired': input.flag(false),
  log: input.text(),
  'show-private': input.flag(false),
  'report-folder': input.text(),
  token: input.text(),
  'source-token': input.text(),
};

export const ACCESS_OUTPUTS = {
  result: 'error',
  ...{ errors: '', warnings: '', changes: '', 'not-read': '' },
  ...{ planned: '', granted: '', invited: '', revoked: '', unchanged: '', skipped: '', failed: '' },
  ...{ 'report-folder': '', 'report-file': '', 'log-file': '' },
};

export type AccessContext = ActionContext<typeof ACCESS_INPUTS>;
export type AccessResult = ActionResult<keyof typeof ACCESS_OUTPUTS>;

/** Only a read falls back to the running repository: an empty field must never decide where a write goes. */
export function selectionIn({ inputs, host }: AccessContext): Selection {
  const isRead = inputs.command === 'audit' || inputs.command === 'export';
  const fallback = isRead && inputs.owner.length === 0 ? [host.env.GITHUB_REPOSITORY ?? []].flat() : [];
  return parseSelection({
    ...inputs,
    repo: inputs.repo.length > 0 ? inputs.repo : fallback,
    forks: true,
    shard: undefined,
  });
}

export const reportFolderIn = ({ inputs, host }: AccessContext): string =>
  resolve(host.cwd, inputs['report-folder'] ?? join(host.env.RUNNER_TEMP ?? tmpdir(), 'governance-access'));

/** The policy of the repository that runs the job. A checkout of any other has no say. */
export async function runningPolicy({ inputs, host }: AccessContext): Promise<Policy> {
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
  return policy;
}
