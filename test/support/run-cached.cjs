// node run-cached.cjs ENTRY ARGS…
// Node 20 has no compile cache, and compiling takes a quarter of the time of each process that the tests start.
const { createHash } = require('node:crypto');
const { existsSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { runMain } = require('node:module');
const { dirname, join } = require('node:path');
const { setFlagsFromString } = require('node:v8');
const { Script } = require('node:vm');

// Once a flag differs, Node compiles its own modules anew. So it is set here, after those that every command needs.
require('node:child_process');
require('node:fs/promises');
setFlagsFromString('--liftoff-only');

const loadScript = require.extensions['.js'];

require.extensions['.js'] = (module, filename) => {
  if (!/[\\/]dist[\\/](\d+\.index|undici)\.js$/.test(filename)) return loadScript(module, filename);
  const source = readFileSync(filename);
  const entry = join(process.env.GOVERNANCE_TEST_SCRATCH, createHash('sha1').update(source).digest('hex'));
  // Positions in a stack trace must not move.
  const wrapped = `(function (exports, require, module, __filename, __dirname) {\n${source}\n})`;
  const options = { filename, lineOffset: -1 };
  const script = existsSync(entry)
    ? new Script(wrapped, { ...options, cachedData: readFileSync(entry) })
    : compileInto(entry, wrapped, options);
  script.runInThisContext()(module.exports, (id) => module.require(id), module, filename, dirname(filename));
};

/** Every function, as the next process may run another command. */
function compileInto(entry, code, options) {
  setFlagsFromString('--no-lazy');
  const script = new Script(code, options);
  setFlagsFromString('--lazy');
  writeFileSync(`${entry}.${process.pid}`, script.createCachedData());
  renameSync(`${entry}.${process.pid}`, entry);
  return script;
}

process.argv.splice(1, 1);
runMain();
