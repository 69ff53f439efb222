import { describe, expect, test } from '@jest/globals';
import { manifest } from '../features/qa/files.js';
import { governanceInProcess } from '../support/in-process.js';
import { createGitServer, TestFolder } from '../support/repository.js';
import { branchEvent, idle, runWorkflow, starter, tagEvent } from '../support/workflow/index.js';
import { standInGh } from '../support/workflow/stand-ins/gh.js';

// test/registries/ runs the same workflow with the real npm and uv.

const NPM = `#!/bin/bash
case $1 in
  pack) echo tarball > "$3/widgets-1.0.0.tgz" ;;
  view) cat "$GH_STATE/npm" ;;
  publish)
    [ -z "$NPM_REFUSES" ] || { echo "$NPM_REFUSES" && exit 1; }
    echo "npm $*" >> "$GH_STATE/calls"
    echo "sha512-$(openssl dgst -sha512 -binary "$2" | base64 -w 0)" > "$GH_STATE/npm" ;;
esac
`;
const PACKAGE = { 'package.json': manifest({ private: false, version: '1.0.0', exports: './a.js' }) };
const errorsOf = ({ annotations }) =>
  annotations.flatMap(({ command, message }) => (command === 'error' ? message : [])).join('\n');

describe('publish.yml', () => {
  const repository = createGitServer().add('acme/widgets', PACKAGE);
  const gh = standInGh({ npm: { executable: NPM } });
  const caller = starter('publish').replace('registry: auto', "attest: 'true'");
  const publish = (env = {}, options = {}) =>
    runWorkflow(caller, {
      repository,
      event: tagEvent(repository, 'v1.0.0'),
      env: { ...gh.env, ...env },
      standIns: idle('actions/attest'),
      ...options,
    });

  /** The plan and the build of an earlier run, without their cost. */
  let built;
  const outputsOf = (id) => built.job(`publish / ${id}`).steps.find(({ label }) => label === id).outputs;
  const rerun = (env = {}, standIns = {}, options = {}) => {
    const qa = ({ inputs }) => ({ outputs: outputsOf(inputs.mode === 'plan' ? 'plan' : 'build') });
    return publish(env, { standIns: { ...idle('actions/attest', 'actions/checkout'), qa, ...standIns }, ...options });
  };

  test('leaves a draft, and publishes nothing, when the upload fails', async () => {
    built = await publish({ GH_FAILS: 'release upload' });
    expect(built.checks).toMatchObject({ 'publish / release': 'failure', 'publish / npm': 'skipped', pypi: 'skipped' });
    expect(gh.state.read('v1.0.0/draft')).toBe('true\n');
    expect(gh.state.read('v1.0.0/notes.md')).toContain('The first release.');
    expect(built.job('publish / build').permissions).toEqual({ contents: 'read' });
    gh.takeCalls();
  });

  test('finishes that release when it is run again, and goes red when npm refuses', async () => {
    const done = await rerun({ NPM_REFUSES: 'E404' });
    expect(done.checks).toMatchObject({ 'publish / release': 'success', 'publish / npm': 'failure' });
    expect(errorsOf(done)).toContain('Its trusted publisher must name');
    expect(gh.takeCalls().at(-1)).toBe('release edit v1.0.0 --draft=false --prerelease=false --latest=true');
    expect(gh.assetsOf('v1.0.0')).toEqual(['SHA256SUMS', 'release.json', 'widgets-1.0.0.tgz']);
  });

  test('goes green with the released file, not with that of a second build', async () => {
    new TestFolder(outputsOf('build')['release-folder']).write({ 'assets/widgets-1.0.0.tgz': 'second build' });
    const done = await rerun();
    expect(done.checks).toEqual({
      ...Object.fromEntries(
        ['plan', 'build', 'attest', 'release', 'npm'].map((job) => [`publish / ${job}`, 'success']),
      ),
      pypi: 'skipped',
    });
    expect(done.job('publish / npm').workspace.read('widgets-1.0.0.tgz')).toBe('tarball\n');
    expect(done.job('publish / npm').permissions).toEqual({ 'id-token': 'write' });
    expect(gh.takeCalls().at(-1)).toBe('npm publish ./widgets-1.0.0.tgz --ignore-scripts');
  });

  test('publishes nothing twice', async () => {
    expect((await rerun()).result).toBe('success');
    expect(gh.takeCalls().map((call) => call.split(' ', 2)[1])).toEqual([
      'repos/acme/widgets/commits/tags/v1.0.0',
      'view',
      'download',
    ]);
  });

  test('goes red when npm has other contents, and warns when it hides them', async () => {
    gh.state.write({ npm: 'sha512-other' });
    expect(errorsOf(await rerun())).toContain('with other contents than the release');
    gh.state.write({ npm: null });
    const hidden = await rerun({ NPM_REFUSES: 'You cannot publish over the previously published versions' });
    expect(hidden).toMatchObject({ result: 'success', annotations: [{ title: 'Not compared' }] });
  });

  test('releases nothing when it cannot attest, cannot look, or the tag has moved', async () => {
    gh.takeCalls();
    const unattested = await rerun({}, { 'actions/attest': () => ({ failure: 'Not available' }) });
    expect(unattested.checks).toMatchObject({ 'publish / release': 'skipped', 'publish / npm': 'skipped' });
    expect(errorsOf(await rerun({ GH_FAILS: 'release view' }))).toContain('Could not look for the release');
    const moved = { ...tagEvent(repository, 'v1.0.0'), sha: '1'.repeat(40) };
    expect(errorsOf(await rerun({}, {}, { event: moved }))).toContain('already released, from another commit');
    expect(errorsOf(await rerun({ GH_TAGGED: moved.sha }))).toContain('has moved since this run built it');
    expect(gh.takeCalls().filter((call) => !/^(api|release view|release download)/.test(call))).toEqual([]);
  });

  test('builds nothing for a tag that the manifest does not have', async () => {
    const done = await publish({}, { event: tagEvent(repository, 'v1.1.0') });
    expect(done.checks).toMatchObject({ 'publish / plan': 'failure', 'publish / build': 'skipped' });
    expect(errorsOf(done)).toContain('The tag is v1.1.0, but package.json says 1.0.0.');
    expect(gh.takeCalls()).toEqual([]);
  });
});

