import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';

export type Secrets = Readonly<Record<string, string>>;

const ASSIGNMENT = /^(?:export\s+)?([A-Za-z_]\w*)\s*=(.*)$/s;
const QUOTED = /^(?:"((?:[^"\\]|\\.)*)"|'([^']*)')\s*(?:#.*)?$/s;

/** Reads `NAME=value` lines, as in a `.env` file. An error never quotes them. */
export function parseSecrets(text: string): Secrets {
  const entries = text.split(/\r\n?|\n/).flatMap((raw, index): [string, string][] => {
    const line = raw.trim();
    if (line === '' || line.startsWith('#')) return [];
    const refuse = (fault: string): GovernanceError =>
      new GovernanceError(`Line ${index + 1} of the secret "env" ${fault}.`, {
        hint: 'Write one `NAME=value` on each line. For a value of several lines, write `\\n` inside double quotes.',
      });
    const [, name, value = ''] = ASSIGNMENT.exec(line) ?? [];
    if (name === undefined) throw refuse('is not `NAME=value`');
    if (!/^\s*["']/.test(value)) return [[name, value.replace(/\s#.*/s, '').trim()]];
    const [quoted, double, single = ''] = QUOTED.exec(value.trim()) ?? [];
    if (quoted === undefined) throw refuse('has a quote that does not close at its end');
    return [[name, double?.replace(/\\([n"\\])/g, (_, mark: string) => (mark === 'n' ? '\n' : mark)) ?? single]];
  });
  return Object.fromEntries(entries);
}

/** The value that a line of output asks to have masked, as a workflow's step does with `::add-mask::`. */
export const askedMaskIn = (line: string): string | undefined =>
  /^\s*::add-mask::(.*)/s.exec(line)?.[1]?.replace(/%(0A|0D|25)/g, decodeURIComponent);

/** Each line of each value, since output is read by the line. */
export const secretLines = (secrets: Secrets): string[] =>
  unique(Object.values(secrets).flatMap((value) => value.split('\n').map((line) => line.trim()))).filter(Boolean);

/** Replaces the values with `***`, also as URLs, JSON and Base64 spell them. */
export function maskerOf(secrets: Secrets = {}): (text: string) => string {
  const forms = unique(
    secretLines(secrets).flatMap((value) => [
      value,
      encodeURIComponent(value),
      JSON.stringify(value).slice(1, -1),
      Buffer.from(value).toString('base64'),
    ]),
  );
  return (text) => {
    if (!forms.some((form) => text.includes(form))) return text;
    // Marked first and replaced afterwards, so that values that overlap leave nothing of either.
    const hidden = new Uint8Array(text.length);
    for (const form of forms)
      for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + 1)) hidden.fill(1, at, at + form.length);
    return text.replace(/./gs, (mark, at: number) => (hidden[at] ? (hidden[at - 1] ? '' : '***') : mark));
  };
}
