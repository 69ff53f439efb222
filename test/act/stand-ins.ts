import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { TestFolder } from '../support/repository.js';
import { PINS } from '../support/workflow/pins.js';
import { standInFor } from '../support/workflow/stand-ins/index.js';
import type { StandInCall, Texts } from '../support/workflow/types.js';

const MAIN = readFileSync(new URL('stand-in.cjs', import.meta.url));

function inputsIn(env: Texts): Texts {
  const inputs = Object.entries(env).filter(([name]) => name.startsWith('INPUT_'));
  return Object.fromEntries(inputs.map(([name, value]) => [name.replace('INPUT_', '').toLowerCase(), value]));
}

/** A folder for each `OWNER/REPO@COMMIT` in pins.ts. act loads the action of every step, even of one that it skips. */
function writeActions(url: string) {
  const folders: Record<string, TestFolder> = {};
  for (const [name, { sha }] of Object.entries(PINS)) {
    const [owner, repository, path = '.'] = name.split('/');
    const inputs = {
      'stand-in': { default: `${url}/${name}` },
      'github-context': { default: '${{ toJSON(github) }}' },
    };
    (folders[`${owner}/${repository}@${sha}`] ??= new TestFolder()).write({
      [`${path}/action.yml`]: JSON.stringify({ name, inputs, runs: { using: 'node24', main: 'index.cjs' } }),
      [`${path}/index.cjs`]: MAIN,
    });
  }
  return folders;
}

/** Offers the harness's stand-ins to one run of act. */
export async function serveStandIns({ run, permissions }: Pick<StandInCall, 'run' | 'permissions'>) {
  function answer(uses: string, { env, github }: Pick<StandInCall, 'env' | 'github'>) {
    const workspace = new TestFolder(github.workspace);
    return standInFor(uses, run.options)({ inputs: inputsIn(env), env, github, permissions, workspace, run });
  }
  const server = createServer((request, response) => {
    void json(request)
      .then((step) => answer(request.url!.slice(1), step as StandInCall))
      .catch((error: Error) => ({ failure: error.stack }))
      .then((result) => response.end(JSON.stringify(result ?? {})));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const folders = writeActions(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  return { folders, close: () => server.close() };
}
