import type { Declared } from '../dependency.js';
import { type Ecosystem, fromText } from '../ecosystem.js';
import { baseImagesOf, DOCKERFILE } from './dockerfile.js';

const readImages = (text: string): Declared[] =>
  baseImagesOf(text).map(({ image, at }) => {
    const [, name = '', tag = 'latest', digest] = /^(.*?)(?::([^:/@]*))?(@.*)?$/.exec(image) ?? [];
    return { name, version: digest ?? (name.includes('$') ? name : tag), group: 'runtime', at };
  });

export const images: Ecosystem = {
  id: 'docker',
  manifests: [[DOCKERFILE, fromText(readImages)]],
  managers: { docker: [] },
  locks: 'never',
  appVersions: 'any',
};
