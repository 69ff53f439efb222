import type { CustomRuleDeclaration } from '../../../policy/sections/custom.js';
import type { Detector, LanguageProfile } from './detector.js';
import { LANGUAGE_PROFILES } from './languages/profiles.js';

interface Topic {
  language: LanguageProfile;
  detector: Detector;
}

export const prefixOf = ({ language, detector }: Topic): string => `learned-${language.id}-${detector.id}`;

export const isAbout = ({ id }: CustomRuleDeclaration, topic: Topic): boolean =>
  id.replace(/-\d+$/, '') === prefixOf(topic);

/** The language that a rule was learned from, or undefined if someone wrote it. */
export const learnedLanguageOf = (declaration: CustomRuleDeclaration): LanguageProfile | undefined =>
  LANGUAGE_PROFILES.find((language) =>
    language.detectors.some((detector) => isAbout(declaration, { language, detector })),
  );
