import type { Stack } from '../stack.js';
import { registry } from './dependencies.js';
import { runtime } from './runtime.js';
import { TEST_FILE } from './test-files.js';

export const terraform: Stack = {
  id: 'terraform',
  title: 'Terraform',
  languages: ['terraform'],
  testFiles: TEST_FILE,
  manifests: [],
  supports: /\.tf$/,
  runtime,
  ecosystems: [registry],
  qa: {
    load: () => import('./gates.js'),
    tools: () => import('./tools.js'),
    prerequisites: { terraform: 'Install Terraform: https://developer.hashicorp.com/terraform/install' },
    versions: { oldest: '1.0', usual: 'latest' },
  },
};
