import { type Schema, shape } from '../formats/schema.js';
import type { Level, Profile } from './levels.js';

export interface OptionDefinition<Value> {
  schema: Schema;
  default: Value;
}

export type OptionDefinitions = Record<string, OptionDefinition<unknown>>;

export type OptionsOf<Definitions extends OptionDefinitions> = {
  [Name in keyof Definitions]: Definitions[Name]['default'];
};

/** What the policy needs to know of a rule. */
export interface ConfigurableRule {
  id: string;
  levels: Record<Profile, Level>;
  options?: OptionDefinitions;
  /** A matter of taste: `standard` leaves it off, and options or a lock turn it on there as `info`. */
  taste?: true;
  /**
   * In an audit, online, and for `fix` and `baseline`, it reports its matters of taste too, and is `info` where
   * `standard` leaves it off.
   */
  surveyed?: true;
  /** For a linter, whose id is `FAMILY/*`: a pattern of the ids that its findings carry. A policy may name each. */
  codes?: RegExp;
}

/** The options that a rule accepts in the policy. Their schema, types and documentation all come from here. */
export const ruleOption = {
  of: <Value>(schema: Schema, fallback: Value): OptionDefinition<Value> => ({ schema, default: fallback }),
  flag: (description: string, fallback: boolean): OptionDefinition<boolean> =>
    ruleOption.of(shape.flag(description), fallback),
  integer: (description: string, fallback: number): OptionDefinition<number> =>
    ruleOption.of(shape.integer(description), fallback),
  text: (description: string, fallback: string): OptionDefinition<string> =>
    ruleOption.of(shape.text(description), fallback),
  texts: (description: string, fallback: readonly string[] = []): OptionDefinition<readonly string[]> =>
    ruleOption.of(shape.texts(description), fallback),
  choice: <const Choice extends string>(
    description: string,
    choices: readonly Choice[],
    fallback: NoInfer<Choice>,
  ): OptionDefinition<Choice> => ruleOption.of(shape.choice(choices, description), fallback),
};
