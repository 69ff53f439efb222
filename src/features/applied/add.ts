import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { baseName } from '../../base/paths.js';
import { editText, readableText } from '../../base/text.js';
import { appendInYaml } from '../../formats/yaml-edit.js';
import type { Config } from './plan/config.js';
import { parseDocument } from './plan/document.js';

export interface Addition {
  added: string[];
  present: string[];
  config: Config & { bytes: Buffer };
}

/** The top-level file with `paths` at the end of its list. Every other line stays as it is. */
export function planAddition(config: Config, paths: readonly string[]): Addition {
  const bytes = config.bytes ?? Buffer.alloc(0);
  const text = readableText(bytes);
  const { conventions = [] } = parseDocument(bytes, config.path);
  const wanted = unique(paths.map((path) => path.trim()));
  const present = wanted.filter((path) => conventions.some((reference) => reference.path === path));
  const added = wanted.filter((path) => !present.includes(path));
  if (added.length === 0) return { added, present, config: { ...config, bytes } };

  const edited = appendInYaml(
    text,
    ['conventions'],
    added.map((path) => ({ path })),
  );
  if (edited === undefined) {
    throw new GovernanceError('The list of conventions is written in a way that cannot be added to safely.', {
      place: { path: config.path },
      hint: 'Add the path by hand.',
    });
  }
  return { added, present, config: { ...config, bytes: editText(bytes, () => edited) } };
}

/** An addition gets a branch of its own, as the scheduled run would replace it on the usual one. */
export function describeAddition({ added }: Addition): { message: string; purpose?: string } {
  const names = added.map((path) => baseName(path.replace(/\/*(@[^@]*)?$/, '')).replace(/\W+/g, '-'));
  return {
    message: added.length === 1 ? `Add convention ${added.join()}` : 'Add repository conventions',
    ...(added.length > 0 && { purpose: `add-${names.join('-').slice(0, 60)}` }),
  };
}
