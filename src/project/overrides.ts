import type { Kind, LayoutId, PackageKind, StackId } from '../stacks/vocabulary.js';

export interface PackageOverride {
  kind?: PackageKind;
  layout?: LayoutId | 'none';
  published?: boolean;
}

/** The policy's `detect:` section: what to believe in place of what is detected. */
export interface DetectionOverrides extends Omit<PackageOverride, 'kind'> {
  stacks?: StackId[];
  kind?: Kind;
  /** By a glob of folders; `false` says that they are not packages. Later entries win. */
  packages?: Record<string, PackageOverride | false>;
}
