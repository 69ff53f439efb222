import { baseName } from '../../base/paths.js';
import { endsOf, lineOfCodename, RUNTIME_IDS, type RuntimeId, RUNTIMES } from '../../stacks/end-of-life.js';
import { runtimeOfImage } from '../../stacks/images.js';

export interface NamedRuntime {
  runtime: RuntimeId;
  version: string;
}

const BY_NAME = new Map(
  RUNTIME_IDS.flatMap((id) => {
    const { toolNames, otherNames = [] } = RUNTIMES[id];
    return [...toolNames, ...otherNames].map((name) => [name, id] as const);
  }),
);

/** For a pattern: any name of any runtime, the longest first. */
export const ANY_NAME = [...BY_NAME.keys()]
  .sort((a, b) => b.length - a.length)
  .join('|')
  .replaceAll('.', '\\.');

/** Platforms write Python 3.10 as `3.10`, `3_10` or `310`. */
export function runtimeNamed(name: string, written: string): NamedRuntime | undefined {
  const runtime = BY_NAME.get(name.toLowerCase());
  if (!runtime) return undefined;
  const { precision, plainVersion, images, toolNames, versionInImage } = RUNTIMES[runtime];
  const dotted = written.replaceAll('_', '.');
  const spelled = precision === 2 ? dotted.replace(/^(\d)(\d\d?)$/, '$1.$2') : dotted;
  const version = plainVersion?.(spelled) ?? spelled;
  if (endsOf(runtime).some(([line]) => line === version)) return { runtime, version };
  // Other things share these names, as the `node_version` 1.29 of a Kubernetes cluster does.
  return versionInImage.test(
    `${baseName(images.find((image) => toolNames.includes(image)) ?? images[0] ?? '')}:${version}.0`,
  )
    ? { runtime, version }
    : undefined;
}

const NAME_AND_VERSION = new RegExp(String.raw`(?<![a-z\d])(${ANY_NAME})[-_|:@ ]?v?(\d+(?:[._]\d+)?)`, 'i');

/** From what a platform calls it, such as `nodejs18.x`, `python39`, `PYTHON_3_9` or `DOTNETCORE|6.0`. */
export function runtimeOfPlatform(text: string): NamedRuntime | undefined {
  const [, name = '', version = ''] = NAME_AND_VERSION.exec(text) ?? [];
  return runtimeNamed(name, version);
}

/** Only after these words is a tag the version of a runtime, as `graph-node:12` shows. */
const BASE_SYSTEM = /^v?[\d.]+-(alpine|slim|fpm|cli|apache|jre|jdk|distroless|buster|bullseye|bookworm|trixie)/;
/** In the name of a base image, as in `s2i-python-extended:3.9`, the runtime may stand anywhere. */
const IS_BASE = /\b(s2i|base|runtime)\b/;
const INTERPRETER = /\b(python|ruby|php)\b/;

/**
 * Also for an organization's own image that is named after what it holds: `php8.1-fpm`, `base:2.1-node18` or
 * `team-node:18-alpine`.
 */
export function runtimeOfAnyImage(reference: string): NamedRuntime | undefined {
  const image = reference
    .replace(/@.*/, '')
    .replace('dotnet/core/', 'dotnet/')
    .replace(/(devcontainers\/[\w-]+:)\d-(?=\d)/, '$1');
  const { runtime, version } = runtimeOfImage(image) ?? {};
  const [name = '', tag = ''] = baseName(image).split(':');
  const told = runtime && (version ?? lineOfCodename(runtime, tag));
  if (told) return { runtime, version: told };
  const words = [
    name.replace(/-(build|runtime|base)(?=-\d)/, ''),
    tag.replace(/\bpy(?=[23]\.\d)/, 'python'),
    BASE_SYSTEM.test(tag) || name.startsWith('alpine-') ? `${name}:${tag}` : '',
  ];
  const named = IS_BASE.test(name) && /^\d\.\d+$/.test(tag) ? INTERPRETER.exec(name)?.[0] : undefined;
  const isLine = (found?: NamedRuntime): boolean => !!found && endsOf(found.runtime).some(([line]) => line === tag);
  return words.map(runtimeOfPlatform).find(Boolean) ?? [runtimeNamed(named ?? '', tag)].find(isLine);
}
