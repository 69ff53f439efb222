// node run-cached.cjs ENTRY ARGS…
// Node 20 has no compile cache, and compiling takes a quarter of the time of each process that the tests start.
const { createHash } = require('node:crypto');
const { existsSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { runMain } = require('node:module');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

const loadScript = require.extensions['.js'];

require.extensions['.js'] = (module, filename) => {
  if (!/[\\/]dist[\\/](\d+\.index|undici)\.js$/.test(filename)) return loadScript(module, filename);
  const source = readFileSync(filename);
  const entry = join(process.env.GOVERNANCE_TEST_SCRATCH, createHash('sha1').update(source).digest('hex'));
  const cachedData = existsSync(entry) ? readFileSync(entry) : undefined;
  // Positions in a stack trace must not move.
  const wrapped = `(function (exports, require, module, __filename, __dirname) {\n${source}\n})`;
  const script = new Script(wrapped, { filename, cachedData, lineOffset: -1 });
  if (!cachedData) {
    // By then the functions that ran are compiled too.
    process.once('exit', () => {
      writeFileSync(`${entry}.${process.pid}`, script.createCachedData());
      renameSync(`${entry}.${process.pid}`, entry);
    });
  }
  script.runInThisContext()(module.exports, (id) => module.require(id), module, filename, dirname(filename));
};

process.argv.splice(1, 1);
runMain();
