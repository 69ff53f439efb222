import { manifest } from './files.js';

export const CI = '.github/workflows/ci.yml';

/** A workflow for pull requests. A job is a list of steps or a map with `steps`, and a step that is text is a script. */
export function workflow(jobs, rest = {}) {
  const jobOf = (written) => {
    const { steps, ...job } = Array.isArray(written) ? { steps: written } : written;
    return steps
      ? {
          'runs-on': 'ubuntu-latest',
          ...job,
          steps: steps.map((step) => (typeof step === 'string' ? { run: step } : step)),
        }
      : job;
  };
  return JSON.stringify({
    on: 'pull_request',
    ...rest,
    jobs: Object.fromEntries(Object.entries(jobs).map(([id, job]) => [id, jobOf(job)])),
  });
}

export const setUp = (runtime: string, version: unknown) => ({
  uses: `actions/setup-${runtime}@v7`,
  with: { [`${runtime}-version`]: version },
});

export const nodeApp = (scripts = {}, files = {}) => ({
  'package.json': manifest({ scripts }),
  'package-lock.json': '{}',
  ...files,
});
