import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { describe, expect, test } from '@jest/globals';
import { findProgram } from '../../../src/base/program.js';
import { maskerOf, parseSecrets } from '../../../src/features/qa/secrets.js';
import { administersWith, shellFor } from '../../../src/features/qa/shell.js';
import { runAction } from '../../support/action.js';
import { startCacheService } from '../../support/cache-service.js';
import { governance, isRunning } from '../../support/process.js';
import { createRepository, TestFolder } from '../../support/repository.js';
import { policy, runSteps } from './steps.js';

const cache = await startCacheService();
const statuses = ({ steps }) => steps.map(({ status }) => status);
const onPath = (scripts) => {
  const entries = Object.entries(scripts).map(([name, body]) => [name, { executable: `#!/bin/sh\n${body}\n` }]);
  const bin = new TestFolder().write(Object.fromEntries(entries));
  return { bin, env: { PATH: `${bin.root}:${process.env.PATH}` } };
};

describe('a command runs as a workflow step would', () => {
  test('setup hands variables, programs and a server to the gates, and the server ends with the run', async () => {
    const repository = createRepository({
      'bin/greet': { executable: '#!/bin/sh\necho "$GREETING" > greeted\n' },
      ...policy({
        setup: [
          'printf "GREETING<<END\\na\\nb=c\\nEND\\n" >> "$GITHUB_ENV"\necho "$GITHUB_WORKSPACE/bin" >> "$GITHUB_PATH"',
          'echo a=b >> "$GITHUB_OUTPUT" && echo c >> "$GITHUB_STEP_SUMMARY" && test -d "$RUNNER_TEMP"',
          '(until [ -e asked ]; do sleep 0.05; done; echo log; : > answered; exec sleep 60) & echo $! > server',
        ],
        gates: {
          tests: { run: 'greet\n: > asked\nfor i in {1..99}; do [[ -e answered ]] && exit; sleep 0.1; done\nfalse' },
        },
      }),
    });
    expect(await governance(['qa', '--setup', '--only', 'tests'], { cwd: repository.root })).toMatchObject({ code: 0 });
    expect([repository.read('greeted'), isRunning(repository.read('server'))]).toEqual(['a\nb=c\n', false]);
  });

  test('a script stops at its first failing line, and one line keeps its meaning', async () => {
    const repository = createRepository({ a: '' });
    const env = { OUT: '$GITHUB_WORKSPACE/a:${RUNNER_TEMP}:$RUNNER_TEMPLATE' };
    const steps = [
      { run: 'false\n: > reached' },
      { run: 'false; echo "$OUT"\n', env },
      { run: 'echo x >> $GITHUB_ENV' },
    ];
    const temp = new TestFolder().root;
    const done = await runSteps(repository, steps, { env: { RUNNER_TEMP: temp } });
    expect([statuses(done), repository.exists('reached')]).toEqual([['failed', 'passed', 'failed'], false]);
    expect(done.log).toEqual([`${repository.root}/a:${temp}:$RUNNER_TEMPLATE`]);
    expect(done.text).toContain('Line 1 of what it wrote to `$GITHUB_ENV`');
  });

  test('a value reads the commit, and `docker-compose` is the plugin', async () => {
    const { bin } = onPath({ docker: 'echo "$@"' });
    const step = { run: 'docker-compose up "$KEY"', env: { KEY: '${GITHUB_SHA}-$GITHUB_RUN_ID' } };
    const env = { PATH: bin.root, GITHUB_SHA: 'abc', GITHUB_RUN_ID: '' };
    // A PATH of its own, so that no real Docker is called.
    for (const name of ['bash', 'git']) symlinkSync(findProgram(name, process.env), `${bin.root}/${name}`);
    expect((await runSteps(createRepository({ a: '' }), [step], { env })).log).toEqual(['compose up abc-1']);
  });

  test('a command can open its output by name', async () => {
    const run = 'echo a > /dev/stdout\necho b | tee /dev/stderr > /dev/null';
    const done = await runSteps(createRepository({ a: '' }), [{ run }]);
    expect([statuses(done), done.log.toSorted()]).toEqual([['passed'], ['a', 'b']]);
  });

  test.each([
    ['No test is available in /a/Tests.dll.', 'failed'],
    ['[INFO] Tests run: 0, Failures: 0, Errors: 0, Skipped: 0', 'failed'],
    ['[INFO] No tests to run.\n[INFO] Tests run: 12, Failures: 0', 'passed'],
    ['No test is available in /a/Helpers.dll.\nPassed!  - Failed: 0, Passed: 3', 'passed'],
  ])('inferred tests that print %j and exit with 0 have %s', async (output, status) => {
    expect(statuses(await runSteps(createRepository({ a: '' }), [{ run: ['echo', output] }]))).toEqual([status]);
  });

  test('a tool that exits with 0 has the faults in its output named', async () => {
    const step = { run: 'echo a.go; echo fine; echo b.go', failsOn: /\.go$/ };
    const { text } = await runSteps(createRepository({ a: '' }), [step]);
    expect(text).toContain('Its output names faults: a.go and b.go.');
  });

  test.each([
    ['npm test && echo "a; b" %CD%', 'cmd'],
    ['CI=1 npm test', 'bash'],
    ['./gradlew check', 'bash'],
    ['echo "$HOME"', 'bash'],
    ['npm ci\nnpm test', 'bash'],
  ])('on Windows %j goes to %s', (command, shell) => {
    const { root } = new TestFolder().write({ 'Git/bin/bash.exe': '' });
    const found = shellFor(command, { env: { ProgramFiles: root }, scratch: root, windows: true });
    expect(found.shell ? 'cmd' : /bash/.exec(found.program)[0]).toBe(shell);
  });

  test('setup names a program that it lacks, and does not send the user to itself', async () => {
    const { text } = await runSteps(createRepository(policy({ setup: ['no-such-tool install a'] })), [{ run: 'true' }]);
    expect(text).toContain('It exited with 127. no-such-tool is not installed. Install it');
  });

  test('setup changes a machine only in CI', async () => {
    const repository = createRepository(policy({ setup: ['sudo true'] }));
    const { env } = onPath({ sudo: ': > administered' });
    for (const dryRun of [true, false])
      expect((await runSteps(repository, [{ run: 'true' }], { env, dryRun })).text).toMatch(
        /skipped +setup +sudo true\n +It uses sudo/,
      );
    expect(repository.exists('administered')).toBe(false);
    await runSteps(repository, [{ run: 'true' }], { env: { ...env, CI: 'true' } });
    expect(repository.exists('administered')).toBe(true);
    const commands = [
      'a\n  X=1 apt-get update',
      'a && apt install b',
      '# sudo a\nnpm i apt sudo-prompt',
      'make adapt x',
      'rustup component add clippy && rustup default nightly',
      'rustup update',
      'git config --global core.autocrlf false',
      'rustup component add clippy; git config user.name a',
    ];
    expect(commands.map(administersWith)).toEqual([
      'apt-get',
      'apt',
      undefined,
      undefined,
      'rustup default',
      'rustup update',
      'git config --global',
      undefined,
    ]);
  });
});

