// Run by .ci/registries, which installs the tools. `npm test` leaves it out.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test } from '@jest/globals';
import { run } from '../support/process.js';
import { createGitServer, TestFolder } from '../support/repository.js';
import { runWorkflow, starter, tagEvent } from '../support/workflow/index.js';
import { standInGh } from '../support/workflow/stand-ins/gh.js';

const tools = new TestFolder(process.env.REGISTRY_TOOLS);
const UV = tools.path('python/bin/uv');
const servers: ChildProcess[] = [];
afterAll(() => servers.forEach((server) => server.kill()));

async function freeAddress() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return { port: String(port), url: `http://127.0.0.1:${port}/` };
}

async function serve(url: string, program: string, args: string[]) {
  const server = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  let errors = '';
  server.stderr.on('data', (chunk) => (errors += chunk));
  servers.push(server);
  while (!(await fetch(url).catch(() => undefined))) {
    if (server.exitCode !== null) throw new Error(`${program} exited with ${server.exitCode}: ${errors}`);
    await sleep(100);
  }
}

/** Runs the starter on the tag v1.2.3. The variables point the publishing tool at a registry. */
function publisherOf(files, registry: Record<string, string>) {
  const repository = createGitServer().add('acme/greet', { 'README.md': '# Greet\n', ...files });
  // `pipx run uv==VERSION` would ask the index for the uv that is already here.
  const gh = standInGh({ uv: { symlink: UV }, pipx: { executable: '#!/bin/sh\nshift 2 && exec uv "$@"\n' } });
  return {
    gh,
    publish: () =>
      runWorkflow(starter('publish'), {
        repository,
        event: tagEvent(repository, 'v1.2.3'),
        env: { ...gh.env, ...registry },
      }),
  };
}

async function output(folder: TestFolder, script: string, env = {}) {
  const { code, stdout, stderr } = await run('bash', ['-ec', script], { cwd: folder.root, env });
  expect({ code, stderr }).toMatchObject({ code: 0 });
  return stdout.trim();
}

test.concurrent('a Node package goes from its tag to an install that runs, once', async () => {
  const { port, url } = await freeAddress();
  const home = new TestFolder().write({
    'config.yaml': JSON.stringify({
      storage: './storage',
      uplinks: {},
      packages: { '**': { access: '$all', publish: '$all' } },
      web: { enable: false },
      log: { type: 'stdout', level: 'fatal' },
    }),
    // npm sends nothing without a token. On GitHub it gets one for the job's identity.
    npmrc: `registry=${url}\n${url.replace('http:', '')}:_authToken=any\nupdate-notifier=false\nfetch-retries=0\n`,
  });
  const env = {
    npm_config_userconfig: home.path('npmrc'),
    npm_config_registry: url,
    npm_config_cache: home.path('cache'),
  };
  const { gh, publish } = publisherOf(
    {
      '.gitignore': 'cli.js\n',
      'build.js': `fs.writeFileSync('cli.js', '#!/usr/bin/env node\\nconsole.log("hello, built at ' + Date.now() + '")');`,
      'package.json': JSON.stringify({
        ...{ name: '@acme/greet', version: '1.2.3', bin: { greet: 'cli.js' }, files: ['cli.js'] },
        scripts: { build: 'node --eval "$(cat build.js)"' },
      }),
    },
    env,
  );

  // The registry is down, so the first run ends after the GitHub release.
  const first = await publish();
  expect(first.checks).toMatchObject({ 'publish / release': 'success', 'publish / npm': 'failure' });
  const node = tools.path(`node_modules/node-${process.platform}-${process.arch}/bin/node`);
  const verdaccio = tools.path('node_modules/verdaccio/bin/verdaccio');
  await serve(url, node, [verdaccio, '--config', home.path('config.yaml'), '--listen', `127.0.0.1:${port}`]);
  expect((await publish()).job('publish / npm')).toMatchObject({
    result: 'success',
    log: expect.stringContaining('+ @acme/greet@1.2.3'),
  });
  expect(await publish()).toMatchObject({
    result: 'success',
    log: expect.stringContaining('@acme/greet@1.2.3 is already published.'),
  });

  const greeting = await output(
    home,
    'npm install --silent --no-audit --prefix . @acme/greet; node_modules/.bin/greet',
    env,
  );
  expect(greeting).toMatch(/^hello, built at \d+$/);
  expect(first.job('publish / build').workspace.read('cli.js')).toContain(greeting);
  expect(gh.takeCalls().filter((call) => call.startsWith('release create'))).toHaveLength(1);
});

test.concurrent('a Python package goes from its tag to an install that runs, after half an upload', async () => {
  const { port, url } = await freeAddress();
  const index = new TestFolder();
  const flags = `run --host 127.0.0.1 --port ${port} --disable-fallback --authenticate . --passwords .`.split(' ');
  await serve(url, tools.path('python/bin/pypi-server'), [...flags, index.root]);
  const source = new TestFolder().write({
    'pyproject.toml': `[project]\nname = "acme-greet"\nversion = "1.2.3"\nreadme = "README.md"\nrequires-python = ">=3.10"\nscripts = { greet = "acme_greet:main" }\n[build-system]\nrequires = ["setuptools"]\nbuild-backend = "setuptools.build_meta"\n`,
  });
  await output(source, `"${UV}" lock --quiet`);
  const { gh, publish } = publisherOf(
    {
      ...Object.fromEntries(['pyproject.toml', 'uv.lock'].map((name) => [name, source.read(name)])),
      // The harness installs no Python, so the project asks for the one that is here.
      '.python-version': await output(source, `python3 -c 'import sys; print(*sys.version_info[:2], sep=".")'`),
      'src/acme_greet/__init__.py': 'def main():\n    print("hello")\n',
    },
    { UV_PUBLISH_URL: url, UV_PUBLISH_CHECK_URL: `${url}simple/`, UV_PUBLISH_TOKEN: 'any' },
  );
  const [wheel, sdist] = ['acme_greet-1.2.3-py3-none-any.whl', 'acme_greet-1.2.3.tar.gz'];

  const first = await publish();
  expect(first).toMatchObject({ result: 'success', checks: { 'publish / npm': 'skipped', pypi: 'success' } });
  expect(gh.assetsOf('v1.2.3')).toEqual(['SHA256SUMS', wheel, sdist, 'release.json']);
  // As if the upload had ended between the files. pypiserver refuses a file that it has, so the wheel is not sent again.
  index.write({ [sdist]: null });
  expect((await publish()).job('pypi')).toMatchObject({
    result: 'success',
    log: expect.stringMatching(/\.whl.? already exists/),
  });
  await output(index, `cmp ${sdist} "${gh.state.path(`v1.2.3/assets/${sdist}`)}"`);

  const install = `"${UV}" venv --quiet; "${UV}" pip install --quiet --no-config --no-cache --default-index ${url}simple/ acme-greet`;
  expect(await output(new TestFolder(), `${install}; .venv/bin/greet`)).toBe('hello');
});
