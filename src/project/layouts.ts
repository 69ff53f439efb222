import type { LayoutId } from '../stacks/vocabulary.js';

export interface LayoutPart {
  /** Globs of a file or folder, from the layout's own folder; any one will do. The first is the one to create. */
  anyOf: readonly [string, ...string[]];
  /** Completes "It …". */
  purpose: string;
  /** Without it the thing does not work. The other parts are advice. */
  essential?: true;
  /** Only for a published package, or only for one that has code. */
  when?: 'published' | 'code';
}

export interface Layout {
  title: string;
  parts: readonly LayoutPart[];
}

const README = ['README.md', '{README,readme,Readme}{,.*}'] as const;
const manifest = (...anyOf: LayoutPart['anyOf']): LayoutPart => ({ anyOf, purpose: 'defines it', essential: true });

/** What each layout has. A scaffold that creates the first of every part passes `layout/required`. */
export const LAYOUTS: Record<LayoutId, Layout> = {
  'vscode-extension': {
    title: 'VS Code extension',
    parts: [
      manifest('package.json'),
      { anyOf: README, purpose: 'is the Marketplace page', essential: true },
      { anyOf: ['CHANGELOG.md', '{changelog,Changelog}.md'], purpose: "fills the Marketplace's Changelog tab" },
      { anyOf: ['src/', '*/src/', 'lib/'], purpose: 'keeps the source apart from what is packaged', when: 'code' },
    ],
  },
  'node-package': {
    title: 'Node package',
    parts: [manifest('package.json'), { anyOf: README, purpose: 'is the page on the registry', when: 'published' }],
  },
  'shell-tool': {
    title: 'shell tool',
    parts: [{ anyOf: ['bin/', 'libexec/', 'src/', '*.{sh,bash,zsh}', '{name}'], purpose: 'holds the commands' }],
  },
  'static-site': {
    title: 'static site',
    parts: [
      {
        anyOf: ['index.html', 'index.*', '{src,content,docs,pages,public,site,_posts,source}/', 'README.md'],
        purpose: 'is the home page',
      },
    ],
  },
  'web-app': {
    title: 'web app',
    parts: [
      manifest('package.json'),
      {
        anyOf: ['src/', '{app,apps,pages,projects,client,components,stories}/', 'app.vue'],
        purpose: 'keeps the source apart from the configuration',
      },
    ],
  },
  'python-project': {
    title: 'Python project',
    parts: [
      manifest('pyproject.toml', 'setup.py', 'Pipfile', 'requirements.txt'),
      { anyOf: README, purpose: 'is the page on the package index', when: 'published' },
    ],
  },
  monorepo: {
    title: 'monorepo',
    parts: [{ anyOf: README, purpose: 'says which package is where' }],
  },
  'github-action': {
    title: 'GitHub action',
    parts: [manifest('action.yml', 'action.yaml'), { anyOf: README, purpose: 'documents the inputs and outputs' }],
  },
};
