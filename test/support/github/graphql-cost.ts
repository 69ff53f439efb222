import {
  getArgumentValues,
  getNamedType,
  Kind,
  type DocumentNode,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { Violation } from './area.js';

const MOST_NODES = 500_000;

interface Query {
  schema: GraphQLSchema;
  document: DocumentNode;
  operation: OperationDefinitionNode;
  variables: Record<string, unknown>;
}

export const isConnection = (type: GraphQLNamedType) => type.name.endsWith('Connection');

/** GitHub's formula, which takes every page to be full. It also enforces what the schema cannot say. */
export function measure({ schema, document, operation, variables }: Query) {
  const fragments = document.definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  let fetches = 0;
  let nodeCount = 0;

  function fieldsOf(set: SelectionSetNode | undefined, parent: GraphQLNamedType): [FieldNode, GraphQLNamedType][] {
    return (set?.selections ?? []).flatMap((selection): [FieldNode, GraphQLNamedType][] => {
      if (selection.kind === Kind.FIELD) return [[selection, parent]];
      const fragment =
        selection.kind === Kind.INLINE_FRAGMENT
          ? selection
          : fragments.find(({ name }) => name.value === selection.name.value);
      return fieldsOf(fragment?.selectionSet, schema.getType(fragment?.typeCondition?.name.value ?? '') ?? parent);
    });
  }

  function walk(set: SelectionSetNode | undefined, parent: GraphQLNamedType, times: number) {
    for (const [node, owner] of fieldsOf(set, parent)) {
      const field = node.selectionSet && (owner as GraphQLObjectType).getFields()[node.name.value];
      if (!field) continue;
      const type = getNamedType(field.type);
      let size = 1;
      if (isConnection(type)) {
        const listsItems = fieldsOf(node.selectionSet, type).some(([{ name }]) => /^(nodes|edges)$/.test(name.value));
        size = pageSize(field.name, getArgumentValues(field, node, variables), listsItems);
        fetches += times;
        nodeCount += times * size;
      }
      walk(node.selectionSet, type, times * size);
    }
  }

  walk(operation.selectionSet, schema.getRootType(operation.operation) as GraphQLObjectType, 1);
  if (nodeCount > MOST_NODES) throw new Violation(`The query asks for ${nodeCount} nodes; the limit is ${MOST_NODES}.`);
  return { cost: Math.max(1, Math.round(fetches / 100)), nodeCount };
}

function pageSize(name: string, { first, last }: Record<string, any>, listsItems: boolean): number {
  const sizes = [first, last].filter((size) => typeof size === 'number');
  if (sizes.length > 1 || (sizes.length === 0 && listsItems)) {
    throw new Violation(`The \`${name}\` connection needs exactly one of \`first\` and \`last\`.`);
  }
  const [size = 0] = sizes;
  if (size < 0 || size > 100) throw new Violation(`\`${name}\` asks for ${size} records; the limit is 100.`);
  return size;
}
