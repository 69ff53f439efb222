import { type Area, found } from '../area.js';
import { profileOf } from './access-state.js';
import { presentAccount } from './repositories.js';

const wordsOf = (text: string) =>
  text
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);

export const users: Area = {
  routes: {
    'GET /users/{username}': {
      handle({ world, params }) {
        const account = found(world.accounts.get(params.username.toLowerCase()));
        return { ...presentAccount(account), email: profileOf(account).email };
      },
    },
    // Only `in:email` is modelled. GitHub matches words, so other addresses come back too.
    'GET /search/users': {
      handle({ world, params, page }) {
        const wanted = wordsOf(params.q.replace(/\b(in|type):\w+/g, ''));
        const matches = [...world.accounts.values()].filter((account) =>
          wanted.every((word) => wordsOf(profileOf(account).email ?? '').includes(word)),
        );
        return { total_count: matches.length, incomplete_results: false, items: page(matches).map(presentAccount) };
      },
    },
  },
};
