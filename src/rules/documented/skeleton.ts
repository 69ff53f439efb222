import { stringify } from 'yaml';
import { GovernanceError } from '../../base/errors.js';
import { parseYaml } from '../../formats/yaml.js';
import { appendInYaml } from '../../formats/yaml-edit.js';
import { type ConventionType, REGISTRY_PATH, SECTIONS_BY_TYPE } from './format.js';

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

const PROMPTS: Record<string, string> = {
  Problem: 'State the problem that the pattern solves.',
  Context: 'Say when to use it, and when not to.',
  Solution: 'Describe the approach in words.',
  Implementation: 'Give complete code that can be copied.',
  'Trade-offs': 'Say what it gains and what it costs.',
  'Related Patterns': 'None yet.',
  'Directory Tree': 'Show the folders, each with its purpose.',
  'File Placement Rules': 'Say where each kind of new file goes.',
  'Import Path Conventions': 'Say when imports are relative, use an alias or go through an index.',
  'Module Boundaries': 'Say which folders may import which.',
  'Test Types': 'List each kind of test, with its tool and when it runs.',
  'Coverage Requirements': 'Give the thresholds.',
  'Test File Layout': 'Say where a test goes, relative to its source.',
  'Test Naming': 'Say how files and cases are named.',
  'Fixture and Mock Conventions': 'Say where fixtures are kept, and when a mock is allowed.',
  'CI Integration': 'Say which tests block a merge.',
  'Approved Dependencies': 'List each package here as a bullet. Once there is one, the manifests may name no others.',
  'Addition Process': 'Give the steps that get a new dependency approved.',
  'Update Strategy': 'Say how, and how often, versions move.',
  'Security Auditing': 'Say how vulnerabilities are found and fixed.',
  'License Policy': 'Name the licences that are accepted.',
  'Review Requirements': 'Say how many approvals a change needs, and whose.',
  'Review Checklist': 'List what a reviewer verifies.',
  'Merge Strategy': 'Say how a change is merged.',
  'AI-Generated Code Review': 'Say what else to verify in generated code.',
};

/** A draft that passes every rule as it is. */
export function skeletonOf(identity: Identity, more: object): string {
  const sections = [
    ['Purpose', 'Say in up to three sentences what this convention governs, and why.'],
    ...SECTIONS_BY_TYPE[identity.type].map((title) => [title, PROMPTS[title] ?? '']),
    [
      'Rules',
      '1. The author MUST replace this with a rule that a reviewer can test.',
      '<!-- To have a rule checked, put a fenced block with the language "governance" under it, holding a custom rule. -->',
    ],
    [
      'Examples',
      '### Rule 1 — Compliant',
      '```text\nCode that follows the rule\n```',
      '### Rule 1 — Non-compliant',
      '```text\nCode that breaks it\n```',
    ],
    ['Exceptions', 'No exceptions.'],
    ['Enforcement', '- Rule 1: manual'],
    ['AI Guidance', 'Tell a coding agent what to do when it writes code that falls under this convention.'],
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
