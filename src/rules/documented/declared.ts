import { groupBy } from '../../base/collections.js';
import { ignoreUnknown } from '../../base/fact.js';
import { truncate } from '../../base/words.js';
import type { Rule } from '../../engine/rule.js';
import type { CustomRuleDeclaration } from '../../policy/sections/custom.js';
import type { Project } from '../../project/project.js';
import { compileDeclaration } from '../custom/compile.js';
import { asList } from '../custom/scope.js';
import { type BlockCheck, checksOf, levelOf } from './blocks.js';
import { citationOf, type Convention, conventionNameOf, type WrittenRule } from './convention.js';
import { type ConventionLibrary, judgingLibraryOf } from './library.js';
import { conventionsInForce, disagreeOnFiles, disagreeOnPaths, outranks } from './precedence.js';

const MAX_STATEMENT = 160;

export const documentedRuleId = (convention: Convention, { number }: WrittenRule): string =>
  `documented/${conventionNameOf(convention)}/${number}`;

export async function checksInForce(library: ConventionLibrary): Promise<BlockCheck[]> {
  return (await Promise.all(conventionsInForce(library).map(checksOf))).flatMap(({ checks }) => checks);
}

/** One rule for each written rule that has a `governance` block. */
export async function documentedRules(trusted: Project): Promise<Rule[]> {
  // The other `documented/` rules report what could not be read.
  const library = await judgingLibraryOf(trusted).catch(ignoreUnknown);
  const checks = library ? await checksInForce(library) : [];
  return [...groupBy(checks, ({ rule }) => rule).values()].map((blocks) => {
    const compile = (check: BlockCheck): Rule => compileCheck(check, yielding(check, checks));
    const parts = blocks.map(compile);
    return {
      ...compile(blocks[0]),
      explanation: parts.map(({ explanation }) => explanation).join(' '),
      async check(context) {
        let idle = 0;
        await Promise.all(parts.map(async (part) => part.check({ ...context, notApplicable: () => idle++ })));
        if (idle === parts.length) context.notApplicable();
      },
    };
  });
}

function compileCheck({ convention, rule }: BlockCheck, declaration: CustomRuleDeclaration): Rule {
  const message = `${citationOf(convention, rule)}: ${declaration.message ?? truncate(rule.statement, MAX_STATEMENT)}`;
  return compileDeclaration(
    { ...declaration, message, level: levelOf(rule) },
    { id: documentedRuleId(convention, rule), origin: convention.origin },
  );
}

/** The declaration, without the parts that a convention of higher precedence overrides. */
function yielding({ convention, declaration }: BlockCheck, all: readonly BlockCheck[]): CustomRuleDeclaration {
  const winners = all.filter((other) => outranks(other.convention, convention)).map((other) => other.declaration);
  const ceded = winners
    .filter((winner) => disagreeOnFiles(winner, declaration))
    .flatMap(({ files, exclude }) => [...asList(files), ...asList(exclude).map((glob) => `!${glob}`)]);
  return {
    ...declaration,
    ...(ceded.length > 0 && { exclude: [...ceded, ...asList(declaration.exclude)] }),
    ...(winners.some((winner) => disagreeOnPaths(winner, declaration)) && { exists: undefined, absent: undefined }),
  };
}
