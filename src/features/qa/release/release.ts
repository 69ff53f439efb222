import type { Registry } from '../../../stacks/vocabulary.js';

export interface Release {
  tag: string;
  version: string;
  commit?: string;
  prerelease: boolean;
  latest: boolean;
  /** Those that state the version. */
  manifests: string[];
  packages: ReleasedPackage[];
  /** In Markdown. */
  notes: string;
  /** Once it is built, the folder that holds `notes.md` and `assets/`. */
  folder?: string;
  assets?: { name: string; sha256: string }[];
}

export interface ReleasedPackage {
  name: string;
  manifest: string;
  /** Absent for one that is only attached to the release. */
  registry?: Registry;
  /** For npm: the dist-tag, and the registry that `publishConfig` names. */
  channel?: string;
  registryUrl?: string;
  files?: string[];
}
