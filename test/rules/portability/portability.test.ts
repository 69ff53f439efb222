import { expect, test } from '@jest/globals';
import { PORTABILITY_RULES } from '../../../src/rules/portability/rules.js';
import { runRules } from '../../support/rules.js';

const found = async (files, setup = {}) => (await runRules(PORTABILITY_RULES, files, setup)).findings;

test.each([
  ['src/a.py', 'open("/Users/dev1/data.csv")', 'absolute-path', 'warning'],
  ['src/a.py', 'open(f"/home/dev1/{name}")', 'absolute-path', 'warning'],
  ['src/a.py', 'open(r"C:\\Users\\dev1\\data.csv")', 'absolute-path', 'warning'],
  ['src/a.ts', "read('D:\\\\reports\\\\q1.csv')", 'absolute-path', 'info'],
  ['src/a.cs', 'Read(@"E:\\reports\\q1.csv");', 'absolute-path', 'info'],
  ['src/a.js', "  fullPath: '/Users/dev1/a.png',", 'absolute-path', 'info'],
  ['src/a.go', 'os.Open(`/home/dev1/a.txt`)', 'absolute-path', 'warning'],
  ['src/a.js', "load('file:///Users/dev1/a.html')", 'absolute-path', 'warning'],
  ['run.sh', 'cd /home/dev1', 'absolute-path', 'info'],
  ['.vscode/settings.json', '{"python": "/Users/dev1/bin/python"}', 'absolute-path', 'info'],
  ['run.sh', 'cd /home/dev1/projects/shop', 'absolute-path', 'info'],
  ['src/a.js', "fetch('http://10.2.3.4/api')", 'literal-address', 'info'],
  ['src/a.py', 'DB_HOST = "192.168.1.20"', 'literal-address', 'info'],
  ['src/a.go', 'x("172.20.1.9:5432")', 'literal-address', 'info'],
  ['deploy.sh', 'ssh deploy@52.14.9.3', 'literal-address', 'info'],
  ['src/a.py', 'showing = open(r"D:\\rewind\\a.csv")', 'absolute-path', 'info'],
  ['src/a.js', "read('data\\\\input.csv')", 'path-separator', 'info'],
  ['src/a.cs', 'Read(@"..\\config\\app.json");', 'path-separator', 'info'],
])('%s: %s is found', async (path, code, rule, severity) => {
  expect(await found({ [path]: `\n${code}\n` })).toMatchObject([
    { rule: `portability/${rule}`, severity, path, line: 2 },
  ]);
});

test.each([
  ['src/a.py', 'client_ip = "123.123.123.123"'],
  ['src/a.py', 'body = dict(source=r"D:\\reports\\a.csv"); url = "x"; go("/home/calendar/")'],
  ['src/a.js', "go('https://acme.example/home/dev1/a')"],
  ['src/a.js', "go(base + '/home/dev1/a', `${base}/Users/dev1/a`)"],
  ['src/a.js', "app.get('/home/feed/latest'); go('/Users/Create')"],
  ['src/a.js', "read('/home/runner/work/a', '/Users/Shared/a', '/home/user/a', '/tmp')"],
  ['src/a.js', "read('C:\\\\Windows\\\\System32', 'C:\\\\Program Files\\\\a', 'C:\\\\path\\\\to')"],
  ['src/a.js', "log('Option A:\\nsomething')"],
  ['src/a.js', "// /Users/dev1/a 'http://10.2.3.4'\n/* '/Users/dev1/a' */"],
  ['src/a.js', "help('a path, e.g. /home/dev1/a')"],
  ['src/a.js', "// @generated\nread('/Users/dev1/a')"],
  ['src/a.py', 'def f():\n    """Reads /Users/dev1/a."""'],
  ['src/a.rs', '#[cfg(test)]\nmod tests {\n const A: &str = "/home/dev1/a";\n}'],
  ['run.sh', 'a=$(mktemp /tmp/a.XXXXXX); b=/tmp/b.$$'],
  ['compose.yml', 'volumes: ["a:/home/service/a"]'],
  ['README.md', '/Users/dev1/a'],
  ['docs/conf.py', 'open("/Users/dev1/a")'],
  ['test/a.js', "read('/Users/dev1/a')"],
  ['src/a.test.js', "read('/Users/dev1/a')"],
  ['src/a.js', "host = ['127.0.0.1', '0.0.0.0', '192.0.2.1', '203.0.113.9:80', '10.1.2.3/8', '255.255.255.0']"],
  ['src/a.js', "const v8 = '10.8.168.25'; serverVersion = '10.8.168.25'"],
  ['src/a.tsx', '<path d="M10.5.3.2 1.5.5.5l2.1.4.9z" />'],
  ['src/a.js', "log('one\\ntwo.txt'); new RegExp('ab\\\\.js'); run('bin\\\\tool.exe')"],
  ['src/a.py', 'places = [\n  "/etc/a.cfg",\n  r"c:\\tool\\a.cfg",\n]'],
  ['src/a.cs', '#if OS_WINDOWS\nMount(@"C:\\work");\nRead(@"conf\\app.json");\n#endif'],
  ['src/a.c', 'puts("pass an address (ie. 10.4.0.9:7000)");'],
  ['bin/a.js', "(() => { // webpackBootstrap\nread('/Users/dev1/a')"],
  ['lib/src/jvmTest/A.kt', 'read("/Users/dev1/a")'],
  ['config/env/staging.js', "host: '10.2.3.4'"],
  ['a.rb', "gem 'name_server', '~> 3.17.0.2'"],
  ['run.sh', 'cd /home/.tool; cd /home/vcap/app; touch /tmp/ready'],
  ['index.json', '{"generated_by": "/Users/dev1/generate.py"}'],
  ['src/a.py', 'post({"report": "D:\\\\reports\\\\q1.rpt"})'],
  ['report.20260102.101500.4711.0.001.json', '{"cwd": "/Users/dev1/shop"}'],
  ['src/a_windows.go', 'open("data\\\\input.csv")'],
])('%s: %s is left alone', async (path, code) => {
  expect(await found({ [path]: code })).toEqual([]);
});

test('a fixed temporary path is left to `strict`', async () => {
  const files = { 'a.js': "write('/tmp/report.txt')" };
  expect(await found(files, { policy: 'profile: strict' })).toMatchObject([{ severity: 'info' }]);
});

test('does not show a line that may hold a secret', async () => {
  const [secret, plain] = await found({ 'a.js': "c('pg://a:hunter2@10.2.3.4:5432')\nc('pg://10.2.3.5')" });
  expect(JSON.stringify([secret.source, secret.message])).not.toContain('hunter2');
  expect(plain.source).toBe("c('pg://10.2.3.5')");
});

test("allows listed paths, and the service's own account", async () => {
  const files = { 'a.js': "read('/home/shop/log/a'); read('/home/feed/in/a')" };
  const policy = 'rules: {portability/absolute-path: {allow: ["/home/feed/*"]}}';
  expect(await found(files)).toHaveLength(2);
  expect(await found(files, { policy, facts: { name: { owner: 'acme', repo: 'shop' } } })).toEqual([]);
});
