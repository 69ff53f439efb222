import { SourceText } from '../../base/source-text.js';
import { type TextRange, placeOf } from '../dependency.js';

export const DOCKERFILE =
  /(^|\/)((Docker|Container)file(\.(?!dockerignore$|md$|j2$|in$|te?m?pl(ate)?$)[\w-]+)?|[\w.-]+\.[Dd]ockerfile)$/;

/** The images that its stages start from, with the defaults of its `ARG`s filled in. */
export function baseImagesOf(text: string): { image: string; at: TextRange }[] {
  const source = new SourceText(text);
  const defaults = new Map(
    [...text.matchAll(/^ARG[ \t]+(\w+)=["']?([^\s"']*)/gim)].reverse().map(([, name, value]) => [name, value]),
  );
  const stages = ['scratch', ...[...text.matchAll(/^FROM.* AS (\S+)/gim)].map(([, name]) => name)];
  const starts = [...text.matchAll(/^FROM[ \t]+(?:--\S+[ \t]+)?(\S+)/gim)].map((match) => ({
    image: (match[1] ?? '').replace(
      /\$(\w+)|\$\{(\w+)(?::-([^}]*))?\}/g,
      (written, bare?: string, braced?: string, fallback?: string) =>
        defaults.get(bare ?? braced) ?? fallback ?? written,
    ),
    at: placeOf(source, match),
  }));
  return starts.filter(({ image }) => !stages.includes(image));
}
