import { type Fact, known } from '../../../base/fact.js';
import type { RepositoryName } from '../../../base/repository-name.js';
import type { GitHubClient } from '../../../github/client.js';
import { asFactOrStop, GitHubError } from '../../../github/errors.js';
import { nodesOf } from '../../../github/repositories-query.js';
import type { Label } from '../../../snapshot/settings.js';
import type { RepositoryAnswer } from './answer.js';
import { LABEL_PAGE, type LabelNodes } from './query.js';

const MORE_LABELS = `query MoreLabels($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) { labels(first: 100, after: $after) { ${LABEL_PAGE} } }
}`;

/** The first hundred came with the answer; few repositories have more. */
export async function readLabels(
  client: GitHubClient,
  name: RepositoryName,
  answer: RepositoryAnswer,
): Promise<Fact<Label[]>> {
  const first = answer.fact('labels', ['labels', 'labels'], ({ labels }) => labels);
  if (!first.known) return first;
  return first.value ? asFactOrStop(readFrom(first.value, client, name)) : known([]);
}

async function readFrom(page: LabelNodes, client: GitHubClient, { owner, repo }: RepositoryName): Promise<Label[]> {
  const labels = nodesOf(page).map(({ name, color, description }) => ({ name, color, description: description ?? '' }));
  if (!page.pageInfo?.hasNextPage) return labels;
  const variables = { owner, repo, after: page.pageInfo.endCursor };
  const { data, errors } = await client.graphql<{ repository: { labels: LabelNodes | null } | null }>(
    MORE_LABELS,
    variables,
  );
  const next = data.repository?.labels;
  if (!next || errors[0])
    throw new GitHubError('invalid', `GitHub did not list every label. ${errors[0]?.message ?? ''}`.trim());
  return [...labels, ...(await readFrom(next, client, { owner, repo }))];
}
