import { unique } from '../../base/collections.js';
import { escapeRegExp } from '../../base/words.js';
import { credentialsIn } from './find.js';

/** A message may quote only the start of a value. */
const KNOWN_BY = 12;
const SHORTEST = 4;

/** Puts `***` for the credentials of `text` in whatever quotes a part of it. Undefined if it has none. */
export function credentialHider(text: string, path = ''): ((quote: string) => string) | undefined {
  // Each line of a private key is hidden by itself.
  const parts = credentialsIn(text, path).flatMap(({ value, proof }) =>
    proof === 'key' ? value.split(/\\[rn]|[\s"',]+/) : value,
  );
  const starts = unique(parts.flatMap((part) => (part.length < SHORTEST ? [] : escapeRegExp(part.slice(0, KNOWN_BY)))));
  if (starts.length === 0) return undefined;
  const pattern = new RegExp(`(?:${starts.join('|')})[^\\s"'\`]*`, 'g');
  return (quote) => quote.replace(pattern, '***');
}

export const withoutCredentials = (text: string): string => credentialHider(text)?.(text) ?? text;
