import { decodeText, editText, encodeText, isBinary } from '../../base/text.js';

/** The form in which versions of a file are compared: text has `\n` line ends, and a binary file is as it is. */
export function withPlainLineEnds(bytes: Buffer): Buffer {
  if (!bytes.includes('\r') || isBinary(bytes)) return bytes;
  const { text, encoding } = decodeText(bytes);
  return encodeText({ text: text.replaceAll('\r\n', '\n'), encoding });
}

/** `bytes` with the line ends of the file that they replace, so that a CRLF checkout stays one. */
export function withLineEndsOf(replaced: Buffer | undefined, bytes: Buffer): Buffer {
  if (!replaced?.includes('\n') || isBinary(replaced) || isBinary(bytes)) return bytes;
  if (!replaced.includes('\r')) return withPlainLineEnds(bytes);
  const { text, encoding } = decodeText(withPlainLineEnds(bytes));
  const model = encodeText({ text: decodeText(replaced).text, encoding });
  return editText(model, () => text);
}

/** `text` in the encoding of `model`, or in UTF-8 if that cannot hold it. */
export function encodeLike(model: Buffer, text: string): Buffer {
  const { encoding } = decodeText(model);
  return encodeText({ text, encoding: encoding === 'latin1' && /[\u0100-\uffff]/.test(text) ? 'utf-8' : encoding });
}

export const textOf = (bytes: Buffer): string => decodeText(bytes).text;
