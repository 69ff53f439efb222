// eslint-disable-next-line no-control-regex -- these are the characters to make visible
const CONTROL = /[\u0000-\u0008\u000a-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** One line in which newlines, escape codes and direction overrides are shown, not obeyed. */
export function visible(text: string): string {
  return text.replace(CONTROL, (character) => {
    if (character === '\n') return '\\n';
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** Text in which the Actions runner finds no command: it obeys `::name::` at a line's start and `##[name]` anywhere. */
export function withoutRunnerCommands(text: string): string {
  return text.replace(/^((?:[^\S\n\r\u2028\u2029]|\u0085)*):(?=:)/gm, '$1:\u200b').replaceAll('##[', '##\u200b[');
}

/** Several untrusted lines, such as a diff or a tool's output, made safe for a terminal. */
export const visibleLines = (text: string): string => text.split(/\r?\n/).map(visible).join('\n');

/** JSON that is safe in a log and still parses to the same value. */
export function jsonText(value: unknown, indent = 2): string {
  return `${JSON.stringify(value, undefined, indent)}\n`.replace(
    /#(?=#\[)|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
