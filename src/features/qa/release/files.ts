import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { EXIT, GovernanceError } from '../../../base/errors.js';
import type { Host } from '../../../base/host.js';
import { writeResultFile } from '../../../base/result-file.js';
import { jsonText } from '../../../report/safe-text.js';
import { TEMP } from '../../../stacks/task.js';
import { scratchOf } from '../execute.js';
import type { GateStep } from '../step.js';
import { isSamePythonVersion } from './plan.js';
import type { Release } from './release.js';

/** GitHub renames an asset that has other characters. */
const ASSET_NAME = /^\w[\w.+-]*$/;
const OWN_NAMES = ['SHA256SUMS', 'release.json'];
const PYTHON_VERSION = /^[^-]+-([^-]+)-.*\.whl$|-([^-]+)\.tar\.gz$/;

const assetsIn = (folder: string): string => join(folder, 'assets');

interface Building {
  /** Where a command of the policy may leave further files. */
  assets: string;
  /** Call it once the steps have passed. */
  keep: (steps: readonly GateStep[], scratch: string) => Release;
}

/** Makes an empty folder for the release, by default a temporary one. */
export function startRelease(
  release: Release,
  { host, releaseFolder: path }: { host: Host; releaseFolder?: string },
): Building {
  const { cwd, env } = host;
  const folder =
    path === undefined ? mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), 'governance-release-')) : resolve(cwd, path);
  if (existsSync(folder) && !isUnused(folder))
    throw new GovernanceError(`${folder} is not an empty folder.`, {
      hint: 'Name a new folder, so that no file of an earlier build is released.',
    });
  mkdirSync(assetsIn(folder), { recursive: true });
  return {
    assets: assetsIn(folder),
    keep: (steps, scratch) => keepRelease(release, steps, { scratch, folder, host }),
  };
}

/** A build that failed leaves an empty `assets`. */
const isUnused = (folder: string): boolean =>
  statSync(folder).isDirectory() &&
  readdirSync(folder).every((name) => name === 'assets' && isUnused(assetsIn(folder)));
const sha256Of = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex');
const refusal = (message: string, hint: string) => new GovernanceError(message, { hint, exitCode: EXIT.failed });

/** Takes what the steps packed out of the run's scratch folder, and writes the checksums and the notes beside it. */
function keepRelease(
  release: Release,
  steps: readonly GateStep[],
  { scratch, folder, host }: { scratch: string; folder: string; host: Host },
): Release {
  const target = assetsIn(folder);
  const packages = release.packages.map((each) => {
    const step = steps.find(({ packs }) => packs?.manifest === each.manifest);
    const source = step?.packs?.into.replace(TEMP, () => scratchOf(scratch, step)) ?? '';
    const packed = existsSync(source) ? readdirSync(source).filter((name) => /\.(tgz|whl|tar\.gz)$/.test(name)) : [];
    if (packed.length === 0)
      throw refusal(`Packing ${each.manifest} made no file.`, 'See the output of the `package` gate above.');
    const files = packed.map((file) => {
      // Yarn keeps the mark of a scope.
      const name = file.replace(/^@/, '');
      if (step?.stack === 'python') requirePythonVersion(name, release);
      if (existsSync(join(target, name))) throw refusal(`Two files are named ${name}.`, 'Rename one of them.');
      copyFileSync(join(source, file), join(target, name));
      return name;
    });
    return { ...each, files };
  });
  const assets = readdirSync(target, { withFileTypes: true }).map((entry) => {
    const { name } = entry;
    if (!entry.isFile() || !ASSET_NAME.test(name) || OWN_NAMES.includes(name))
      throw refusal(
        `${name} cannot be an asset of a release.`,
        `Put only files in $RELEASE_ASSETS, named with letters, digits and \`._+-\`, and not ${OWN_NAMES.join(' or ')}.`,
      );
    return { name, sha256: sha256Of(readFileSync(join(target, name))) };
  });
  const { notes, ...facts } = { ...release, packages, assets };
  const record = jsonText({ schemaVersion: 1, ...facts });
  const all = [...assets, { name: 'release.json', sha256: sha256Of(record) }];
  writeResultFile(join(target, 'release.json'), record, host);
  writeResultFile(join(target, 'SHA256SUMS'), all.map(({ name, sha256 }) => `${sha256}  ${name}\n`).join(''), host);
  writeResultFile(join(folder, 'notes.md'), notes, host);
  return { ...facts, notes, folder };
}

/** A dynamic version is known only from the names of the built files. */
function requirePythonVersion(file: string, { tag, version }: Release): void {
  const [, ofWheel, ofSource] = PYTHON_VERSION.exec(file) ?? [];
  if (isSamePythonVersion(ofWheel ?? ofSource ?? '', version)) return;
  throw refusal(
    `The tag is ${tag}, but the build made ${file}.`,
    `Make the package's version ${version}. One that is read from git needs the tag, and a clean work tree.`,
  );
}
