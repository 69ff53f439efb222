import { readFileSync } from 'node:fs';
import {
  buildASTSchema,
  executeSync,
  getNamedType,
  getOperationAST,
  getVariableValues,
  type GraphQLError,
  type GraphQLFieldResolver,
  parse,
  validate,
} from 'graphql';
import { getOrCreate } from '../../../src/base/collections.js';
import { type Area, type Context, Refusal, Violation } from './area.js';
import { isConnection, measure } from './graphql-cost.js';

const SCHEMA_FILE = new URL('../../../node_modules/@octokit/graphql-schema/schema.graphql', import.meta.url);
const TYPE_OF_STATUS: Record<number, string> = { 401: 'FORBIDDEN', 403: 'FORBIDDEN', 404: 'NOT_FOUND' };

// Descriptions are two thirds of the text, and of the time to parse it.
const schemaText = readFileSync(SCHEMA_FILE, 'utf8').replace(/"""[^]*?"""/g, '');
const schema = buildASTSchema(parse(schemaText, { noLocation: true }), { assumeValid: true });

const documents = new Map<string, ReturnType<typeof parse>>();

function checkedDocument(query: string) {
  return getOrCreate(documents, query, () => {
    const document = parse(query);
    const [problem] = validate(schema, document);
    if (problem) throw new Violation(`Invalid GraphQL: ${problem.message}`);
    return document;
  });
}

/** Checks and prices a request; `run` then executes it. */
export function prepareGraphQL({ query, variables = {}, operationName }: any) {
  const document = checkedDocument(query);
  const operation = getOperationAST(document, operationName);
  if (!operation) throw new Violation('The GraphQL request does not single out one operation.');
  const { coerced, errors } = getVariableValues(schema, operation.variableDefinitions ?? [], variables);
  if (errors) throw new Violation(`Invalid GraphQL variables: ${errors[0]?.message}`);

  return {
    ...measure({ schema, document, operation, variables: coerced }),
    writes: operation.operation === 'mutation',
    run(areas: Area[], contextValue: Context, rootValue: object) {
      const fieldResolver = resolverOf(areas);
      const result = executeSync({
        schema,
        document,
        operationName,
        variableValues: variables,
        contextValue,
        rootValue,
        fieldResolver,
      });
      return { data: result.data, errors: result.errors?.map(present) };
    },
  };
}

function resolverOf(areas: Area[]): GraphQLFieldResolver<any, Context> {
  return (source, args, context, { parentType, fieldName, returnType }) => {
    const resolver = areas.find((area) => area.resolvers?.[parentType.name]?.[fieldName])?.resolvers?.[
      parentType.name
    ]?.[fieldName];
    if (!resolver && source[fieldName] === undefined) {
      throw new Violation(
        `${parentType.name}.${fieldName} is not modelled. Add it to a file in test/support/github/areas.`,
      );
    }
    const value = resolver ? resolver(source, args, context) : source[fieldName];
    return Array.isArray(value) && isConnection(getNamedType(returnType)) ? connectionOf(value, args) : value;
  };
}

/** Only a `Refusal` is an error that GitHub would send. Anything else is a flaw in the query or in this server. */
function present(error: GraphQLError) {
  const { path, locations } = error;
  // The library wraps an error of another realm, such as a test file's.
  const cause =
    (error.originalError as { thrownValue?: Error } | undefined)?.thrownValue ?? error.originalError ?? error;
  if (!(cause instanceof Refusal)) throw new Violation(`${cause.message} (at ${path?.join('.')})`);
  return { type: TYPE_OF_STATUS[cause.status] ?? 'UNPROCESSABLE', path, locations, message: cause.message };
}

const cursorOf = (index: number) => Buffer.from(`cursor:${index}`).toString('base64');

function indexOf(cursor: string) {
  const index = /^cursor:(\d+)$/.exec(Buffer.from(cursor, 'base64').toString())?.[1];
  if (index === undefined) throw new Violation(`"${cursor}" is not a cursor.`);
  return Number(index);
}

/** One page of `items`. A resolver calls this itself only to add fields to the edges. */
export function connectionOf(items: unknown[], { first, last, after, before }: Record<string, any>) {
  let start = after ? indexOf(after) + 1 : 0;
  let end = before ? indexOf(before) : items.length;
  if (typeof first === 'number') end = Math.min(end, start + first);
  if (typeof last === 'number') start = Math.max(start, end - last);
  const nodes = items.slice(start, end);
  const edges = nodes.map((node, offset) => ({ node, cursor: cursorOf(start + offset) }));
  const pageInfo = {
    hasPreviousPage: start > 0,
    hasNextPage: end < items.length,
    startCursor: edges[0]?.cursor ?? null,
    endCursor: edges.at(-1)?.cursor ?? null,
  };
  return { totalCount: items.length, nodes, edges, pageInfo };
}
