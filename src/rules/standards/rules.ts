import { listOf } from '../../base/words.js';
import { defineRule, levels, type Rule } from '../../engine/rule.js';
import { shape } from '../../formats/schema.js';
import { type OptionDefinitions, ruleOption } from '../../policy/rule-options.js';
import { STACKS } from '../../stacks/stacks.js';
import type { StackId } from '../../stacks/vocabulary.js';
import { assess, fits, scopesOf, stacksToAssess } from './assess.js';
import { adviceFor, DEFAULT_COVERAGE, type ChecklistItem } from './checklist.js';
import checklist from './checklist.generated.cjs';
import { continuousIntegration } from './ci.js';
import { hasSignOfLinter } from './linter-signs.js';

const LEVELS = {
  core: levels('off', 'info', 'error'),
  recommended: levels('off', 'off', 'warning'),
  optional: levels('off', 'off', 'info'),
};

const THRESHOLD_OPTIONS = {
  minimum: ruleOption.of(
    { ...shape.integer('The lowest threshold that passes, in percent.'), maximum: 100 },
    DEFAULT_COVERAGE,
  ),
};

export const standardsRuleId = (item: ChecklistItem): string => `standards/${item.id}`;

export const minimumOf = ({ minimum }: Record<string, unknown>): number =>
  typeof minimum === 'number' ? minimum : DEFAULT_COVERAGE;

function ruleOf(item: ChecklistItem): Rule {
  return defineRule<OptionDefinitions>({
    id: standardsRuleId(item),
    summary: item.summary,
    explanation: `${item.why} Its level in the checklist is ${item.level}. \`governance standards\` shows the evidence that was found, and the tools for each stack.`,
    fix: 'Set up one of the tools that `governance standards` suggests.',
    levels: { ...LEVELS[item.level], ...(item.taste && { standard: 'off' }) },
    taste: item.taste,
    needs: 'tree',
    options: item.judge === 'threshold' ? THRESHOLD_OPTIONS : undefined,
    async check({ project, options, wantsTaste, report, notApplicable }) {
      const stacks = await stacksToAssess(project);
      const isWanted = (stack?: StackId): boolean => !(stack && item.stacks?.[stack]?.taste) || wantsTaste;
      const wanted = stacks ? scopesOf(item, stacks).filter(isWanted) : [];
      const fitting = await Promise.all(wanted.map((stack) => fits(project, item, stack)));
      const scopes = wanted.filter((_, index) => fitting[index]);
      if (scopes.length === 0) notApplicable();
      const minimum = minimumOf(options);
      const results = await Promise.all(scopes.map((stack) => assess(project, item, { stack, minimum })));
      for (const [index, { status, evidence, path }] of results.entries()) {
        const stack = scopes[index];
        if (status === 'met') continue;
        if (status === 'partial') {
          const fix = item.judge === 'threshold' ? 'Add tests, and raise it.' : 'Run the same checks in CI.';
          report({ path, subject: stack ?? item.id, message: evidence ?? item.summary, fix });
          continue;
        }
        const { tools, run } = adviceFor(project, item, { stack, minimum });
        // A front end or a script beside a main stack that has them is often covered from there.
        const isSecondary = item.id === 'tests' && index > 0 && results[0]?.status === 'met';
        const command = run === undefined ? '' : `, and run \`${run}\` in CI`;
        report({
          subject: stack ?? item.id,
          message: `${item.title}: nothing was found${stack ? ` for ${STACKS[stack].title}` : ''}`,
          fix: `Use ${listOf(tools, { conjunction: 'or' })}${command}.`,
          taste: isSecondary || (item.judge === 'signs-of-linter' && (await hasSignOfLinter(project, stack))),
        });
      }
    },
  });
}

export const STANDARDS_RULES: readonly Rule[] = [continuousIntegration, ...checklist.items.map(ruleOf)];
