/** The YAML between a Markdown file's opening `---` lines. It keeps the first of them, so that line numbers stay true. */
export function frontMatterOf(markdown: string): string | undefined {
  const opening = /^\s*---[ \t]*(?=\r?\n)/.exec(markdown);
  const end = opening ? markdown.indexOf('\n---', opening[0].length) : -1;
  return end < 0 ? undefined : markdown.slice(0, end + 1);
}
