import { expect, test } from '@jest/globals';
import { projectOf } from '../support/rules.js';

const MANIFESTS = {
  'create/package.json': '{}',
  'create/template-vue/package.json': '{}',
  'packages/template-engine/package.json': '{}',
  'templates/react/package.json': '{}',
  'test/app/package.json': '{}',
};

test.each([
  ['src/a.ts', 'source'],
  ['pkg/pods/list.go', 'source'],
  ['core/snapshots/store.go', 'source'],
  ['src/sandbox/run.ts', 'source'],
  ['app/views/vendors/show.rb', 'source'],
  ['src/main/java/org/acme/samples/App.java', 'source'],
  ['packages/template-engine/index.js', 'source'],
  ['templates/mail/welcome.html', 'source'],
  ['.vscode-test.mjs', 'source'],
  ['docker-compose.test.yml', 'source'],
  ['src/a.spec.ts', 'test'],
  ['Acme.UnitTests/Helper.cs', 'test'],
  ['spec/support/shared_examples/a.rb', 'test'],
  ['dev-docs/site.js', 'docs'],
  ['test/fixtures/a.js', 'test-data'],
  ['test/fixture-a/node_modules/x/index.js', 'test-data'],
  ['test/snapshots/a.txt', 'test-data'],
  ['src/__snapshots__/a.txt', 'test-data'],
  ['test/app/index.js', 'test-data'],
  ['fuzz/corpus/1', 'test-data'],
  ['playground/a/.env', 'example'],
  ['create/template-vue/main.js', 'example'],
  ['templates/react/main.js', 'example'],
  ['{{cookiecutter.name}}/setup.py', 'example'],
  ['third_party/zlib/a.c', 'vendored'],
  ['ios/Pods/A/a.m', 'vendored'],
  ['Web/wwwroot/lib/jquery/jquery.js', 'vendored'],
  ['api/user.pb.go', 'generated'],
  ['public/app.min.js', 'generated'],
])('%s is %s', (path, role) => {
  expect(projectOf({ ...MANIFESTS, [path]: '' }).roles.ofFile(path)).toBe(role);
});
