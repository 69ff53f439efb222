import { GovernanceError } from '../base/errors.js';
import { parseList } from '../base/list-input.js';
import { choiceHint } from '../base/words.js';

/** Reads one input from its trimmed text. Empty text means "not given", as workflows pass unset inputs that way. */
export type Input<Value> = (text: string, name: string) => Value;

function invalid(name: string, text: string, hint: string): GovernanceError {
  return new GovernanceError(`The input "${name}" cannot be "${text}".`, { hint });
}

/** Wraps `parse` so that empty text gives `fallback`. */
function withFallback<Value, Fallback>(fallback: Fallback, parse: Input<Value>): Input<Value | Fallback> {
  return (text, name) => (text === '' ? fallback : parse(text, name));
}

export const input = {
  text: <Fallback extends string | undefined = undefined>(fallback?: Fallback): Input<string | Fallback> =>
    withFallback(fallback as Fallback, (text) => text),

  list: (): Input<string[]> => parseList,

  flag: <Fallback extends boolean | undefined>(fallback: Fallback): Input<boolean | Fallback> =>
    withFallback(fallback, (text, name) => {
      if (!/^(true|false)$/i.test(text)) throw invalid(name, text, 'Use true or false.');
      return text.toLowerCase() === 'true';
    }),

  number: <Fallback extends number | undefined>(fallback: Fallback, { minimum = 0 } = {}): Input<number | Fallback> =>
    withFallback(fallback, (text, name) => {
      const value = Number(text);
      if (!Number.isFinite(value) || value < minimum) throw invalid(name, text, `Use a number, ${minimum} or more.`);
      return value;
    }),

  choice: <const Choice extends string, Fallback extends Choice | undefined>(
    choices: readonly Choice[],
    fallback: Fallback,
  ): Input<Choice | Fallback> =>
    withFallback(fallback, (text, name) => {
      const choice = choices.find((candidate) => candidate === text);
      if (choice === undefined) throw invalid(name, text, choiceHint(text, choices));
      return choice;
    }),
};
