// A Jest transformer. Jest gives each test file a new realm, in which it would load and warm up the whole product
// again. So Node itself loads a shared module, once for each worker, and a test file gets only its exports.
import { createHash } from 'node:crypto';
import { register, syncBuiltinESMExports } from 'node:module';
import { pathToFileURL } from 'node:url';
import util from 'node:util';

register('./typescript-hooks.js', import.meta.url);
const loaded = (globalThis.sharedModules = new Map());

// The product runs in one realm. Here, data from a test file has other prototypes, which must not make it unequal.
const { isDeepStrictEqual } = util;
util.isDeepStrictEqual = (a, b) => isDeepStrictEqual(a, b) || isDeepStrictEqual(inThisRealm(a), inThisRealm(b));
syncBuiltinESMExports();

function inThisRealm(value) {
  if (Array.isArray(value)) return Array.from(value, inThisRealm);
  const prototype = value && Object.getPrototypeOf(value);
  if (typeof value !== 'object' || !prototype || Object.getPrototypeOf(prototype)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, inThisRealm(field)]));
}

async function exportsOf(path) {
  if (!loaded.has(path)) loaded.set(path, await import(pathToFileURL(path)));
  const names = Object.keys(loaded.get(path));
  return `import { runInThisContext } from 'node:vm';
const { ${names.map((name, at) => `${name}: $${at}`)} } = runInThisContext('sharedModules').get(${JSON.stringify(path)});
export { ${names.map((name, at) => `$${at} as ${name}`)} };`;
}

export default {
  getCacheKeyAsync: async (_, path) =>
    createHash('sha1')
      .update(await exportsOf(path))
      .digest('hex'),
  processAsync: async (_, path) => ({ code: await exportsOf(path) }),
};
