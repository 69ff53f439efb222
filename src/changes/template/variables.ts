import { isBinary } from '../../base/text.js';
import { encodeLike, templateTextOf } from './content.js';

/** The variable behind `$default-branch`, which a repository can also set in `vars`. */
export const DEFAULT_BRANCH = 'default-branch';

// An Actions expression is matched first, so that nothing inside it is taken for a variable. It is never
// read, and its length is bounded, as a template may be any text with a stray `${{`.
const PLACEHOLDER = /\$\{\{(?:'[^'\n]*'|[^']){0,2000}?\}\}|\{\{([A-Za-z_][\w-]*)\}\}|\$default-branch(?![\w-])/g;

// Elsewhere, as in an organization's workflow-templates/, the placeholder is meant to stay.
const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;

/** The file for `dest`, with each placeholder that `valueOf` knows filled in. */
export function fillVariables(bytes: Buffer, dest: string, valueOf: (name: string) => string | undefined): Buffer {
  if (!(bytes.includes('{') || bytes.includes('$')) || isBinary(bytes)) return bytes;
  const text = templateTextOf(bytes);
  const filled = text.replace(PLACEHOLDER, (written, name: string | undefined) => {
    if (written === '$default-branch') return (WORKFLOW.test(dest) ? valueOf(DEFAULT_BRANCH) : undefined) ?? written;
    return (name === undefined || name === DEFAULT_BRANCH ? undefined : valueOf(name)) ?? written;
  });
  return filled === text ? bytes : encodeLike(bytes, filled);
}

export const lookUp =
  (vars: Readonly<Record<string, string>>) =>
  (name: string): string | undefined =>
    Object.hasOwn(vars, name) ? vars[name] : undefined;
