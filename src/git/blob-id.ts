import { createHash } from 'node:crypto';

/** The id that git gives to these bytes. GitHub's repositories use SHA-1. */
export const blobId = (bytes: Buffer, algorithm: 'sha1' | 'sha256' = 'sha1'): string =>
  createHash(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
