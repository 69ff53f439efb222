import { parseMarkdown, textOf } from './markdown.js';

export const CHANGELOGS = ['CHANGELOG.md', 'CHANGES.md', 'changelog.md'];
const VERSION = /^\[?(v?\d+\.\d+(?:\.\d+)?(?:-[\w.]+|\.?(?:a|b|rc|post|dev)\d+)?)/;

/** What stands under each heading that starts with a version. */
export function changelogSections(text: string): { tag: string; body: string }[] {
  const headings = parseMarkdown(text).flatMap((node) => {
    const tag = node.type === 'heading' && node.depth <= 3 ? VERSION.exec(textOf(node))?.[1] : undefined;
    return tag === undefined ? [] : { ...node, tag };
  });
  return headings.map(({ tag, end }, at) => ({ tag, body: text.slice(end, headings[at + 1]?.start) }));
}
