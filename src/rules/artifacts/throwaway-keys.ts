import { X509Certificate } from 'node:crypto';
import { quietly } from '../../base/attempt.js';
import { ignoreUnknown } from '../../base/fact.js';
import { folderOf } from '../../base/paths.js';
import { reachOf } from '../../formats/credentials/values.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

const SAMPLE_KEYS =
  /\b(sample|dummy|test|example) (keys?|cert)|\b(keys?|certificates?) (are|is) (just |only )?(samples?|examples?|for (test|dev|local))/i;

/** Whether the certificate beside a private key is for a name that only a developer's machine knows. */
async function isKeyOfLocalName(snapshot: Snapshot, path: string): Promise<boolean> {
  const stem = path.replace(/([-_.]key)?\.(key|pem)$/, '');
  const certificate = ['.crt', '.cer', '.cert', '.pem', '-cert.pem']
    .map((ending) => stem + ending)
    .find((other) => other !== path && snapshot.has(other));
  const text = certificate && (await snapshot.text(certificate).catch(ignoreUnknown));
  const name = text ? quietly(() => /^CN=(.*)/m.exec(new X509Certificate(text).subject)?.[1]) : undefined;
  // A name with a space is an organization's, as on a key that signs.
  return name !== undefined && !name.includes(' ') && reachOf(name.replace('*.', '')) !== 'remote';
}

/** Whether a README in a key's own folder says that it is not a real one. */
async function isSaidToBeSample(snapshot: Snapshot, path: string): Promise<boolean> {
  const folder = folderOf(path);
  const readme = folder === '' ? undefined : snapshot.filesIn(folder).find((file) => /\/readme[^/]*$/i.test(file.path));
  const text = readme && (await snapshot.text(readme.path).catch(ignoreUnknown));
  return SAMPLE_KEYS.test(text?.slice(0, 1000) ?? '');
}

export const isThrowawayKey = async (snapshot: Snapshot, path: string): Promise<boolean> =>
  (await isKeyOfLocalName(snapshot, path)) || isSaidToBeSample(snapshot, path);
