import { isDefined } from '../base/collections.js';
import type { GitHubClient } from './client.js';
import { ifFound, isGitHubError } from './errors.js';

const LOGIN = /^[a-z\d][\w-]*$/i;
const EMAIL = /^[\w.+'%=&-]+@[a-z\d-]+(\.[a-z\d-]+)+$/i;
/** Each match costs a request for its profile. More than this means that the address was too common a phrase. */
const MOST_MATCHES = 20;

export interface ResolvedPerson {
  input: string;
  type: 'user' | 'email';
  login: string | null;
  status: 'user_ok' | 'email_to_user' | 'email_invited' | 'email_no_account' | 'user_not_found' | 'lookup_failed';
  note?: string;
  /** An address that no account shows, so that an invitation to it can reach nobody else. */
  invitable?: true;
}

export async function resolvePerson(client: GitHubClient, input: string): Promise<ResolvedPerson> {
  const type = input.includes('@', 1) ? 'email' : 'user';
  try {
    const found = type === 'email' ? findByEmail(client, input) : findByLogin(client, input.replace(/^@/, ''));
    return { input, type, login: null, ...(await found) };
  } catch (error) {
    if (!isGitHubError(error) || error.kind === 'unauthorized') throw error;
    return { input, type, login: null, status: 'lookup_failed', note: error.message };
  }
}

type Found = Pick<ResolvedPerson, 'status' | 'note' | 'invitable'> & { login?: string };

async function findByLogin(client: GitHubClient, username: string): Promise<Found> {
  if (!LOGIN.test(username)) return { status: 'user_not_found', note: 'This is not a login.' };
  const user = (await ifFound(client.request('GET /users/{username}', { username })))?.data;
  if (user?.type === 'User') return { status: 'user_ok', login: user.login };
  return { status: 'user_not_found', note: user ? 'This account is not a person.' : 'GitHub has no such user.' };
}

/** The search matches words, so only a profile that shows the very address counts. */
async function findByEmail(client: GitHubClient, email: string): Promise<Found> {
  if (!EMAIL.test(email)) return { status: 'email_no_account', note: 'This is not an email address.' };
  const query = { q: `"${email}" in:email type:user`, per_page: MOST_MATCHES };
  const { data } = await client.request('GET /search/users', query);
  if (data.incomplete_results || data.total_count > MOST_MATCHES)
    return { status: 'lookup_failed', note: "GitHub's search gave no complete answer. Use the login." };
  const profiles = await Promise.all(
    data.items.map(({ login: username }) => ifFound(client.request('GET /users/{username}', { username }))),
  );
  const [match, ...others] = profiles
    .filter(isDefined)
    .filter((profile) => profile.data.email?.toLowerCase() === email.toLowerCase());
  if (!match) return { status: 'email_no_account', note: 'No account shows this address.', invitable: true };
  if (others.length > 0)
    return { status: 'email_no_account', note: 'Several accounts show this address. Use the login.' };
  return { status: 'email_to_user', login: match.data.login };
}
