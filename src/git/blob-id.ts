import { createHash } from 'node:crypto';

/** The id that GitHub, whose repositories use SHA-1, gives to these bytes. */
export const blobId = (bytes: Buffer): string =>
  createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
