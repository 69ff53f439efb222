import type { LanguageProfile } from '../detector.js';
import { go } from './go.js';
import { javascript } from './javascript.js';
import { python } from './python.js';

export const PROFILES: readonly LanguageProfile[] = [javascript, python, go];
