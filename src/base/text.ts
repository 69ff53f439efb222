import { GovernanceError } from './errors.js';

export type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'latin1';

export interface DecodedText {
  /** Without its byte-order mark; line ends are as in the file. */
  text: string;
  encoding: Encoding;
}

const BINARY_PROBE_BYTES = 8000;

/** Git's own test, except that UTF-16 with a byte-order mark is text. */
export function isBinary(bytes: Buffer): boolean {
  const probe = bytes.length > BINARY_PROBE_BYTES ? bytes.subarray(0, BINARY_PROBE_BYTES) : bytes;
  return probe.includes(0) && utf16Of(bytes) === undefined;
}

/** Bytes that are not valid UTF-8 are read as Latin-1, which `encodeText` gives back unchanged. */
export function decodeText(bytes: Buffer): DecodedText {
  const utf16 = utf16Of(bytes);
  if (utf16) {
    const body = bytes.subarray(2);
    return { text: (utf16 === 'utf-16be' ? Buffer.from(body).swap16() : body).toString('utf16le'), encoding: utf16 };
  }
  const text = bytes.toString('utf8');
  if (text.includes('\uFFFD') && !Buffer.from(text).equals(bytes)) {
    return { text: bytes.toString('latin1'), encoding: 'latin1' };
  }
  return text.startsWith('\uFEFF') ? { text: text.slice(1), encoding: 'utf-8-bom' } : { text, encoding: 'utf-8' };
}

export function encodeText({ text, encoding }: DecodedText): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'latin1') return Buffer.from(text, 'latin1');
  if (encoding === 'utf-8-bom') return Buffer.from(`\uFEFF${text}`);
  const littleEndian = Buffer.from(`\uFEFF${text}`, 'utf16le');
  return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
}

/** Text for judging: decoded, with every line ending in `\n`. */
export function readableText(bytes: Buffer): string {
  const unmarked = unmarkedUtf16Of(bytes);
  const { text } = decodeText(unmarked ? Buffer.concat([unmarked, bytes]) : bytes);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Enough to search for ASCII within a line, and much faster than `readableText`: other characters come out garbled. */
export const roughText = (bytes: Buffer): string => (isUtf16(bytes) ? readableText(bytes) : bytes.toString('latin1'));

export const isUtf16 = (bytes: Buffer): boolean => (utf16Of(bytes) ?? unmarkedUtf16Of(bytes)) !== undefined;

/** The byte-order mark that UTF-16 text was saved without. It shows in the NUL beside each ASCII character. */
export function unmarkedUtf16Of(bytes: Buffer): Buffer | undefined {
  const high = bytes[1] === 0 ? 1 : 0;
  if (bytes[high] !== 0 || bytes.length % 2 !== 0) return undefined;
  const probe = bytes.subarray(0, BINARY_PROBE_BYTES);
  let ascii = 0;
  for (let at = 0; at < probe.length; at += 2) {
    if (probe[at + high] !== 0) continue;
    if ((probe[at + 1 - high] ?? 0) < 9) return undefined;
    ascii++;
  }
  return ascii * 4 < probe.length ? undefined : Buffer.from(high === 1 ? [0xff, 0xfe] : [0xfe, 0xff]);
}

/**
 * Applies `edit` to the text with `\n` line ends, then restores the file's encoding and each line's own ending.
 * Throws a `GovernanceError` about `path` if the file is in a code page and the edit adds what that may not hold.
 */
export function editText(bytes: Buffer, edit: (text: string) => string, path = 'A file to edit'): Buffer {
  const { text, encoding } = decodeText(bytes);
  const endsInCr = text.includes('\r') && !text.includes('\n');
  const plain = text.replaceAll(endsInCr ? '\r' : '\r\n', '\n');
  const edited = edit(plain);
  if (text.includes('\0') && edited !== plain) {
    throw new GovernanceError(`${path} is binary, or in an encoding that cannot be edited.`, {
      hint: 'Save the file as UTF-8, and run again.',
    });
  }
  const unfit = encoding === 'latin1' ? /[^\0-\xff]/u.exec(edited)?.[0] : undefined;
  if (unfit !== undefined) {
    throw new GovernanceError(`${path} is not UTF-8, so "${unfit}" cannot be written to it.`, {
      hint: 'Save the file as UTF-8, and run again.',
    });
  }
  return encodeText({ text: endsInCr ? edited.replaceAll('\n', '\r') : restoreLineEnds(edited, text), encoding });
}

function restoreLineEnds(edited: string, original: string): string {
  if (!original.includes('\r\n')) return edited;
  const endings = new Map<string, string[]>();
  let crlfLead = 0;
  for (const line of original.split('\n').slice(0, -1).reverse()) {
    const crlf = line.endsWith('\r');
    const content = crlf ? line.slice(0, -1) : line;
    const list = endings.get(content) ?? [];
    list.push(crlf ? '\r\n' : '\n');
    endings.set(content, list);
    crlfLead += crlf ? 1 : -1;
  }
  const usual = crlfLead >= 0 ? '\r\n' : '\n';
  const lines = edited.split('\n');
  const last = lines.pop() ?? '';
  return lines.map((line) => line + (endings.get(line)?.pop() ?? usual)).join('') + last;
}

function utf16Of(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}
