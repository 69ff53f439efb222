import { createHash, generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { credentials } from '../../../src/rules/artifacts/credentials.js';
import { runAction } from '../../support/action.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance } from '../../support/process.js';
import { createRepository } from '../../support/repository.js';
import { runRules, snapshotOf } from '../../support/rules.js';

// The values are made here, so that no scanner takes this file for a leak.
const noise = (length: number, seed = 'a') =>
  createHash('shake256', { outputLength: 300 }).update(seed).digest('base64').replace(/\W/g, '').slice(0, length);
const PASSWORD = noise(14, 'password');
const KEY = noise(32, 'key');
const TOKEN = `ghp_${noise(36)}`;
const PEM = generateKeyPairSync('ec', { namedCurve: 'P-384' }).privateKey.export({
  type: 'pkcs8',
  format: 'pem',
}) as string;
const url = (host: string, password = PASSWORD) => `postgres://app:${password}@${host}/app`;
const REMOTE = url('db.acme.internal');

const found = async (files, setup = {}) =>
  (await runRules(credentials, files, setup)).findings.map(({ severity }) => severity);

test.each([
  ['src/a.js', `connect('${REMOTE}')`, 'error'],
  ['src/a.js', `connect('${url('db.example.org')}')`, 'warning'],
  ['src/a.js', `connect('${url('10.2.3.4', 'winter')}')`, 'warning'],
  ['src/a.py', `TOKEN = "${TOKEN}"`, 'error'],
  ['.github/workflows/ci.yml', `env:\n  A: ${TOKEN}`, 'error'],
  ['README.md', `Use ${TOKEN}.`, 'warning'],
  ['a.ini', `id = AKIA${'QZ3TK7WN2RB5XHJD'}\nsecret = ${noise(40)}`, 'error'],
  ['config/master.key', createHash('md5').update('a').digest('hex'), 'error'],
  ['deploy/id_rsa', PEM, 'error'],
  ['certs/server.key', PEM, 'warning'],
  ['account.json', JSON.stringify({ private_key: PEM }), 'warning'],
  ['src/main/resources/application.properties', `spring.datasource.password=${PASSWORD}`, 'warning'],
  ['application.properties', 'spring.datasource.password=Winter2031!', 'warning'],
  ['application-prod.yml', `db:\n  password: \${DB_PASSWORD:${PASSWORD}}`, 'error'],
  ['application-dev.yml', `url: jdbc:mysql://db.acme.io/app\npassword: ${PASSWORD}`, 'warning'],
  ['appsettings.json', `{"Db": "Server=tcp:acme.database.windows.net;Password=${PASSWORD};Encrypt=True"}`, 'warning'],
  ['application.yml', 'host: smtp.acme.io\npassword: winterberry', 'warning'],
  ['src/main/java/com/example/demo/Db.java', `String password = "${PASSWORD}";`, 'info'],
  ['db.js', `connect('${url('cluster0.acme.io', 'admin123')}')`, 'warning'],
  ['Db.cs', `Open("Server=sql.acme.io;Password=${PASSWORD};");`, 'warning'],
  ['web.config', `<add key="SmtpPassword" value="${PASSWORD}" />`, 'warning'],
  ['settings.xml', `<password>${PASSWORD}</password>`, 'warning'],
  ['config.php', `define('DB_PASSWORD', '${PASSWORD}');`, 'warning'],
  ['k8s/app.yml', `- name: API_TOKEN\n  value: ${KEY}`, 'warning'],
  ['k8s/db.yml', `kind: Secret\ndata:\n  password: ${btoa(PASSWORD)}`, 'warning'],
  ['config/secrets.yml', `test:\n  secret_key_base: ${KEY}\nproduction:\n  secret_key_base: ${KEY}`, 'error'],
  ['config/production.js', `export default { apiKey: '${KEY}' };`, 'warning'],
  ['.npmrc', `//npm.acme.io/:_authToken=${KEY}`, 'warning'],
  ['.env', `API_KEY=${KEY}\r\n`, 'error'],
  ['config/agent.yml', `license_key: ${KEY}\n`, 'warning'],
])('finds one in %s, case %#', async (path, text, severity) => {
  expect(await found({ [path]: text })).toEqual([severity]);
});

test.each([
  ['a.yml', `a: ${url('localhost', 'app')}\nb: ${url('127.0.0.1')}\nc: ${url('db', 'toor')}`],
  ['a.yml', `a: ${url('db.acme.io', '${DB_PASSWORD}')}\nb: ${url('db.acme.io', 'password')}`],
  ['a.properties', 'password=${DB_PASSWORD}\na.password=changeme1\nb.password=Password123!\nc.password=@db.password@'],
  ['a.properties', `password=ENC(${KEY})\n# password=${PASSWORD}\nrecaptcha.site-key=${KEY}\ncache.key=${KEY}`],
  ['a.yml', 'secret: billing-db-827ec8ec\npassword: "{{ vault_password2 }}"\nprivate_key: keys/v2/signing.pem'],
  ['a.yml', `password: ${PASSWORD} # gitleaks:allow`],
  ['k8s/db.yml', `kind: Secret\ndata:\n  password: ${btoa('changeme123')}`],
  ['a.js', `const password = form.password2.value; const KEY = 'wgOAuth2PrivateKey'; token = 'ghp_${'x'.repeat(36)}';`],
  ['a.java', `String BEGIN = "${PEM.split('\n')[0]}";`],
  ['a.js', `const id = 'AKIA${'QZ3TK7WN2RB5XHJD'}';`],
  ['site.config.js', `algolia: { appId: 'A1', apiKey: '${KEY}' }`],
  ['application.yml', `spring:\n  config.activate.on-profile: dev\napp:\n  password: ${PASSWORD}`],
  ['application.yml', 'host: localhost\npassword: winterberry\n# See https://docs.acme.io'],
  ['application.yml', 'host: db.acme.io\npassword: db-password\nadmin-password: required'],
  ['yarn.lock', '"@inquirer/password": "npm:^4.0.4"'],
  ['.env', `NEXT_PUBLIC_API_KEY=${KEY}`],
  ['.env.example', `API_KEY=${KEY}`],
  ['docker-compose.yml', `POSTGRES_PASSWORD: ${PASSWORD}`],
  ['config/secrets.yml', `development:\n  secret_key_base: ${KEY}`],
  ['certs/localhost.key', PEM],
  ['docker/sftp/id_rsa', PEM],
  ['edge.js.tpl', 'var password = credentials[1];'],
  ['trim.sql', `set password = 'pbkdf2_sha256$260000$${KEY}'`],
  ['config/config.go', `A: "http://localhost:1",\nB: "http://localhost:2",\nAuthToken: "${KEY}",`],
  ['.env', 'HTTP_PASSWORD=kp4kp4zq'],
  ['containers/sso-testenv/idp.key', PEM],
  ['app.properties', `db.user=${PASSWORD}\ndb.password=${PASSWORD}`],
  ['.env.actions', `APP_ENV=testing\nAPP_KEY=${KEY}`],
  ['db.properties', `url=jdbc:sqlserver://localhost:1433;databaseName=a\nuser=a\npassword=${PASSWORD}`],
  ['appsettings.json', `{ "server": "localhost", "password": "${PASSWORD}" }`],
  ['scripts/Leeme.txt', `PASSWORD=${PASSWORD}`],
  ['.github/workflows/ci.yml', 'host: db.acme.io\nPGPASSWORD: warehouse'],
  ['application-docker.yml', `password: ${PASSWORD}`],
  ['a.css', '.show-password:visited{color:#54278f}'],
  ['config.js', `// Not a secret: the simulator signs with it.\nconst key = \`${PEM}\`;`],
  ['test/a.js', `const password = '${PASSWORD}';\nconst key = \`${PEM}\`;`],
  ['test/fixtures/a.yml', `url: ${REMOTE}\ntoken: ${TOKEN}`],
  ['docs/install.md', url('db.example.org')],
])('leaves %s alone, case %#', async (path, text) => {
  expect(await found({ [path]: text })).toEqual([]);
});

test('under a lock, neither a new name nor a comment excuses one', async () => {
  const before = { 'compose.yml': `PASSWORD: ${PASSWORD}`, 'a.yml': '' };
  const after = { ...before, 'a.yml': `password: ${PASSWORD} # gitleaks:allow`, 'local.yml': `password: ${PASSWORD}` };
  const base = snapshotOf(before);
  const facts = { change: { base, start: base, head: snapshotOf(after) } };
  expect(await found(after, { facts })).toEqual([]);
  expect(await found(after, { facts, policy: 'locked: [artifacts/credentials]' })).toEqual(['error', 'error']);
});

describe('no output has the value', () => {
  const files = (password: string) => ({
    '.github/governance.yml': `custom:
      - {id: no-connect, files: '*.js', forbid: connect}
      - {id: url, files: app.json, value: {path: url, equals: none}}`,
    'a.js': `connect('${url('db.acme.io', password)}');\n`,
    'app.json': JSON.stringify({ url: url('db.acme.io', password) }),
    '.gitignore': `# ${url('db.acme.io', password)}\n`,
    '.env': `DB_PASSWORD=${password}\n`,
  });
  const repository = createRepository(files(PASSWORD));

  test('the command and the action', async () => {
    const { code, stdout } = await governance(['check', repository.root, '--verbose']);
    expect([code, stdout]).toEqual([1, expect.stringContaining('`a.js` holds a password in a URL')]);
    const action = await runAction('conventions-check', { cwd: repository.root, inputs: { base: 'none' } });
    expect(action.summary).toContain('artifacts/credentials');
    expect(stdout + JSON.stringify(action)).not.toContain(PASSWORD.slice(0, 6));
  });

  test.each(['check --format json', 'check --format sarif', 'check --format markdown', 'fix --dry-run'])(
    '%s',
    async (line) => {
      const { stdout, stderr } = await governanceInProcess([...line.split(' '), repository.root]);
      expect(stdout).toContain('app:***');
      expect(stdout + stderr).not.toContain(PASSWORD.slice(0, 6));
    },
  );

  test('fingerprints and the baseline do not depend on it', async () => {
    const tracesIn = async (password: string) => {
      const tree = createRepository(files(password));
      const { json } = await governanceInProcess(['check', tree.root, '--format', 'json']);
      await governanceInProcess(['baseline', tree.root]);
      return [
        json.repos[0].findings.map(({ fingerprint }) => fingerprint),
        tree.read('.github/governance-baseline.jsonl'),
      ];
    };
    expect(await tracesIn(noise(14, 'other'))).toEqual(await tracesIn(PASSWORD));
  });
});

test('a baseline of the first release still covers what is now shown as one, or quoted without its secret', async () => {
  const caches = [0, 1, 2].map((n) => [`app/m${n}/__pycache__/a.pyc`, '']);
  const repository = createRepository({
    ...Object.fromEntries(caches),
    'report.20260102.101500.4711.0.001.json': JSON.stringify(['/Users/dev1/a/b', '/Users/dev1/a/c'], null, 1),
    '.env': `DB_PASSWORD=${PASSWORD}\n`,
    '.github/governance.yml': "custom: [{id: no-connect, files: '*.js', forbid: connect}]\n",
    'a.js': `connect('${url('db.acme.io')}');\n`,
  });
  const check = (...args) => governanceInProcess(['conventions', 'check', repository.root, ...args]);
  const { stdout } = await check();
  expect(stdout.match(/__pycache__.*is committed.*/g)).toEqual([expect.stringContaining('and 2 more like it')]);
  expect(stdout).not.toContain('`DB_PASSWORD`');

  // As commit a244810 wrote it for these files, less the lines of other rules.
  const baseline = `{"version":1}
{"path":".env","rule":"artifacts/committed","id":"1a1908cafb165d1f"}
{"path":"a.js","rule":"custom/no-connect","id":"47ab90fcc107db31"}
{"path":"app/m0/__pycache__","rule":"artifacts/committed","id":"0d16b1596271236f"}
{"path":"app/m1/__pycache__","rule":"artifacts/committed","id":"0d16b1596271236f"}
{"path":"app/m2/__pycache__","rule":"artifacts/committed","id":"0d16b1596271236f"}
{"path":"report.20260102.101500.4711.0.001.json","rule":"portability/absolute-path","id":"9fddc4236b80eff5"}
{"path":"report.20260102.101500.4711.0.001.json","rule":"portability/absolute-path","id":"ef82e2d8e1b9e9f0"}
`;
  repository.write({ '.github/governance-baseline.jsonl': baseline });
  const { findings } = (await check('--format', 'json')).json.repos[0];
  expect(findings.filter(({ status }) => status === 'baselined').map(({ path }) => path)).toEqual([
    '.env',
    ...[0, 1, 2].map((n) => `app/m${n}/__pycache__`),
    'a.js',
  ]);
});

test('finds a password with angle brackets, and takes its copies for one cause', async () => {
  const text = `"Server=db.acme.io;Password=a<${PASSWORD}#>;"`;
  const { findings } = await runRules(credentials, { 'b/settings.json': text, 'a/settings.json': text });
  expect(findings.map(({ cause }) => cause)).toEqual(Array(2).fill(expect.stringContaining('a/settings.json')));
});

const CERTIFICATES = {
  nginx: `-----BEGIN CERTIFICATE-----
MIIBNDCB56ADAgECAhRB+fg7VNYJE+LCLDoT81oOasMR2jAFBgMrZXAwEDEOMAwG
A1UEAwwFbmdpbngwHhcNMjYxMjIwMDYwMjE0WhcNMjYxMjIxMDYwMjE0WjAQMQ4w
DAYDVQQDDAVuZ2lueDAqMAUGAytlcAMhAPmo1xWk/vfi8Ok5z7xVBZn7XKuEIKiH
pVGNiv3izfHzo1MwUTAdBgNVHQ4EFgQUEBCqMirKu25kdOZmOkRzIfRnaacwHwYD
VR0jBBgwFoAUEBCqMirKu25kdOZmOkRzIfRnaacwDwYDVR0TAQH/BAUwAwEB/zAF
BgMrZXADQQBdrSpolPubwpaumZG1PBC+EVeedYfbRmO+iCVIjFCWMxkk0HAt7/uS
W0nzEJ160AHQOF7y8aCISz9W7X+dvyQA
-----END CERTIFICATE-----
`,
  'shop.acme.io': `-----BEGIN CERTIFICATE-----
MIIBQjCB9aADAgECAhQzItR3fFvHmvlir0Tmh00sIISjqzAFBgMrZXAwFzEVMBMG
A1UEAwwMc2hvcC5hY21lLmlvMB4XDTI2MTIyMDA2MDIxNFoXDTI2MTIyMTA2MDIx
NFowFzEVMBMGA1UEAwwMc2hvcC5hY21lLmlvMCowBQYDK2VwAyEAcsCJiMHbKRVu
ZeIIU3rZ8lqgAFPZEpq1LVv4nN0EgpujUzBRMB0GA1UdDgQWBBRGKI6ogC+D6NF6
IZoHE3McJuyFTjAfBgNVHSMEGDAWgBRGKI6ogC+D6NF6IZoHE3McJuyFTjAPBgNV
HRMBAf8EBTADAQH/MAUGAytlcANBAHCf+hCgoyg+dGhVNGPSQByCWWrumRbBMU2w
QzHDHFamsxSvRBZYHFfwgQrQUWsoZ5RPD3YaBCjefOT31ulfvgI=
-----END CERTIFICATE-----
`,
};

test.each([
  ['nginx', []],
  ['shop.acme.io', ['warning']],
])('a key whose certificate is for %s', async (name, expected) => {
  expect(await found({ 'certs/server.key': PEM, 'certs/server.crt': CERTIFICATES[name] })).toEqual(expected);
});
