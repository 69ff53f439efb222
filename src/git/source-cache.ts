import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { quietly } from '../base/attempt.js';
import { cacheFolder, type Env } from '../base/host.js';
import { Git } from './git.js';

/** No fetch holds a lock this long, so an older one is a killed run's. */
const STALE_LOCK_MS = 600_000;
/** What `git fsck` says of a sound copy of a repository that has oddities of its own. */
const HARMLESS = /^(notice|warning|error in \w+ \w+: \w+:|$)/;

/** Holds the digest that the cache had when `git fsck` last passed it. */
const PASSED = 'passed-fsck';

export const cacheKey = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 24);

/** A bare repository with the commits that were fetched from one address. Whatever is wrong with it only costs time. */
export class SourceCache {
  #git: Git;

  constructor(url: string, env: Env) {
    const folder = cacheFolder(env, 'sources', cacheKey(url));
    quietly(() => fs.mkdirSync(dirname(folder), { recursive: true, mode: 0o700 }));
    const isWritable = quietly(() => {
      for (const each of [dirname(folder), folder].filter((path, index) => index === 0 || fs.existsSync(path)))
        fs.accessSync(each, fs.constants.W_OK);
      return fs.statSync(dirname(folder)).isDirectory();
    });
    this.#git = new Git(isWritable ? folder : temporaryFolder(), env);
  }

  get git(): Git {
    return this.#git;
  }

  /** Creates it, or starts afresh if it is damaged. */
  async open(): Promise<void> {
    const { folder } = this.#git;
    const isThere = fs.lstatSync(folder, { throwIfNoEntry: false }) !== undefined;
    // Another run's fetch can look like damage for a moment.
    if (isThere && ((await this.#isSound()) || (await this.#isSound()))) return;
    try {
      if (isThere) fs.rmSync(folder, { recursive: true, force: true });
      await this.#create();
    } catch {
      this.#git = this.#git.in(temporaryFolder());
      await this.#create();
    }
  }

  /** Goes on in a copy that lasts for this run, as the cache is locked or cannot be written. */
  detach(): void {
    const [shared, own] = [this.#git.folder, temporaryFolder()];
    const filter = (path: string): boolean => {
      if (!path.endsWith('.lock')) return !basename(path).startsWith('tmp_');
      quietly(() => {
        if (Date.now() - fs.statSync(path).mtimeMs > STALE_LOCK_MS) fs.rmSync(path);
      });
      return false;
    };
    fs.cpSync(shared, own, { recursive: true, filter });
    this.#git = this.#git.in(own);
  }

  async #isSound(): Promise<boolean> {
    const { folder } = this.#git;
    const digest = quietly(() => digestOf(folder));
    if (digest && digest === quietly(() => fs.readFileSync(join(folder, PASSED), 'utf8'))) return true;
    // Naming the folder keeps git from taking a repository above it for a cache that it does not recognize.
    const { code, stdout, stderr } = await this.#git
      .in(dirname(folder))
      .attempt([`--git-dir=${basename(folder)}`, 'fsck', '--no-dangling', '--no-progress']);
    const complaints = `${stdout.toString()}${stderr}`.split('\n');
    const isSound = code === 0 || complaints.every((line) => HARMLESS.test(line));
    if (isSound && digest)
      quietly(() => {
        fs.writeFileSync(join(folder, PASSED), digest);
      });
    return isSound;
  }

  async #create(): Promise<void> {
    const { folder } = this.#git;
    const fresh = fs.mkdtempSync(`${folder}-`);
    try {
      await this.#git.in(fresh).text(['init', '--quiet', '--bare', '--template=']);
      fs.renameSync(fresh, folder);
    } catch (error) {
      fs.rmSync(fresh, { recursive: true });
      if (!fs.existsSync(join(folder, 'HEAD'))) throw error;
    }
  }
}

/** Of every name and byte in a cache, which is much quicker than to unpack and check each object. */
function digestOf(folder: string): string {
  const hash = createHash('sha1');
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (name === PASSED) continue;
    hash.update(`${name}\0`);
    if (fs.statSync(join(folder, name)).isFile()) hash.update(fs.readFileSync(join(folder, name)));
  }
  return hash.digest('hex');
}

/** A path in a new folder, which is removed when the process ends. */
export function temporaryFolder(): string {
  const temporary = fs.mkdtempSync(join(tmpdir(), 'governance-source-'));
  process.once('exit', () => {
    fs.rmSync(temporary, { recursive: true, force: true });
  });
  return join(temporary, 'source');
}
