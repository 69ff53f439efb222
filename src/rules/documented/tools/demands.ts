import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../../base/collections.js';
import type { StackId } from '../../../stacks/vocabulary.js';
import { checksOf } from '../blocks.js';
import { describeStyle, type StatedStyle, type StyleKey } from '../code-style.js';
import { citationOf, type Convention, type WrittenRule } from '../convention.js';
import type { ConventionLibrary } from '../library.js';
import { conventionsInForce, coversStack, outranks } from '../precedence.js';

/** One key of `naming` or `formatting`, and the rule that states it. */
export interface Demand<Key extends StyleKey = StyleKey> {
  key: Key;
  value: NonNullable<StatedStyle[Key]>;
  convention: Convention;
  rule: WrittenRule;
}

export type Demands = { [Key in StyleKey]?: Demand<Key> };

export const listDemands = (demands: Demands): Demand[] => Object.values(demands);

export const describeDemand = ({ key, value, convention, rule }: Demand): string =>
  `${describeStyle(key, value)} of ${citationOf(convention, rule)}`;

export async function statedDemands(library: ConventionLibrary): Promise<Demand[]> {
  const styles = (await Promise.all(conventionsInForce(library).map(checksOf))).flatMap((each) => each.styles);
  return styles.flatMap(({ style, convention, rule }) =>
    Object.entries(style).map(([key, value]) => ({ key: key as StyleKey, value, convention, rule })),
  );
}

const comparable = ({ value }: Demand): unknown[] => [value].flat().sort();

/** What holds for one stack. A key on which two conventions of equal rank differ is a conflict, and demands nothing. */
export function demandsFor(
  all: readonly Demand[],
  stack: StackId,
): { demands: Demands; conflicts: [Demand, Demand][] } {
  const covering = all.filter(({ convention }) => coversStack(convention.scope, stack));
  const settled: [StyleKey, Demand][] = [];
  const conflicts: [Demand, Demand][] = [];
  for (const [key, rivals] of groupBy(covering, (demand) => demand.key)) {
    const [first, ...others] = rivals.filter(
      (one) => !rivals.some((other) => outranks(other.convention, one.convention)),
    );
    if (!first) continue;
    const differing = others.find((other) => !isDeepStrictEqual(comparable(other), comparable(first)));
    if (differing) conflicts.push([first, differing]);
    else settled.push([key, first]);
  }
  return { demands: Object.fromEntries(settled), conflicts };
}
