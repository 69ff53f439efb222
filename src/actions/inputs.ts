import { GovernanceError } from '../base/errors.js';
import { parseList } from '../base/list-input.js';
import { type Option, option } from '../base/options.js';
import { choiceHint } from '../base/words.js';

export interface Input<Value = unknown> extends Option<Value> {
  /** A default that the runner works out, such as `github.token`. */
  expression?: string;
  required?: true;
}

/** Empty text means "not given", as workflows pass unset inputs that way. */
export function readInput(
  name: string,
  { type, default: fallback, choices = [], minimum = 0 }: Input,
  text: string,
): unknown {
  const refuse = (hint: string): never => {
    throw new GovernanceError(`The input "${name}" cannot be "${text}".`, { hint });
  };
  if (text === '') return fallback;
  switch (type) {
    case 'text':
      return text;
    case 'list':
      return parseList(text);
    case 'flag':
      return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : refuse('Use true or false.');
    case 'choice':
      return choices.includes(text) ? text : refuse(choiceHint(text, choices));
    case 'integer':
      return Number.isFinite(Number(text)) && Number(text) >= minimum
        ? Number(text)
        : refuse(`Use a number, ${minimum} or more.`);
  }
}

/** Opens the description of each input or output with when it applies, such as "In mode `fix`". */
export const applying = <Declared extends Record<string, { description: string }>>(
  when: string,
  declared: Declared,
): Declared =>
  Object.fromEntries(
    Object.entries(declared).map(([name, each]) => [
      name,
      {
        ...each,
        description: `${when}, ${each.description.replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase())}`,
      },
    ]),
  ) as Declared;

export const tokenInput = (description: string): Input<string | undefined> => ({
  ...option.text('TOKEN', description),
  expression: 'github.token',
});

export const PATH_INPUT = option.text('DIR', 'The checkout, relative to the workspace', '.');

export const BASE_INPUT = option.text(
  'REF',
  'The ref to compare with. Its findings do not fail, and its policy decides. `auto` is the base of the pull request or merge group, the commit before a push, or for a new branch or tag the default branch; `none` judges the whole tree',
  'auto',
);

export const SOURCE_TOKEN_INPUT = option.text(
  'TOKEN',
  'Reads the private repositories that the policy names (default: `token`)',
);

export const REPORT_FILE_INPUT = option.text(
  'FILE',
  "Where to write the JSON report (default: in the runner's temporary folder)",
);

export const SARIF_INPUT = option.text('FILE', 'Where to write a SARIF report, if one is wanted');
