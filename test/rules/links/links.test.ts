import { describe, expect, test } from '@jest/globals';
import { LINKS_RULES } from '../../../src/rules/links/rules.js';
import { runRules } from '../../support/rules.js';

/** Puts each address in a link on `page`, and gives those that are reported, with their severity. */
async function reported(files, page, urls, link = (url) => `[a](${url})`) {
  const text = [files[page] ?? '', ...urls.map(link)].join('\n\n');
  const { findings } = await runRules(LINKS_RULES, { ...files, [page]: text });
  return Object.fromEntries(findings.map(({ identity, severity }) => [identity, severity]));
}

async function expectLinks(files, page, sound, broken, link?) {
  expect(await reported(files, page, [...sound, ...Object.keys(broken)], link)).toEqual(broken);
}

describe('on GitHub', () => {
  const files = {
    'docs/README.md': '# Docs ![badge](a.png)\n\n## 🚀 A & B\n\n## v1.2\n\n<h2 align=center>In <b>HTML</b></h2>',
    'docs/a.png': '',
    'docs/a&b.png': '',
  };

  test('an anchor is exactly that of its heading', () =>
    expectLinks(
      files,
      'README.md',
      ['docs#docs-', 'docs/#-a--b', 'docs/README.md#V12', 'docs#in-html', 'docs#L1-L3', '#readme-ov-file'],
      { 'docs#a-b': 'warning', 'docs/README.md#v1.2': 'warning', 'docs#l10n': 'warning' },
    ));

  test('a path is exactly that of a file', () =>
    expectLinks(files, 'README.md', ['/docs/a.png', '../../issues', '../../blob/v1/docs/a.png', '/pricing'], {
      'docs/README': 'warning',
      '/docs/b.png': 'error',
      '../docs/a.png': 'warning',
      'dev-1@example.com': 'error',
    }));

  test.each([
    ['<img src=docs/a.png> <IMG SRC = "docs/a&#38;b.png">', []],
    ['<img src=a.png> <video poster="b.png"></video>', ['a.png', 'b.png']],
    ['<picture><source srcset="docs/a.png 1x, b.png 2x"></picture>', ['b.png']],
    ['<script src="a.js">\nlet a = \'<img src="b.png">\';\n</script>', []],
    ['<div data-src="a.png" title=\' href="b"\'></div>', []],
    ['<div>\n[a](b.md)\n</div>', []],
    ['[](MARKER)\n\n[unused]: a.md\n\n[//]: note', []],
    ['![a][b]\n\n[b]: c.png', ['c.png']],
    ['```math\n[f](x)\n```\n\n$`[f](x)`$', []],
  ])('%j', async (text, broken) => {
    expect(Object.keys(await reported({ ...files, 'a.md': text }, 'a.md', []))).toEqual(broken);
  });

  test.each(['docs/adr/template.md', 'test/pages/a.md'])('%s is left alone', (page) =>
    expectLinks({}, page, ['gone.md'], {}),
  );
});

describe('on an MkDocs site', () => {
  const files = {
    'mkdocs.yml': 'site_name: A\nformat: !!python/name:a.b\n',
    'README.md': '',
    'docs/img/a.png': '',
    'docs/api.md': '::: acme.client',
    'docs/guide/page.md': '## Part\n\n## Part\n\n## Café & co\n\n## Named {: #own }\n\n!!! note\n\n    ## Inside',
  };

  test('a link to a file starts at the source, and any other at the address', () =>
    expectLinks(files, 'docs/intro.md', ['guide/page.md', '../guide/page#part', '../guide/page/', '/guide/page/'], {
      'guide/page': 'warning',
      '../guide/page#gone': 'warning',
      '../README.md': 'warning',
      'guide/gone.md': 'error',
    }));

  test('HTML starts at the address', () =>
    expectLinks(files, 'docs/intro.md', ['../img/a.png'], { 'img/a.png': 'warning' }, (url) => `<img src="${url}">`));

  test('without folder addresses', () =>
    expectLinks({ ...files, 'mkdocs.yml': 'use_directory_urls: false' }, 'docs/intro.md', ['guide/page.html'], {
      '../guide/page/': 'warning',
    }));

  test("anchors are Python-Markdown's", () =>
    expectLinks(files, 'docs/guide/page.md', ['#part_1', '#cafe-co', '#own', '#inside', '../api.md#acme.client.get'], {
      '#part-1': 'warning',
      '#café--co': 'warning',
      '#named': 'warning',
    }));

  test('links in a note count', () =>
    expectLinks(files, 'docs/a.md', [], { 'gone.md': 'error' }, (url) => `!!! note\n\n    [a](${url})`));

  test.each(['--8<-- "README.md"', { symlink: '../README.md' }])('a file that a page shows by %j', (index) =>
    expectLinks({ ...files, 'docs/index.md': index }, 'README.md', ['api.md', 'docs/api.md'], { 'b.md': 'error' }),
  );

  test('a plugin may add pages', () =>
    expectLinks({ ...files, 'mkdocs.yml': 'plugins:\n  - gen-files:\n' }, 'docs/a.md', ['reference/a.md'], {
      'gone.md': 'warning',
    }));
});

// In each, the page `b` has the heading "Set.Up", and the page that links to it is `a`.
test.each([
  ['Jekyll', { '_config.yml': '' }, 'a.md', 'b.md', 'permalink: /start/', ['b.html', '/start/']],
  [
    'Docusaurus',
    { 'site/docusaurus.config.ts': "path: '../docs'" },
    'docs/x/a.md',
    'docs/01-y/b.md',
    'id: c',
    ['../y/c', '01-y/b.md'],
  ],
  ['Hugo', { 'hugo.toml': 'baseURL = "/"' }, 'content/en/a.md', 'content/en/B/_index.md', '', ['../b/', '/b']],
  ['Sphinx', { 'docs/conf.py': 'myst_parser' }, 'docs/a.md', 'docs/b.md', '', ['b', '/b.md']],
  ['VitePress', { 'docs/.vitepress/config.ts': '' }, 'docs/x/a.md', 'docs/b.md', '', ['../b', '/b.html']],
  ['Middleman', { 'config.rb': '' }, 'source/x/a.html.md', 'source/b.html.md', '', ['../b.html', '/b.html']],
  [
    'Docsify',
    { 'docs/index.html': '$docsify', 'docs/README.md': '' },
    'docs/x/a.md',
    'docs/b.md',
    '',
    ['b', 'b.md', '#/b'],
  ],
  ['mdBook', { 'book.toml': '' }, 'src/a.md', 'src/b/README.md', '', ['b/index.html']],
  ['a generator elsewhere', { 'a.md': '---\nlayout: page\n---' }, 'a.md', 'b.md', '', ['b', '../b/']],
])('on a site of %s', async (_, config, page, target, frontMatter, addresses) => {
  const files = { ...config, [target]: `---\n${frontMatter}\n---\n## Set.Up\n\n## Other {#own}` };
  const sound = addresses.flatMap((address) => [`${address}#set-up`, `${address}#own`]);
  const broken = Object.fromEntries(addresses.map((address) => [`${address}#gone`, 'warning']));
  await expectLinks(files, page, sound, { ...broken, 'gone.md': 'error' });
});

test('a Sphinx page may name a label or a symbol', () =>
  expectLinks({ 'conf.py': 'myst_parser' }, 'a.md', ['syntax/label', '#acme.Client'], { './a.env': 'error' }));
