import { memoize } from '../../base/collections.js';
import type { Project } from '../project.js';
import type { CiJob } from './ci-job.js';
import { githubJobsOf } from './github/jobs.js';
import { otherJobsOf } from './other-ci.js';

/** The jobs that a change to the repository already starts, in any CI system. */
export const ciJobsOf = memoize(async (project: Project): Promise<CiJob[]> =>
  (await Promise.all([githubJobsOf(project), otherJobsOf(project)])).flat(),
);
