import { execFileSync } from 'node:child_process';

export default function globalTeardown() {
  // Several times faster than Node at so many files.
  execFileSync('rm', ['-rf', process.env.GOVERNANCE_TEST_SCRATCH]);
}
