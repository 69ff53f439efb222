import { type Alias, isScalar, parseDocument, visit } from 'yaml';

/** Spells out each YAML alias and drops each anchor. It edits the text, so that comments and formatting survive. */
export function withoutAnchors(yaml: string): string {
  const document = parseDocument(yaml);
  const anchors = new Set<string | undefined>();
  const aliases: Alias[] = [];
  visit(document, {
    Value(_, { anchor }) {
      anchors.add(anchor);
    },
    Alias(_, node) {
      aliases.push(node);
    },
  });
  const [alias] = aliases;
  const target = alias?.resolve(document);
  if (!alias?.range || !target?.range)
    return yaml.replace(/(?<=^[ -]*(?:[\w-]+:)?) &([\w-]+)/gm, (text, name: string) => (anchors.has(name) ? '' : text));

  const [start, end] = alias.range;
  const lineBefore = (offset: number): string => yaml.slice(yaml.lastIndexOf('\n', offset - 1) + 1, offset);
  const isBlock = !isScalar(target) && !target.flow;
  const needsOwnLine = isBlock && /: *$/.test(lineBefore(start));
  const indent = ' '.repeat((/^[ -]*/.exec(lineBefore(start))?.[0].length ?? 0) + (needsOwnLine ? 2 : 0));
  const written = yaml.slice(target.range[0], target.range[1]).trimEnd();
  const text = isBlock
    ? written.replaceAll(`\n${' '.repeat(lineBefore(target.range[0]).length)}`, `\n${indent}`)
    : written;
  const lineEnd = yaml.includes('\r\n') ? '\r\n' : '\n';
  const head = needsOwnLine ? yaml.slice(0, start).trimEnd() + lineEnd + indent : yaml.slice(0, start);
  return withoutAnchors(head + text + yaml.slice(end));
}
