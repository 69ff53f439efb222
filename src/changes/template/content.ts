import { decodeText, editText, encodeText, isBinary } from '../../base/text.js';

/** The form in which versions of a file are compared: text has `\n` line ends, and a binary file is as it is. */
export function withPlainLineEnds(bytes: Buffer): Buffer {
  if (!bytes.includes('\r') || isBinary(bytes)) return bytes;
  const { text, encoding } = decodeText(bytes);
  return encodeText({ text: text.replaceAll('\r\n', '\n'), encoding });
}

/** `bytes`, which have plain line ends, with those of the file that they replace, so that a CRLF checkout stays one. */
export function withLineEndsOf(replaced: Buffer | undefined, bytes: Buffer): Buffer {
  if (!replaced?.includes('\r') || isBinary(replaced) || isBinary(bytes)) return bytes;
  const { text, encoding } = decodeText(bytes);
  const model = encodeText({ text: decodeText(replaced).text, encoding });
  return editText(model, () => text);
}

/** Where a template mixes them, as in a PDF or a patch, a carriage return is content and must arrive. */
export function hasMixedLineEnds(bytes: Buffer): boolean {
  const text = bytes.includes('\r') ? templateTextOf(bytes) : '';
  return text.includes('\r\n') && /(?<!\r)\n/.test(text);
}

/** `text` in the encoding of `model`, or in UTF-8 if that cannot hold it. */
export function encodeLike(model: Buffer, text: string): Buffer {
  const { encoding } = decodeText(model);
  return encodeText({ text, encoding: encoding === 'latin1' && /[\u0100-\uffff]/.test(text) ? 'utf-8' : encoding });
}

export const templateTextOf = (bytes: Buffer): string => decodeText(bytes).text;
