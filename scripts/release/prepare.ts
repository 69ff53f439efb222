// Checks that HEAD can be released, and writes its notes and assets to a folder. It tags and sends nothing.
//   npm run release:prepare -- FOLDER
import { createHash } from 'node:crypto';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describeError, GovernanceError } from '../../src/base/errors.js';
import { commitsOf } from '../../src/features/qa/release/notes.js';
import { Git } from '../../src/git/git.js';
import { jsonText, visible, withoutRunnerCommands } from '../../src/report/safe-text.js';
import { snapshotOfCommit } from '../../src/snapshot/commit.js';
import type { Snapshot } from '../../src/snapshot/snapshot.js';
import { brokenInterfaces } from './interfaces.js';
import { managedFileImpact } from './managed-files.js';
import { renderNotes } from './notes.js';
import { type Lockfile, sbomOf } from './sbom.js';
import { verifyBundle, verifyReferences, verifyStarters } from './verify.js';
import { type Release, releaseOf, requireNewMajor } from './version.js';

const { env } = process;
const git = new Git(process.cwd(), env);

async function prepare(folder: string | undefined): Promise<void> {
  if (folder === undefined)
    throw new GovernanceError('No folder was named.', { hint: 'Run `npm run release:prepare -- FOLDER`.' });
  requireDefaultBranch();
  const head = await snapshotOfCommit(git, 'HEAD');
  const { version = '' } = (await readJson(head, 'package.json')) as { version?: string };
  const release = await releaseOf(git, version);
  await verifyReferences(head, release.tag);
  await verifyStarters(head, release.majorTag);
  const notes = await notesOf(release, head);
  await verifyBundle(git);

  await writeAssets(resolve(folder, 'assets'), release, head);
  writeFileSync(resolve(folder, 'notes.md'), notes);
  if (env.GITHUB_OUTPUT) appendFileSync(env.GITHUB_OUTPUT, `tag=${release.tag}\nmajor-tag=${release.majorTag ?? ''}\n`);
  if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, `# ${release.tag}\n\n${notes}`);
  console.log(`${release.tag} is ready in ${resolve(folder)}.`);
}

function requireDefaultBranch(): void {
  const { DEFAULT_BRANCH: branch, GITHUB_REF: ref = '' } = env;
  if (branch === undefined || ref === `refs/heads/${branch}`) return;
  throw new GovernanceError(`Releases are made from ${branch}, not ${ref}.`, { hint: `Start the run on ${branch}.` });
}

async function readJson(snapshot: Snapshot, path: string): Promise<unknown> {
  const text = await snapshot.text(path);
  if (text === undefined) throw new GovernanceError(`${path} is not committed.`, { hint: 'Commit it.' });
  return JSON.parse(text);
}

async function notesOf(release: Release, head: Snapshot): Promise<string> {
  const before =
    release.previous === undefined ? undefined : await snapshotOfCommit(git, `refs/tags/${release.previous}`);
  const commits = await commitsOf(git, release);
  const stated = commits.flatMap((commit) => commit.breaking ?? []);
  const breaking = [...stated, ...(before ? await brokenInterfaces(before, head) : [])];
  requireNewMajor(release, breaking);
  return renderNotes(release, { breaking, commits, impact: await managedFileImpact(before, head) });
}

async function writeAssets(folder: string, { version, commit }: Release, head: Snapshot): Promise<void> {
  const lockfile = (await readJson(head, 'package-lock.json')) as Lockfile;
  const stem = `${lockfile.name}-${version}`;
  const assets = Object.entries({
    [`${stem}.tar.gz`]: await git.bytes(['archive', '--format=tar.gz', `--prefix=${stem}/`, commit]),
    [`${stem}.cdx.json`]: jsonText(sbomOf(lockfile, (await head.text('dist/licenses.txt')) ?? '', version)),
  });
  const sums = assets.map(([name, content]) => `${createHash('sha256').update(content).digest('hex')}  ${name}\n`);
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of assets) writeFileSync(join(folder, name), content);
  writeFileSync(join(folder, 'SHA256SUMS'), sums.join(''));
}

try {
  await prepare(process.argv[2]);
} catch (error) {
  if (!(error instanceof GovernanceError)) throw error;
  const message = withoutRunnerCommands(visible(`${describeError(error)} ${error.hint ?? ''}`));
  console.log(env.GITHUB_OUTPUT ? `::error title=Not released::${message.replaceAll('%', '%25')}` : message);
  process.exitCode = error.exitCode;
}
