import { execFileSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import type { TestRepository } from '../repository.js';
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
    const lines = this.repository.git('for-each-ref', '--format=%(refname) %(objectname) %(*objectname)').split('\n');
    const rows = lines.filter(Boolean).map((line) => line.split(' '));
    return new Map(rows.map(([name = '', oid = '', peeled]) => [name, peeled || oid]));
  }

  read(oid: string) {
    if (!this.objects.has(oid)) this.loadAll();
    return this.objects.get(oid);
  }

  /** Test repositories are small, and one process is cheaper than one for each object. */
  private loadAll() {
    const options = { cwd: this.repository.root, env: process.env, maxBuffer: Infinity };
    const output = execFileSync('git', ['cat-file', '--batch', '--batch-all-objects'], options);
    for (let start = 0; start < output.length;) {
      const body = output.indexOf('\n', start) + 1;
      const [oid = '', type = '', size] = output.toString('utf8', start, body - 1).split(' ');
      this.objects.set(oid, parseObject(oid, type, output.subarray(body, body + Number(size))));
      start = body + Number(size) + 1;
    }
  }
}
