import { GovernanceError } from '../../base/errors.js';
import {
  DEFAULT_WEIGHTS,
  type Dimension,
  DIMENSION_TITLES,
  DIMENSIONS,
  type ScoreSettings,
} from '../../findings/score.js';
import { type Schema, shape, type TypeOf } from '../../formats/schema.js';

const DEFAULTS: ScoreSettings = {
  weights: DEFAULT_WEIGHTS,
  compliant: 90,
  partial: 70,
};

const threshold = (band: 'compliant' | 'partial'): Schema<number> => ({
  ...shape.integer(`The lowest score that is ${band}.`),
  maximum: 100,
  default: DEFAULTS[band],
});

const weight = (name: Dimension): Schema<number> => ({
  type: 'number',
  minimum: 0,
  default: DEFAULTS.weights[name],
  description: `The weight of "${DIMENSION_TITLES[name]}".`,
});

export const SCORE_SCHEMA = shape.object(
  {
    weights: shape.object(shape.each(DIMENSIONS, weight), {
      description:
        'How much each group of rules counts. Only the ratios matter, and 0 leaves a group out. Giving `agents` a weight makes missing instructions for coding agents cost points.',
    }),
    compliant: threshold('compliant'),
    partial: threshold('partial'),
  },
  {
    description:
      'The weights of the score, and which scores count as compliant. An audit reads this only from the repository that runs it.',
  },
);

/** `section` is `policy.merged('score')`. */
export function scoreSettings(section: TypeOf<typeof SCORE_SCHEMA> = {}): ScoreSettings {
  const settings = { ...DEFAULTS, ...section, weights: { ...DEFAULTS.weights, ...section.weights } };
  if (settings.partial <= settings.compliant) return settings;
  throw new GovernanceError(
    `The policy's "score.partial" (${settings.partial}) is above "score.compliant" (${settings.compliant}).`,
    { hint: 'Set both, with "partial" the lower.' },
  );
}