describe('verdicts', () => {
  test('the same command in two gates runs once, unless its folder or variables differ', async () => {
    const repository = createRepository({ 'sub/a': '' });
    const run = 'echo ran; exit 1';
    const steps = [
      { gate: 'lint', run, required: false },
      { run },
      { gate: 'types', run, env: { A: '1' } },
      { gate: 'package', run, folder: 'sub' },
    ];
    const done = await runSteps(repository, steps);
    expect([statuses(done), done.log.length]).toEqual([['warned', 'failed', 'failed', 'failed'], 3]);
    expect(done.steps[2]).toMatchObject({
      gate: 'tests',
      reason: 'It exited with 1. It ran once, for lint.',
      output: 'ran',
    });
  });

  test('a timeout names its setting', async () => {
    const { steps } = await runSteps(createRepository({ a: '' }), [{ run: 'sleep 60', timeoutSeconds: 0.2 }]);
    expect(steps[0].reason).toMatch(/^It did not end within 0.2 s\..*`qa.gates.tests.timeout` \(minutes\)/);
  });

  test.each([true, false])('a step with a fault fails without a command (dry run: %s)', async (dryRun) => {
    const fault = 'No command runs the tests. Add:\nqa:\n  gates: { tests: off }';
    const steps = [
      { gate: 'lint', run: [], fault, required: false },
      { run: [], fault },
    ];
    const done = await runSteps(createRepository({ a: '' }), steps, { dryRun });
    expect(done.steps).toMatchObject([{ status: 'warned' }, { status: 'failed', reason: fault, command: undefined }]);
    expect(done.text).toMatch(/failed +tests +No command runs the tests. Add:\n +qa:\n/);
    expect(done.summary).toContain('```\nqa:\n  gates: { tests: off }\n```');
  });

  test('lint fails for the tracked files that it changes, and for no others', async () => {
    const files = { clean: '', dirty: '', further: '', generated: '', ...policy({ setup: ['echo 1 >> generated'] }) };
    const repository = createRepository(files).write({ dirty: '1', further: '1' });
    const run = 'echo 1 | tee -a clean further untracked; touch dirty';
    const { steps } = await runSteps(repository, [{ gate: 'lint', run }, { run }]);
    expect(steps.slice(1)).toMatchObject([
      { status: 'failed', reason: expect.stringContaining('It changed 2 tracked files: clean and further.') },
      { status: 'passed' },
    ]);
    expect((await runSteps(repository, [{ gate: 'lint', run }], { fix: true })).json.status).toBe('passed');
  });
});

