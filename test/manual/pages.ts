import { readdirSync } from 'node:fs';
import { SUITE_ROOT } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const FENCE = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^\1\2$/gm;

export const suite = new TestFolder(SUITE_ROOT);

export const filesIn = (folder: string, ending: string) =>
  readdirSync(suite.path(folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending))
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`);

export const DOCS = filesIn('docs', '.md');
export const PAGES = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', 'AGENTS.md', ...DOCS];

export interface Block {
  place: string;
  language: string;
  text: string;
}

/** The fenced blocks of a page, with those inside an example of Markdown. */
export function blocksOf(path: string, page = suite.read(path), firstLine = 1): Block[] {
  return [...page.matchAll(FENCE)].flatMap(({ 1: indent, 3: language, 4: body, index }) => {
    const line = firstLine + page.slice(0, index).split('\n').length - 1;
    const text = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const inner = language === 'markdown' ? blocksOf(path, text, line + 1) : [];
    return [{ place: `${path}:${line}`, language, text }, ...inner];
  });
}

/** The inline code of a page. */
export const spansOf = (path: string) =>
  [
    ...suite
      .read(path)
      .replace(FENCE, '')
      .matchAll(/(`+)(.+?)\1/g),
  ].map(([, , span]) => span.trim().replaceAll('\\|', '|'));
