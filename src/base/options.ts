/** One declaration gives a command's flag, an action's input, its entry in action.yml, and the docs of both. */
export interface Option<Value = unknown> {
  type: 'flag' | 'text' | 'list' | 'integer' | 'choice';
  /** Without the last full stop, and in words that suit a flag and an input alike. */
  description: string;
  default: Value;
  /** Stands for the value in `--help`, as `FILE` does. */
  placeholder?: string;
  choices?: readonly string[];
  minimum?: number;
  /** A command also accepts `--no-NAME`. */
  negatable?: true;
  /** A command refuses an empty value, which an unset shell variable would give. */
  nonEmpty?: true;
}

export type Options = Record<string, Option>;
export type OptionValues<Declared extends Options> = { [Name in keyof Declared]: Declared[Name]['default'] };

export const option = {
  flag: (description: string): Option<boolean> => ({ type: 'flag', description, default: false }),

  /** A flag that can also be turned off. */
  toggle: <Default extends true | undefined = undefined>(
    description: string,
    fallback?: Default,
  ): Option<boolean | NoInfer<Default>> => ({
    type: 'flag',
    description,
    default: fallback as Default,
    negatable: true,
  }),

  text: <Default extends string | undefined = undefined>(
    placeholder: string,
    description: string,
    fallback?: Default,
  ): Option<string | NoInfer<Default>> => ({ type: 'text', placeholder, description, default: fallback as Default }),

  /** Read with `parseList`. A command also lets the flag be repeated. */
  list: (placeholder: string, description: string): Option<string[]> => ({
    type: 'list',
    placeholder,
    description,
    default: [],
  }),

  integer: <Default extends number | undefined = undefined>(
    placeholder: string,
    description: string,
    limits: { minimum?: number; default?: Default } = {},
  ): Option<number | NoInfer<Default>> => ({
    type: 'integer',
    placeholder,
    description,
    ...limits,
    default: limits.default as Default,
  }),

  choice: <const Choice extends string, Default extends Choice | undefined = undefined>(
    choices: readonly Choice[],
    description: string,
    fallback?: Default,
  ): Option<NoInfer<Choice | Default>> => ({ type: 'choice', choices, description, default: fallback as Default }),
};

/** For an action whose default is not the command's. */
export const withDefault = <Value>(
  shared: Option<Value>,
  fallback: NonNullable<Value>,
): Option<NonNullable<Value>> => ({ ...shared, default: fallback });

/** The default as a user would write it, if there is one to write. */
export const defaultText = ({ default: value }: Option): string | undefined =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;

export const DRY_RUN_OPTION = option.flag('Show what would change, and write nothing');
