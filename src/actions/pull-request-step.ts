import type { Delivery } from '../changes/delivery.js';
import { MERGE_METHODS } from '../policy/pull-request.js';
import type { Annotation } from '../report/annotation.js';
import type { OutputValue } from './action.js';
import { input } from './inputs.js';

/** Spread into the inputs of an action that delivers, and read with `pullRequestOptionsFrom`. */
export const PULL_REQUEST_INPUTS = {
  'pr-base': input.text(),
  'pr-branch': input.text(),
  labels: input.list(),
  reviewers: input.list(),
  assignees: input.list(),
  draft: input.flag(undefined),
  'auto-merge': input.flag(undefined),
  'merge-method': input.choice(MERGE_METHODS, undefined),
};

export const PULL_REQUEST_OUTPUTS = {
  'pr-outcome': '',
  'pr-number': '',
  'pr-url': '',
  'pr-branch': '',
  'held-back': '[]',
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
