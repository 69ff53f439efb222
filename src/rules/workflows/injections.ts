import { truncate } from '../../base/words.js';
import type { Problem } from '../../engine/rule.js';
import { blankCommentsAndStrings } from '../../formats/code/spans.js';
import type { DataNode } from '../../formats/data-node.js';
import { embeddedExpressions, parseExpression } from '../../formats/expressions.js';
import { isJson, taintsOf } from './untrusted-text.js';

export interface Script {
  path: string;
  script: DataNode;
  /** The holders of `env`, nearest first. */
  scopes: DataNode[];
  privileged: boolean;
}

export function injectionsIn(
  { path, script, scopes, privileged }: Script,
  unknown: (reason: string, path: string) => void,
): Problem[] {
  const { source, text = '' } = script;
  const embedded = embeddedExpressions(text);
  const code = scopes[0]?.get('run') === script ? undefined : javaScriptOutsideStrings(text);
  // YAML's quotes and indentation move an expression, but keep the order of the openings.
  const written = openingsIn(source.text.slice(script.start, script.end));
  const ranks = new Map(openingsIn(text).map((offset, rank) => [offset, rank]));
  return embedded.flatMap(({ start, end, source: inner }) => {
    const place = source.positionAt(script.start + (written[ranks.get(start) ?? 0] ?? 0));
    const expression = parseExpression(inner);
    if (!expression) unknown(`the expression at ${path}:${place.line} cannot be read`, path);
    // JSON is a JavaScript literal whatever it holds, unless it stands inside a string.
    if (!expression || (isJson(expression) && code?.[start] === '0')) return [];
    const taints = taintsOf(expression, scopes);
    if (taints.length === 0) return [];
    const subject = inner.replace(/\s+/g, ' ');
    return {
      path,
      ...place,
      length: end - start,
      subject,
      atMost: privileged || taints.includes('prose') ? undefined : 'warning',
      message: `\`${truncate(subject, 80)}\` pastes text that others write into a script, where it can run as code`,
    };
  });
}

const openingsIn = (text: string): number[] => Array.from(text.matchAll(/\$\{\{/g), ({ index }) => index);

/** With zeros for each expression. */
function javaScriptOutsideStrings(text: string): string {
  let masked = '';
  for (const { start, end } of embeddedExpressions(text))
    masked += text.slice(masked.length, start) + '0'.repeat(end - start);
  return blankCommentsAndStrings(masked + text.slice(masked.length), 'script.js');
}
