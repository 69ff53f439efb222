import { createHash } from 'node:crypto';
import { appendFileSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import type { TestRepository } from '../repository.js';
import { runSync } from '../shell.js';
import { type GitObject, type ObjectStore, parseObject } from './object-store.js';

/** Reads a real repository, so that pushes and commits show in the API at once. */
export class GitStore implements ObjectStore {
  private readonly objects = new Map<string, GitObject | undefined>();

  constructor(readonly repository: TestRepository) {
    const config =
      '[receive]\n\tdenyCurrentBranch = updateInstead\n[uploadpack]\n\tallowAnySHA1InWant = true\n\tallowFilter = true\n';
    appendFileSync(repository.path('.git/config'), config);
  }

  refs() {
    return this.looseBranches() ?? this.allRefs();
  }

  /** Saves a process for each look-up, where there is nothing to unpack or peel. */
  private looseBranches() {
    if (this.repository.exists('.git/packed-refs') && /^[0-9a-f]/m.test(this.repository.read('.git/packed-refs')))
      return undefined;
    const names = readdirSync(this.repository.path('.git/refs'), { recursive: true, encoding: 'utf8' })
      .map((name) => `refs/${name.replaceAll('\\', '/')}`)
      .filter((name) => statSync(this.repository.path(`.git/${name}`), { throwIfNoEntry: false })?.isFile());
    if (names.some((name) => !name.startsWith('refs/heads/') || name.endsWith('.lock'))) return undefined;
    return new Map(names.sort().map((name) => [name, this.repository.read(`.git/${name}`).trim()]));
  }

  private allRefs() {
    const lines = this.repository.git('for-each-ref', '--format=%(refname) %(objectname) %(*objectname)').split('\n');
    const rows = lines.filter(Boolean).map((line) => line.split(' '));
    return new Map(rows.map(([name = '', oid = '', peeled]) => [name, peeled || oid]));
  }

  read(oid: string) {
    if (!this.objects.has(oid)) this.loadAll();
    return this.objects.get(oid);
  }

  /** Stores a loose object, as git would, and returns its id. */
  write(type: GitObject['type'], bytes: Buffer) {
    const raw = Buffer.concat([Buffer.from(`${type} ${bytes.length}\0`), bytes]);
    const oid = createHash('sha1').update(raw).digest('hex');
    const folder = `.git/objects/${oid.slice(0, 2)}`;
    mkdirSync(this.repository.path(folder), { recursive: true });
    if (!this.repository.exists(`${folder}/${oid.slice(2)}`)) {
      writeFileSync(this.repository.path(`${folder}/${oid.slice(2)}`), deflateSync(raw));
    }
    this.objects.set(oid, parseObject(oid, type, bytes));
    return oid;
  }

  /** Moves a ref, or without `oid` deletes it. The work tree follows its branch, as it does for a push. */
  setRef(name: string, oid: string | undefined) {
    if (oid === undefined) this.repository.git('update-ref', '-d', name);
    else if (this.repository.read('.git/HEAD').trim() === `ref: ${name}`) this.repository.git('reset', '--hard', oid);
    else this.repository.write({ [`.git/${name}`]: `${oid}\n` });
  }

  /** Test repositories are small, and one process is cheaper than one for each object. */
  private loadAll() {
    const output = runSync(['git', 'cat-file', '--batch', '--batch-all-objects'], { cwd: this.repository.root });
    for (let start = 0; start < output.length;) {
      const body = output.indexOf('\n', start) + 1;
      const [oid = '', type = '', size] = output.toString('utf8', start, body - 1).split(' ');
      this.objects.set(oid, parseObject(oid, type, output.subarray(body, body + Number(size))));
      start = body + Number(size) + 1;
    }
  }
}
