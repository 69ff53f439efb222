import type { Delivery } from '../changes/delivery.js';
import type { Annotation } from '../report/annotations.js';
import { type ActionResult, output, type OutputValue } from './action.js';

export const PULL_REQUEST_OUTPUTS = {
  'pr-outcome': output(
    '`created`, `updated`, `unchanged`, `closed`, `declined`, `nothing-to-do`, `skipped` or `blocked`',
  ),
  'pr-number': output('The number of the pull request, if there is one'),
  'pr-url': output('Its address'),
  'pr-branch': output('Its branch'),
  'held-back': output('The workflow files that the token may not write, as a JSON list', '[]'),
};

export const deliveryOutputs = (delivery: Delivery): Record<keyof typeof PULL_REQUEST_OUTPUTS, OutputValue> => ({
  'pr-outcome': delivery.outcome,
  'pr-number': delivery.pullRequest?.number ?? '',
  'pr-url': delivery.pullRequest?.url ?? '',
  'pr-branch': delivery.branch,
  'held-back': JSON.stringify(delivery.heldBack),
});

export const deliveryAnnotations = ({ problems, notes }: Delivery): Annotation[] => [
  ...problems.map(({ message, hint }): Annotation => ({ level: 'error', message: `${message} ${hint}` })),
  ...notes.map((message): Annotation => ({ level: 'warning', message })),
];

/** Adds what became of the pull request. */
export function withDelivery<Result extends ActionResult<string>>(
  result: Result,
  delivery: Delivery | undefined,
): Result {
  if (!delivery) return result;
  const annotations = [...deliveryAnnotations(delivery), ...(result.annotations ?? [])];
  return { ...result, annotations, outputs: { ...result.outputs, ...deliveryOutputs(delivery) } };
}
