import type { Rule } from '../../engine/rule.js';
import { declarationsOf } from '../../policy/declarations.js';
import type { Policy } from '../../policy/policy.js';
import { customRuleId } from '../../policy/sections/custom.js';
import { compileDeclaration } from './compile.js';

export const customRules = (policy: Policy): Rule[] =>
  declarationsOf(policy).map(({ declaration, layer }) =>
    compileDeclaration(declaration, { id: customRuleId(declaration), origin: layer.origin }),
  );
