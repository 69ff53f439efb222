// Apart from the parser, so that a caller can tell whether it has to load that.

export interface EmbeddedExpression {
  /** Offsets of the whole, with its braces. */
  start: number;
  end: number;
  source: string;
}

/** Each `${{ … }}` of a text. Braces inside a string do not end one. */
export function embeddedExpressions(text: string): EmbeddedExpression[] {
  const found: EmbeddedExpression[] = [];
  for (let start = text.indexOf('${{'); start >= 0;) {
    let at = start + 3;
    for (let inString = false; at < text.length && (inString || !text.startsWith('}}', at)); at++)
      if (text[at] === "'") inString = !inString;
    if (at >= text.length) break;
    found.push({ start, end: at + 2, source: text.slice(start + 3, at).trim() });
    start = text.indexOf('${{', at + 2);
  }
  return found;
}
