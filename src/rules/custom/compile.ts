import { levels, type Problem, type Rule } from '../../engine/rule.js';
import { declarationsOf } from '../../policy/declarations.js';
import type { Policy } from '../../policy/policy.js';
import { CHECK_KEYS, type CustomRuleDeclaration, customRuleId } from '../../policy/sections/custom.js';
import { checkSchema, checkValue } from './data-checks.js';
import { checkAbsent, checkBytes, checkCase, checkCompanions, checkExists, checkPath } from './path-checks.js';
import { asList, type CustomCheckContext, filesInScope, filesMatching } from './scope.js';
import { checkForbidden, checkImports, checkImportStyle, checkLines, checkRequired } from './text-checks.js';

const CHECKS: Record<(typeof CHECK_KEYS)[number], (scope: CustomCheckContext) => unknown> = {
  exists: checkExists,
  absent: checkAbsent,
  forbid: checkForbidden,
  require: checkRequired,
  value: checkValue,
  schema: checkSchema,
  case: checkCase,
  path: checkPath,
  companion: checkCompanions,
  maxLines: checkLines,
  maxBytes: checkBytes,
  imports: (scope) => Promise.all([checkImports(scope), checkImportStyle(scope)]),
};

/** The rule that a declaration describes, once `validateDeclaration` has passed it. `origin` is the file that holds it. */
export function compileDeclaration(
  declaration: CustomRuleDeclaration,
  { id, origin }: { id: string; origin: string },
): Rule {
  const { level = 'error', message, fix, when, sensitive } = declaration;
  const keys = CHECK_KEYS.filter((key) => declaration[key] !== undefined);
  const terms = (['when', 'files', 'exclude', ...keys, 'in'] as const).flatMap((key) =>
    key in declaration ? `${key} \`${JSON.stringify(declaration[key])}\`` : [],
  );
  const worded = (problem: Problem): Problem => ({
    ...problem,
    message: problem.message === message ? message : withMessage(message, problem.message),
    fix: fix ?? problem.fix,
    sensitive,
  });
  return {
    id,
    summary: message?.replace(/\.$/, '') ?? `Declared in ${origin}`,
    explanation: `${origin} declares this rule: ${terms.join(', ')}.`,
    fix: fix ?? `Follow the rule in ${origin}; \`governance explain ${id}\` shows it.`,
    levels: levels(level, level, level),
    needs: 'tree',
    async check({ project, report, notApplicable }) {
      const applies = when === undefined || filesMatching(project, asList(when)).length > 0;
      const files = applies && declaration.files !== undefined ? filesInScope(project, declaration) : [];
      if (!applies || (files.length === 0 && !keys.includes('exists') && !keys.includes('absent'))) {
        notApplicable();
        return;
      }
      const scope: CustomCheckContext = {
        declaration,
        project,
        files,
        report(problem) {
          report(worded(problem));
        },
      };
      await Promise.all(keys.map((key) => CHECKS[key](scope)));
    },
  };
}

/** The author's words, then what was seen. */
function withMessage(message: string | undefined, seen: string): string {
  if (message === undefined) return seen;
  return `${message.replace(/\.$/, '')}: ${seen.charAt(0).toLowerCase()}${seen.slice(1)}`;
}

export const customRules = (policy: Policy): Rule[] =>
  declarationsOf(policy).map(({ declaration, layer }) =>
    compileDeclaration(declaration, { id: customRuleId(declaration), origin: layer.origin }),
  );
