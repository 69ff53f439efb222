import { addStatus } from '../../../support/github/areas/statuses.js';
import { startGitHub } from '../../../support/github/index.js';
import { audit, README } from '../read/setup.js';

export const BRANCH = 'governance/maintenance';
export const CONTACT = 'contact: security@acme.dev';
export const QA = {
  '.github/workflows/qa.yml': 'on: pull_request\njobs:\n  qa:\n    uses: acme/governance/.github/workflows/qa.yml@v1\n',
};

/** A repository that lacks only a security policy. */
export const NEARLY_COMPLETE = {
  ...README,
  'CONTRIBUTING.md': 'Ask.',
  'CODE_OF_CONDUCT.md': 'Be kind.',
  'SUPPORT.md': 'Ask.',
  '.github/CODEOWNERS': '* @dev-1',
  '.github/pull_request_template.md': 'Why?',
  '.github/ISSUE_TEMPLATE/bug.md': '---\nname: Bug\nabout: A bug\n---\n',
};

export const writesOf = (github) =>
  github.requests.filter(({ method, route, body }) =>
    route === 'POST /graphql' ? body.query.startsWith('mutation') : method !== 'GET',
  );

export const passGate = (repository) => addStatus(repository, { context: 'qa / ci-passed', state: 'success' });

export const textAt = (repository, path, ref = BRANCH) => repository.lookUp(`${ref}:${path}`)?.bytes.toString();

/** `repair` runs one kind of repair in process, and gives its report. `settings` is the inside of `health.repair`. */
export async function setUp(kind, serverOptions?) {
  const github = await startGitHub(serverOptions);
  const repair = async (
    settings = '',
    { target = 'acme', apply = true, health = '', only = [kind], limit, ...options }: any = {},
  ) => {
    const policy = `health: {repair: {${settings}}, ${health}}`;
    const report = await audit(github, target, { policy, repair: { apply, only, limit, diffs: false }, ...options });
    return report.repair;
  };
  return { github, repair };
}

export const statuses = ({ steps }) => steps.map(({ target, status }) => `${target} ${status}`);
