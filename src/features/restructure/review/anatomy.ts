import { compareText, groupBy, unique } from '../../../base/collections.js';
import { baseName } from '../../../base/paths.js';
import type { Finding } from '../../../findings/finding.js';
import { languageOf } from '../../../formats/code/languages.js';
import { detectionOf } from '../../../project/detection.js';
import type { Project } from '../../../project/project.js';
import type { Kind, LayoutId } from '../../../stacks/vocabulary.js';

export interface TreeOverview {
  kind: Kind;
  layouts: LayoutId[];
  files: number;
  /** The top-level folders, largest first; `.` stands for the files at the root. */
  tree: { path: string; files: number; role: string }[];
  languages: { name: string; files: number }[];
  buildSystems: string[];
  smells: Pick<Finding, 'rule' | 'path' | 'message'>[];
}

const BUILD_SYSTEMS: Record<string, RegExp> = {
  npm: /^(package-lock|npm-shrinkwrap)\.json$/,
  pnpm: /^pnpm-(lock|workspace)\.yaml$/,
  Yarn: /^yarn\.lock$/,
  Bun: /^bun\.lockb?$/,
  'package.json scripts': /^package\.json$/,
  'pyproject.toml': /^pyproject\.toml$/,
  uv: /^uv\.lock$/,
  Poetry: /^poetry\.lock$/,
  setuptools: /^setup\.(py|cfg)$/,
  pip: /^requirements\.txt$/,
  'Go modules': /^go\.mod$/,
  Cargo: /^Cargo\.toml$/,
  MSBuild: /\.(slnx?|[cf]sproj)$/,
  Bazel: /^(MODULE\.bazel|WORKSPACE)$/,
  Maven: /^pom\.xml$/,
  Gradle: /^build\.gradle(\.kts)?$/,
  Bundler: /^Gemfile$/,
  Composer: /^composer\.json$/,
  Rake: /^Rakefile$/,
  sbt: /^build\.sbt$/,
  Mix: /^mix\.exs$/,
  SwiftPM: /^Package\.swift$/,
  Autotools: /^configure\.ac$/,
  Nix: /^(flake|default)\.nix$/,
  just: /^[Jj]ustfile$/,
  CMake: /^CMakeLists\.txt$/,
  Meson: /^meson\.build$/,
  Make: /^(GNU)?[Mm]akefile$/,
  Docker: /^Dockerfile/,
};

export async function anatomyOf(project: Project, findings: readonly Finding[]): Promise<TreeOverview> {
  const { snapshot, roles, ownFiles } = project;
  const { kind, layouts } = await detectionOf(project);
  const names = unique(ownFiles.map(({ path }) => baseName(path)));
  const languages = ownFiles.flatMap(({ path }) => languageOf(path) ?? []).filter(({ purpose }) => purpose !== 'data');
  const folders = snapshot
    .foldersIn('')
    .map((path) => ({ path: `${path}/`, files: snapshot.filesBelow(path).length, role: roles.ofFolder(path) }))
    .sort((a, b) => b.files - a.files || compareText(a.path, b.path));
  return {
    kind,
    layouts,
    files: snapshot.files.length,
    tree: [{ path: '.', files: snapshot.filesIn('').length, role: 'source' }, ...folders],
    languages: [...groupBy(languages, ({ name }) => name)]
      .map(([name, files]) => ({ name, files: files.length }))
      .sort((a, b) => b.files - a.files),
    buildSystems: Object.entries(BUILD_SYSTEMS).flatMap(([system, sign]) =>
      names.some((name) => sign.test(name)) ? system : [],
    ),
    smells: findings.map(({ rule, path, message }) => ({ rule, path, message })),
  };
}
