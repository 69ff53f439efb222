import type { Stack } from '../stack.js';

export const DOCKERFILE =
  /(^|\/)((Docker|Container)file(\.(?!dockerignore$|md$|j2$|in$|te?m?pl(ate)?$)[\w-]+)?|[\w.-]+\.[Dd]ockerfile)$/;

export const docker: Stack = { id: 'docker', title: 'Docker', languages: [], manifests: [], supports: DOCKERFILE };
