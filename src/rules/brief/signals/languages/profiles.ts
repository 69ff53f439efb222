import type { LanguageProfile } from '../detector.js';
import { csharp } from './csharp.js';
import { go } from './go.js';
import { java } from './java.js';
import { javascript } from './javascript.js';
import { python } from './python.js';

export const LANGUAGE_PROFILES: readonly LanguageProfile[] = [javascript, python, go, java, csharp];
