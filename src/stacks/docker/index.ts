import type { Stack } from '../stack.js';
import { images } from './dependencies.js';
import { DOCKERFILE } from './dockerfile.js';

export const docker: Stack = {
  id: 'docker',
  title: 'Docker',
  languages: [],
  manifests: [],
  supports: DOCKERFILE,
  ecosystems: [images],
  qa: {
    load: () => import('./gates.js'),
    tools: () => import('./tools.js'),
    prerequisites: { docker: 'Install Docker (https://docs.docker.com/get-docker/), or run with `--skip package`.' },
    versions: {},
  },
};
