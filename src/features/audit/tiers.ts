import type { Rule } from '../../engine/rule.js';
import { isBelow, type Level } from '../../policy/levels.js';
import type { Tier } from '../../policy/sections/health.js';
import { forSurvey } from '../../rules/taste.js';
import { isCode } from '../../stacks/stacks.js';
import type { RemoteRepository } from './read/reader.js';

const PROSE = new Set([
  'AsciiDoc',
  'CSS',
  'HTML',
  'Markdown',
  'MDX',
  'reStructuredText',
  'Roff',
  'SCSS',
  'TeX',
  'Text',
]);

/** In doubt it takes the higher tier, which asks for more. */
export function detectTier({ facts: { settings }, snapshot }: RemoteRepository): Tier {
  const { isPublic, latestRelease, language } = settings;
  if (isPublic) return latestRelease.known && !latestRelease.value ? 3 : 4;
  const isProse = language.known && (language.value === undefined || PROSE.has(language.value));
  const builds = /^(Dockerfile|action\.ya?ml|package\.json|pyproject\.toml|go\.mod|Cargo\.toml|pom\.xml)$/;
  const hasCode =
    snapshot.hasFolder('src') || snapshot.filesIn('').some(({ path }) => isCode(path) || builds.test(path));
  return isProse && !hasCode ? 1 : 2;
}

/** The rule with its levels lowered to what the tier asks at most. A level that a policy sets still wins. */
export function forTier(given: Rule, tier: Tier): Rule {
  const rule = forSurvey(given);
  const ceiling = rule.tiers?.[tier - 1];
  if (ceiling === undefined) return rule;
  const capped = (level: Level): Level => (isBelow(ceiling, level) ? ceiling : level);
  const { light, standard, strict } = rule.levels;
  return {
    ...rule,
    levels: { light: capped(light), standard: capped(standard), strict: ceiling === 'off' ? 'off' : strict },
  };
}
