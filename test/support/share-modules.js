// A Jest transformer. Jest gives each test file a new realm, in which it would load and warm up the whole product
// again. So Node itself loads a shared module, once for each worker, and a test file gets only its exports.
import { createHash } from 'node:crypto';
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';

process.setSourceMapsEnabled(true);
register('./typescript-hooks.js', import.meta.url);
const loaded = (globalThis.sharedModules = new Map());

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
