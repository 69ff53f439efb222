import { type Fact, known, unknown } from '../base/fact.js';

export type GraphQLPath = readonly (string | number)[];

export interface GraphQLProblem {
  message: string;
  type?: string;
  path?: GraphQLPath;
}

export interface GraphQLBody {
  data?: object | null;
  errors?: GraphQLProblem[];
}

/** The data of a query with the errors of its parts. A null that an error explains is unknown, not absent. */
export class GraphQLResult<Data> {
  constructor(
    readonly data: Data,
    readonly errors: readonly GraphQLProblem[],
    /** How long GitHub took to answer. */
    readonly milliseconds = 0,
  ) {}

  /** The first error at, above or below `path`: each of them leaves the value there incomplete. */
  errorAt(...path: GraphQLPath): GraphQLProblem | undefined {
    return this.errors.find((error) => (error.path ?? []).every((key, at) => at >= path.length || key === path[at]));
  }

  /** `value`, which the caller read at `path`, unless an error touches it. */
  fact<Value>(path: GraphQLPath, value: Value): Fact<Value> {
    const error = this.errorAt(...path);
    return error ? unknown(error.message) : known(value);
  }
}

/** Answers yes when in doubt: a query that is taken for a mutation only loses its retries. */
export const isMutation = (document: string): boolean => /(^|\})\s*mutation\b/m.test(document);
