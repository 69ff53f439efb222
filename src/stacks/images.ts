import { baseName } from '../base/paths.js';
import { RUNTIME_IDS, type RuntimeId, RUNTIMES } from './end-of-life.js';

/** The runtime that a container image holds. The version is undefined for a tag such as `latest` or `lts`. */
export function runtimeOfImage(reference: string): { runtime: RuntimeId; version: string | undefined } | undefined {
  const [, name = '', tag = ''] = /^(?:docker:\/\/)?(.*?)(?::([^:/@]*))?(?:@.*)?$/.exec(reference.trim()) ?? [];
  // Distroless and Red Hat images have the version in their name: `nodejs20-debian12`, `openjdk-17-runtime`.
  const names = [name, name.replace(/-?\d[^/]*$/, '')].map((each) => `/${each}`);
  const runtime = RUNTIME_IDS.find((id) =>
    RUNTIMES[id].images.some((image) => names.some((each) => each.endsWith(`/${image}`))),
  );
  return runtime && { runtime, version: RUNTIMES[runtime].versionInImage.exec(`${baseName(name)}:${tag}`)?.[1] };
}
