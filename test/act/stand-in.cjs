// What act runs in place of a third-party action. It hands the step to the test, which has the harness's stand-ins.
const { appendFileSync } = require('node:fs');

async function main() {
  const { 'INPUT_STAND-IN': url, 'INPUT_GITHUB-CONTEXT': github, ...env } = process.env;
  const response = await globalThis.fetch(url, {
    method: 'POST',
    body: JSON.stringify({ env, github: JSON.parse(github) }),
  });
  const { outputs = {}, secrets = [], failure } = await response.json();
  for (const secret of secrets) console.log(`::add-mask::${secret}`);
  for (const [name, value] of Object.entries(outputs)) appendFileSync(env.GITHUB_OUTPUT, `${name}=${value}\n`);
  if (failure) {
    console.log(`::error::${failure.replaceAll('\n', '%0A')}`);
    process.exitCode = 1;
  }
}

void main();
