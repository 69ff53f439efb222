import type { Stack } from '../stack.js';
import { runtime } from './runtime.js';

export const terraform: Stack = {
  id: 'terraform',
  title: 'Terraform',
  languages: ['terraform'],
  testFiles: /\.tftest\.(hcl|json)$/,
  manifests: [],
  supports: /\.tf$/,
  runtime,
};
