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
  description: `${DIMENSION_TITLES[name]}.`,
});

export const SCORE_SCHEMA = shape.object(
  {
    weights: shape.object(shape.each(DIMENSIONS, weight), {
      description:
        'Only their ratios matter. 0 leaves a dimension out, and a weight for `agents` asks for agent guidance.',
    }),
    compliant: threshold('compliant'),
    partial: threshold('partial'),
  },
  { description: 'How the score is weighted and banded. An audit reads this only from the repository that runs it.' },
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