describe('release-pull-request.yml', () => {
  const repository = createGitServer().add('acme/widgets', PACKAGE);
  const gh = standInGh();
  const push = (outputs = {}) =>
    runWorkflow(starter('release-pull-request'), {
      repository,
      event: branchEvent(repository),
      env: gh.env,
      standIns: { 'googleapis/release-please-action': () => ({ outputs }) },
    });
  const typeOf = (done) =>
    done.job('release / propose').steps.find(({ label }) => label === 'please').inputs['release-type'];

  test('goes red before it tags what nothing would publish', async () => {
    repository.commit({ '.github/workflows/publish.yml': 'on: push\njobs: { own: { runs-on: a } }\n' });
    expect(errorsOf(await push())).toContain('governance init --with publish');
  });

  test('only proposes, until release-please has made a tag', async () => {
    await governanceInProcess(['init', '--suite', 'acme/ci', '--with', 'publish'], { cwd: repository.root });
    repository.commit();
    const done = await push();
    expect(done.checks).toEqual({ 'release / propose': 'success', 'release / publish': 'skipped' });
    expect(typeOf(done)).toBe('node');
  });

  test('then starts the caller that init wrote, on that tag', async () => {
    repository.commit({ 'release-please-config.json': '{}' });
    const done = await push({ tag_name: 'v1.1.0', releases_created: 'true', paths_released: '[".","api"]' });
    expect(typeOf(done)).toBe('');
    expect(done.annotations).toMatchObject([{ command: 'warning', title: 'Not published' }]);
    expect(gh.takeCalls()).toEqual(['workflow run governance-publish.yml --repo acme/widgets --ref v1.1.0']);
  });
});
