import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runSync } from './shell.js';

export type FileSpec = string | Buffer | { symlink: string } | { executable: string } | null;
/** Paths to contents; `null` deletes the path. */
export type Files = Record<string, FileSpec>;

const DEVELOPER = {
  GIT_AUTHOR_NAME: 'dev-1',
  GIT_AUTHOR_EMAIL: 'dev-1@example.com',
  GIT_COMMITTER_NAME: 'dev-1',
  GIT_COMMITTER_EMAIL: 'dev-1@example.com',
};

/** A fresh folder that is removed when the test run ends. */
export const scratchFolder = () => mkdtempSync(join(process.env.GOVERNANCE_TEST_SCRATCH!, 't-'));

export class TestFolder {
  constructor(readonly root = scratchFolder()) {
    mkdirSync(root, { recursive: true });
  }

  path(relative: string) {
    return join(this.root, relative);
  }

  write(files: Files) {
    for (const [relative, spec] of Object.entries(files)) {
      const path = this.path(relative);
      rmSync(path, { recursive: true, force: true });
      if (spec === null) continue;
      mkdirSync(dirname(path), { recursive: true });
      if (typeof spec === 'string' || Buffer.isBuffer(spec)) writeFileSync(path, spec);
      else if ('symlink' in spec) symlinkSync(spec.symlink, path);
      else {
        writeFileSync(path, spec.executable);
        chmodSync(path, 0o755);
      }
    }
    return this;
  }

  read(relative: string) {
    return readFileSync(this.path(relative), 'utf8');
  }

  exists(relative: string) {
    return existsSync(this.path(relative));
  }
}

export class TestRepository extends TestFolder {
  git(...args: string[]) {
    return runSync(['git', ...args], { cwd: this.root, env: DEVELOPER })
      .toString()
      .trimEnd();
  }

  /** Writes `files`, commits every change (`files` even if ignored) and returns the commit id. */
  commit(files: Files = {}, message = 'Change files') {
    this.write(files);
    const written = Object.keys(files).filter((path) => files[path] !== null);
    this.git('add', '--all');
    if (written.length > 0) this.git('--literal-pathspecs', 'add', '--force', '--', ...written);
    const summary = this.git('-c', 'core.abbrev=no', 'commit', '--allow-empty', '--message', message);
    return /^\[.* ([0-9a-f]{40,})\]/m.exec(summary)![1]!;
  }

  get url() {
    return pathToFileURL(this.root).href;
  }

  clone(...options: string[]) {
    const copy = new TestRepository();
    copy.git('clone', '--quiet', ...options, this.url, '.');
    return copy;
  }
}

/** A real git repository; `files`, if given, are its first commit. */
export function createRepository(files?: Files, { root = scratchFolder(), branch = 'main' } = {}) {
  const repository = new TestRepository(root);
  repository.git('init', '--quiet', '--template=', `--initial-branch=${branch}`);
  if (files) repository.commit(files, 'First commit');
  return repository;
}

/** A folder of `owner/name` repositories that stands in for GitHub's git side as `GITHUB_SERVER_URL`. */
export function createGitServer() {
  const root = scratchFolder();
  return {
    root,
    env: { GITHUB_SERVER_URL: pathToFileURL(root).href },
    add: (name: string, files?: Files, branch = 'main') => createRepository(files, { root: join(root, name), branch }),
  };
}
