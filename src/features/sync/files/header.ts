import { baseName, extensionOf } from '../../../base/paths.js';
import { editText, isBinary } from '../../../base/text.js';
import { commentFor } from '../../../changes/template/comments.js';

const OPENING = 'Managed by governance. Source:';
const HEADER = /^\S+ Managed by governance\. Source: \S+ Version: \S+(?: -->| \*\/)?$/;
/** A header is still found when someone has put a few lines above it. */
const SEARCHED_LINES = 10;

/** Lines that work only at the very top: a shebang, an XML or HTML declaration, Python's encoding. */
const MUST_LEAD = /^(#!(?!\[)|<\?xml|<!doctype|@charset|#.*coding[:=])/i;
const DOCKER_DIRECTIVE = /^#\s*(syntax|escape|check)\s*=/i;

export interface HeaderFacts {
  repository: string;
  version: string;
}

/** `bytes` with a comment that names their source, if the format has comments. */
export function withHeader(bytes: Buffer, path: string, { repository, version }: HeaderFacts): Buffer {
  // A tag's name must not be able to end the comment.
  const word = (text: string): string => text.replace(/[^\w.+/:@-]/g, '_').replace(/-{2,}/g, '-');
  const header = commentFor(path, `${OPENING} ${word(repository)} Version: ${word(version)}`);
  if (header === undefined || isBinary(bytes)) return bytes;
  return editText(withoutHeader(bytes, path), (text) => {
    const lines = text.split('\n');
    const start = preambleLength(lines, path);
    const isOneLineDocument = start > 0 && start === lines.length;
    return isOneLineDocument ? text : lines.toSpliced(start, 0, header).join('\n');
  });
}

export function withoutHeader(bytes: Buffer, path: string): Buffer {
  const isUtf16 = bytes[0] === 0xff || bytes[0] === 0xfe;
  if (!(isUtf16 || bytes.includes(OPENING)) || isBinary(bytes) || commentFor(path, '') === undefined) return bytes;
  return editText(bytes, (text) => {
    const lines = text.split('\n');
    const index = lines.slice(0, preambleLength(lines, path) + SEARCHED_LINES).findIndex((line) => HEADER.test(line));
    return index < 0 ? text : lines.toSpliced(index, 1).join('\n');
  });
}

function preambleLength(lines: readonly string[], path: string): number {
  if (['.md', '.markdown', '.html'].includes(extensionOf(path)) && (lines[0] === '---' || lines[0] === '+++')) {
    return lines.indexOf(lines[0], 1) + 1;
  }
  const leads = /^(docker|container)file$/i.test(baseName(path)) ? DOCKER_DIRECTIVE : MUST_LEAD;
  const first = lines.findIndex((line) => !leads.test(line));
  return first < 0 ? lines.length : first;
}
