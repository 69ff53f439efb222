import { memoize } from '../../../../src/base/collections.js';
import type { Area } from '../area.js';
import type { Repository } from '../repository.js';

interface Release {
  tag_name: string;
  body: string | null;
  draft?: boolean;
}

const releasesOf = memoize<Repository, Release[]>(() => []);

export const addRelease = (repository: Repository, release: Release) => releasesOf(repository).unshift(release);

export const releases: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/releases': {
      needs: 'contents=read',
      handle: ({ repository, params, page }) =>
        page(releasesOf(repository)).map((release) => ({
          draft: false,
          html_url: `https://github.example/${params.owner}/${params.repo}/releases/tag/${release.tag_name}`,
          ...release,
        })),
    },
  },
};
