import { GovernanceError } from '../base/errors.js';
import { parseList } from '../base/list-input.js';
import { parseSelection, type Selection, VISIBILITIES } from '../github/selection.js';
import type { OptionSpecs, OptionValues } from './command.js';

/** The options of a command that works on many repositories. */
export const SELECTION_OPTIONS = {
  repo: { type: 'list', value: 'OWNER/REPO', description: 'A repository' },
  owner: { type: 'list', value: 'OWNER', description: "All of a user's or an organization's repositories" },
  include: { type: 'list', value: 'GLOB', description: "Only an owner's repositories with such a name" },
  exclude: { type: 'list', value: 'GLOB', description: "Not an owner's repositories with such a name" },
  topic: { type: 'list', value: 'TOPIC', description: "Only an owner's repositories with one of these topics" },
  visibility: { type: 'list', value: VISIBILITIES.join('|'), description: 'Only repositories of this visibility' },
  forks: { type: 'flag', description: "Take an owner's forks too" },
  shard: { type: 'text', value: 'I/N', description: 'Only the Ith of N stable shares' },
} as const satisfies OptionSpecs;

const FILTERS = ['repo', 'owner', 'include', 'exclude', 'topic', 'visibility'] as const;

export function selectionOf(options: OptionValues<typeof SELECTION_OPTIONS>): Selection {
  // An unset shell variable must not widen the selection to every repository.
  const empty = FILTERS.find((filter) => options[filter].some((value) => parseList(value).length === 0));
  if (empty) throw new GovernanceError(`--${empty} is empty.`, { hint: 'Give it a value, or leave it out.' });
  const [include, exclude] = [options.include.flatMap(parseList), options.exclude.flatMap(parseList)];
  return parseSelection({ ...options, include, exclude });
}
