import { foldersUpFrom, joinPath } from '../base/paths.js';
import type { Unit } from './unit.js';

export interface Hook {
  /** The tool's release, where the hook is pinned to a tag. */
  version?: string;
  /** Undefined where the hook's defaults apply. */
  args?: string[];
  dependencies: string[];
}

/** The first pre-commit hook with such an id, in the unit's folder or above it. */
export async function hookOf({ project, folder }: Unit, id: RegExp): Promise<Hook | undefined> {
  const files = await Promise.all(
    foldersUpFrom(folder).map((above) => project.data(joinPath(above, '.pre-commit-config.yaml'))),
  );
  for (const source of files.flatMap((file) => file?.get('repos')?.items ?? [])) {
    const hook = source.get('hooks')?.items.find((each) => id.test(each.get('id')?.text ?? ''));
    if (!hook) continue;
    return {
      version: /^v?(\d+\.\d+(?:\.\d+)?)$/.exec(source.get('rev')?.text ?? '')?.[1],
      args: hook.get('args')?.texts,
      dependencies: hook.get('additional_dependencies')?.texts ?? [],
    };
  }
  return undefined;
}
