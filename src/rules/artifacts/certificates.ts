import { X509Certificate } from 'node:crypto';
import { quietly } from '../../base/attempt.js';
import { ignoreUnknown } from '../../base/fact.js';
import { reachOf } from '../../formats/credentials/values.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

/** Whether the certificate beside a private key is for a name that only a developer's machine knows. */
export async function isKeyOfLocalName(snapshot: Snapshot, path: string): Promise<boolean> {
  const stem = path.replace(/([-_.]key)?\.(key|pem)$/, '');
  const certificate = ['.crt', '.cer', '.cert', '.pem', '-cert.pem']
    .map((ending) => stem + ending)
    .find((other) => other !== path && snapshot.has(other));
  const text = certificate && (await snapshot.text(certificate).catch(ignoreUnknown));
  const name = text ? quietly(() => /^CN=(.*)/m.exec(new X509Certificate(text).subject)?.[1]) : undefined;
  // A name with a space is an organization's, as on a key that signs.
  return name !== undefined && !name.includes(' ') && reachOf(name.replace('*.', '')) !== 'remote';
}
