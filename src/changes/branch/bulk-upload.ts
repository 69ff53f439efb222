import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RepositoryName } from '../../base/repository-name.js';
import { gitCredentials } from '../../git/credentials.js';
import { Git, GitError, GitMissingError } from '../../git/git.js';
import { cloneUrl, type SourceAccess } from '../../git/remote-source.js';

/**
 * Stores any number of blobs on GitHub with one push from a scratch repository, where the API takes a request for each.
 * They travel on a ref that is not a branch, so no workflow starts. False if git could not do it.
 */
export async function uploadBlobs(access: SourceAccess, repository: RepositoryName, blobs: Buffer[]): Promise<boolean> {
  const folder = await mkdtemp(join(tmpdir(), 'governance-upload-'));
  const git = new Git(folder, { ...access.env, ...gitCredentials(access.env, access.token) });
  const ref = `refs/governance/upload-${randomUUID()}`;
  const push = ['push', '--quiet', '--no-verify', '--no-signed', '--', cloneUrl(access.env, repository)];
  try {
    await git.text(['init', '--quiet', '--bare', '--template=', '--object-format=sha1']);
    await git.text(['--git-dir=.', 'fast-import', '--quiet'], { input: importStream(ref, blobs) });
    await git.text(['--git-dir=.', ...push, `${ref}:${ref}`]);
    // Like blobs made through the API, they outlive their ref for far longer than a run.
    await git.attempt(['--git-dir=.', ...push, `:${ref}`]);
    return true;
  } catch (error) {
    if (error instanceof GitError || error instanceof GitMissingError) return false;
    throw error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

const importStream = (ref: string, blobs: Buffer[]): Buffer =>
  Buffer.concat([
    Buffer.from(`commit ${ref}\ncommitter governance <> 0 +0000\ndata 0\n`),
    ...blobs.flatMap((bytes, index) => [Buffer.from(`M 100644 inline ${index}\ndata ${bytes.length}\n`), bytes]),
  ]);
