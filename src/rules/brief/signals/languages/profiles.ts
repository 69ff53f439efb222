import type { LanguageProfile } from '../detector.js';
import { go } from './go.js';
import { javascript } from './javascript.js';
import { python } from './python.js';

export const LANGUAGE_PROFILES: readonly LanguageProfile[] = [javascript, python, go];
