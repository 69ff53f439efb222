/** The YAML between a Markdown file's opening `---` lines. It keeps the first of them, so that line numbers stay true. */
export function frontMatterOf(markdown: string): string | undefined {
  const match = /^(\s*---[ \t]*\n[\s\S]*?)^---/m.exec(markdown);
  return match?.index === 0 ? match[1] : undefined;
}
