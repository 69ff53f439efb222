import { stringify } from 'yaml';
import { GovernanceError } from '../../base/errors.js';
import { parseYaml } from '../../formats/yaml.js';
import { appendInYaml } from '../../formats/yaml-edit.js';
import { type ConventionType, REGISTRY_PATH, SECTIONS_BY_TYPE } from './format.js';
import { EXAMPLE_PROMPTS, PROMPTS } from './prompts.js';

/** The fields that the front matter and the registry share. */
export interface Identity {
  convention_id: string;
  name: string;
  type: ConventionType;
  component_id: string;
  scope: string[];
  status: 'draft';
}

/** One `key: value` line for each field. */
const fieldLines = (fields: object): string[] =>
  Object.entries(fields).map(([key, value]: [string, unknown]) => {
    const options = { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0, blockQuote: false } as const;
    return `${key}: ${stringify(value, options).trimEnd()}`;
  });

/** A draft that passes every rule as it is. */
export function skeletonOf(identity: Identity, more: object): string {
  const prompted = (title: string): string[] => [title, PROMPTS[title] ?? 'None yet.'];
  const sections = [
    ...['Purpose', ...SECTIONS_BY_TYPE[identity.type]].map(prompted),
    [
      'Rules',
      `1. ${PROMPTS.Rules ?? ''}`,
      '<!-- To have a rule checked, put a fenced block with the language "governance" under it, holding a custom rule. -->',
    ],
    [
      'Examples',
      '### Rule 1 — Compliant',
      `\`\`\`text\n${EXAMPLE_PROMPTS[0]}\n\`\`\``,
      '### Rule 1 — Non-compliant',
      `\`\`\`text\n${EXAMPLE_PROMPTS[1]}\n\`\`\``,
    ],
    ['Exceptions', 'No exceptions.'],
    ['Enforcement', '- Rule 1: manual'],
    prompted('AI Guidance'),
  ];
  const frontMatter = ['---', ...fieldLines({ ...identity, ...more }), '---'].join('\n');
  const body = sections.flatMap(([title = '', ...blocks]) => [`## ${title}`, ...blocks]);
  return `${[frontMatter, `# ${identity.name}`, ...body].join('\n\n')}\n`;
}

/** The registry with one more entry. All that it had stays as it was. */
export function withEntry(registry: string, entry: object): string {
  const root = parseYaml(registry, REGISTRY_PATH);
  const isRegistry = root.entry('conventions') !== undefined || root.toJSON() === null;
  const edited = isRegistry ? appendInYaml(registry, ['conventions'], [entry], { brackets: true }) : undefined;
  if (edited !== undefined) return edited;
  throw new GovernanceError('The registry has no `conventions` list to add to.', {
    place: { path: REGISTRY_PATH },
    hint: 'Add the line `conventions: []`, and run the command again.',
  });
}
