import type { Rule } from '../../engine/rule.js';
import { forProduct } from '../taste.js';
import { absolutePath } from './absolute-path.js';
import { literalAddress } from './literal-address.js';
import { pathSeparator } from './path-separator.js';

export const PORTABILITY_RULES: readonly Rule[] = [forProduct(absolutePath), literalAddress, pathSeparator];