describe('the secret env', () => {
  test('is read as a .env file', () => {
    const text = '\uFEFF# note\r\n\r\nexport A=b=c#d # note\r\nB = "x \\"y\\"\\nz"\r\nC=\'$a\\n\'\r\nD=';
    expect(parseSecrets(text)).toEqual({ A: 'b=c#d', B: 'x "y"\nz', C: '$a\\n', D: '' });
    expect(maskerOf({ A: 'abc', B: 'cde', C: 'p w', D: '' })('abcde p%20w x')).toBe('*** *** x');
  });

  test.each(['hunter2', 'A="hunter2', 'my key=hunter2'])('refuses the line %j without printing it', (line) => {
    expect(() => parseSecrets(`A=1\n${line}`)).toThrow(/^Line 2 of the secret "env" (?!.*hunter2)/);
  });

  test("reaches setup and the gates, wins over the policy's, and shows nowhere", async () => {
    const run = 'echo "::error file=a::$KEY"; printf "%298s$KEY\\n"; echo "--- FAIL: $KEY"; exit 1';
    const repository = createRepository({
      a: '',
      ...policy({ setup: ['echo $KEY > seen'], gates: { tests: { run } } }),
    });
    const done = await runAction('qa', { cwd: repository.root, inputs: { only: 'tests', env: 'KEY=zq-hunter2' } });
    expect([done.code, repository.read('seen')]).toEqual([1, 'zq-hunter2\n']);
    const shown = done.stdout.replace('::add-mask::zq-hunter2\n', '');
    expect(shown).not.toBe(done.stdout);
    expect(shown + done.summary + readFileSync(done.outputs['report-file'], 'utf8')).not.toMatch(/zq| z…|hunter/);
    expect(done.annotations).toContainEqual(expect.objectContaining({ file: 'a', message: '***' }));
    const steps = [{ run: '[ $KEY = secret ]', env: { KEY: 'policy' } }];
    expect((await runSteps(repository, steps, { secrets: { KEY: 'secret' } })).json.status).toBe('passed');
  });

  test('a value that a command asks to have masked shows nowhere either', async () => {
    const setup = ['echo "::add-mask::$(cat a)"'];
    const { root } = createRepository({
      a: 'zq-7\n',
      ...policy({ setup, gates: { tests: { run: 'cat a; exit 1' } } }),
    });
    const done = await runAction('qa', { cwd: root, inputs: { only: 'tests' } });
    const report = readFileSync(done.outputs['report-file'], 'utf8');
    expect((done.stdout + done.summary + report).match(/.*zq.*/g)).toEqual(['::add-mask::zq-7']);
    expect(report).toContain('"output": "***"');
  });

  test.each([
    ['dev-1/api', 'dev-1', '', 'exit 1', /from a fork get no secrets/],
    ['dev-1/api', 'dev-1', 'A=\nB=', 'exit 1', /from a fork get no secrets/],
    ['acme/api', 'dependabot[bot]', '', 'exit 1', /Dependabot get no Actions secrets/],
    ['acme/api', 'dev-1', '', 'exit 1', undefined],
    ['acme/api', 'dependabot[bot]', 'A=secret', 'exit 1', undefined],
    ['dev-1/api', 'dev-1', '', 'exit 0', undefined],
  ])('from %s by %s with %j, `%s` says %s', async (name, actor, env, run, said) => {
    const { summary } = await runAction('qa', {
      cwd: createRepository(policy({ gates: { tests: { run } } })).root,
      inputs: { only: 'tests', base: 'none', env },
      eventName: 'pull_request',
      event: { pull_request: { base: {}, head: { repo: { full_name: name } } } },
      env: { GITHUB_REPOSITORY: 'acme/api', GITHUB_ACTOR: actor },
    });
    expect(summary).toMatch(said ?? /^## . QA(?![^]*secrets)/);
  });
});

describe('services, with a stand-in for docker', () => {
  const db = { image: 'postgres:17', env: { PASSWORD: 'a b' }, ports: [5432], options: '--health-cmd "pg_isready -q"' };
  const docker = (cases = '') =>
    onPath({
      docker: `printf '[%s]' "$@" >> "$0.log"; echo >> "$0.log"
        case $1 in ${cases} inspect) [ -e "$0.up" ] && echo running healthy || echo running starting; : > "$0.up";; esac`,
    });
  const verbs = (bin) =>
    bin
      .read('docker.log')
      .match(/(?<=^\[)\w+/gm)
      .join(' ');
  const withServices = (services, env, { run = 'true', ...rest }: any = {}) =>
    runSteps(createRepository({ a: '' }), [{ run }], { services: true, settings: { services }, env, ...rest });

  test('starts those that are not served, waits for their health, and removes them', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const cache = { image: 'redis', ports: [`${(server.address() as AddressInfo).port}:6379`] };
    const { bin, env } = docker();
    const done = await withServices({ db, cache }, env, { run: 'docker gate; false' }).finally(() => server.close());
    expect(statuses(done)).toEqual(['passed', 'skipped', 'failed']);
    expect(verbs(bin)).toBe('info network run inspect inspect gate rm network');
    expect(bin.read('docker.log')).toContain(
      '[db][--publish][127.0.0.1::5432][--env][PASSWORD=a b][--health-cmd][pg_isready -q][postgres:17]\n',
    );
  });

  test('runs no gate when one is unhealthy', async () => {
    const { bin, env } = docker('inspect) echo running unhealthy;; logs) echo no password;;');
    const { steps } = await withServices({ db }, env);
    expect(steps).toMatchObject([{ status: 'failed', output: 'no password' }, { reason: 'Setup failed.' }]);
    expect(verbs(bin)).toMatch(/rm network$/);
  });

  test('only names them in a dry run, or without an engine', async () => {
    const { bin, env } = docker('info) exit 1;;');
    expect((await withServices({ db }, env, { dryRun: true })).text).toContain('expected: db (postgres:17)');
    expect((await withServices({ db }, env)).text).toMatch(/no Docker engine answers[^]*Passed: tests/);
    expect(verbs(bin)).toBe('info');
  });

  test('removes them after Ctrl-C', async () => {
    const { bin, env } = docker('run) : > "$0.up";;');
    const log = (line) => line === 'running' && process.kill(process.pid, 'SIGINT');
    await expect(withServices({ db }, env, { run: 'echo running; sleep 60', log })).rejects.toThrow('interrupted');
    expect(verbs(bin)).toBe('info network run inspect rm network');
  });
});

test('Ctrl-C ends the command with what it started, and the run', async () => {
  const tests = { run: 'sleep 60 & echo $! > child; kill -INT $PPID; wait' };
  const repository = createRepository(policy({ gates: { tests, package: { run: ': > later' } } }));
  const done = await governance(['qa'], { cwd: repository.root });
  expect(done).toMatchObject({ code: 2, stderr: expect.stringContaining('interrupted by SIGINT') });
  expect([isRunning(repository.read('child')), repository.exists('later')]).toEqual([false, false]);
});

test('installed tools are cached for each version of the runtime', async () => {
  const install =
    'cd "$XDG_CACHE_HOME"; mkdir -p governance/tools; ls governance/tools; : > governance/tools/built-tool';
  const repository = createRepository({ 'go.mod': 'module w\n', ...policy({ setup: [install] }) });
  const home = new TestFolder();
  const isRestoredOn = async (version) => {
    const env = {
      ...cache.env,
      ...onPath({ go: `echo go${version}` }).env,
      XDG_CACHE_HOME: home.write({ governance: null }).root,
    };
    return /^built-tool$/m.test(
      (await runAction('qa', { cwd: repository.root, inputs: { only: 'types' }, env })).stdout,
    );
  };
  expect([await isRestoredOn('1.24'), await isRestoredOn('1.24'), await isRestoredOn('1.25')]).toEqual([
    false,
    true,
    false,
  ]);
});

test.each([
  ['def test_a(): pass', 1],
  ['# Create your tests here.', 0],
])('Django finds no test in %j, and qa exits with %i', async (tests, code) => {
  const { root } = createRepository({ 'requirements.txt': 'django', 'manage.py': '', 'app/tests.py': tests });
  const { env } = onPath({ python: 'echo "Ran 0 tests in 0.000s" >&2' });
  expect(await governance(['qa', '--only', 'tests'], { cwd: root, env })).toMatchObject({ code });
});
