import { rmSync } from 'node:fs';

export default function globalTeardown() {
  rmSync(process.env.GOVERNANCE_TEST_SCRATCH, { recursive: true, force: true, maxRetries: 3 });
}
