import { isMap, isScalar, isSeq, parseDocument } from 'yaml';
import { GovernanceError } from '../../base/errors.js';
import { parseYaml } from '../../formats/yaml.js';
import { REGISTRY_PATH } from './format.js';
import { fieldLines } from './skeleton.js';

/** The registry with one more entry. Every line that it had stays as it was, unless its list is written in brackets. */
export function withEntry(registry: string, entry: object): string {
  parseYaml(registry, REGISTRY_PATH);
  const text = registry === '' || registry.endsWith('\n') ? registry : `${registry}\n`;
  const document = parseDocument(text);
  const list: unknown = document.get('conventions', true);
  const item = (indent: string): string => `${indent}- ${fieldLines(entry).join(`\n${indent}  `)}\n`;
  const afterLineOf = (offset: number): number => text.indexOf('\n', offset - 1) + 1;

  if (document.contents === null) return `${text}conventions:\n${item('  ')}`;
  if (isSeq(list) && list.range && !list.flow) {
    const [start, end] = list.range;
    const indent = text.slice(text.lastIndexOf('\n', start) + 1, start);
    return text.slice(0, afterLineOf(end)) + item(indent) + text.slice(afterLineOf(end));
  }
  const isEmpty = (isSeq(list) && list.items.length === 0) || (isScalar(list) && list.value === null);
  if (isEmpty && list.range && isMap(document.contents) && !document.contents.flow) {
    const [start, end] = list.range;
    const restOfLine = text.slice(end, afterLineOf(end + 1)).replace(/^#/, ' #');
    return text.slice(0, start).trimEnd() + restOfLine + item('  ') + text.slice(afterLineOf(end + 1));
  }
  if (!isSeq(list) || document.errors.length > 0) {
    throw new GovernanceError('The registry has no `conventions` list to add to.', {
      place: { path: REGISTRY_PATH },
      hint: 'Add the line `conventions: []`, and run the command again.',
    });
  }
  list.add(entry);
  return document.toString();
}
