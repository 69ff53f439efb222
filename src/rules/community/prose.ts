const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** The text with its HTML comments blanked, so that offsets stay true. */
export const withoutComments = (text: string): string => text.replace(/<!--[\s\S]*?(-->|$)/g, blank);

/** The text with its fenced code blanked, so that offsets stay true. */
export function withoutCodeBlocks(text: string): string {
  let fence: string | undefined;
  const lines = text.split('\n').map((line) => {
    const marker = /^\s*(`{3,}(?!.*`)|~{3,}(?=\s*\w))/.exec(line)?.[1];
    if (fence === undefined) fence = marker;
    else if (line.trim().startsWith(fence)) {
      fence = undefined;
      return blank(line);
    }
    return fence === undefined ? line : blank(line);
  });
  return lines.join('\n');
}
