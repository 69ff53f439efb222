import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { SUITE_ROOT } from '../support/process.js';

test('no part of the bundle is so large that loading it would slow a command down', () => {
  const dist = join(SUITE_ROOT, 'dist');
  expect(readdirSync(dist).filter((name) => statSync(join(dist, name)).size > 1.5e6)).toEqual([]);
});
