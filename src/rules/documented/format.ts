// The vocabulary of the AI-Friendly Programming Standard (AFPS) 0.1.

export const REGISTRY_PATH = 'docs/conventions.yaml';
export const CONVENTIONS_FOLDER = 'docs/conventions';
export const DEFAULTS_FOLDER = `${CONVENTIONS_FOLDER}/defaults`;
/** The `component_id` of a convention for every repository. */
export const SYSTEM = 'system';

export const TYPES = [
  'naming',
  'structure',
  'pattern',
  'testing',
  'dependency',
  'style',
  'review',
  'ai-coding',
] as const;
export type ConventionType = (typeof TYPES)[number];

export const STATUSES = ['active', 'draft', 'deprecated'] as const;

/** The strongest first. */
export const KEYWORDS = ['MUST', 'SHOULD', 'MAY'] as const;
export type Keyword = (typeof KEYWORDS)[number];

export const SECTIONS = ['Purpose', 'Rules', 'Examples', 'Exceptions', 'Enforcement', 'AI Guidance'] as const;

export const SECTIONS_BY_TYPE: Record<ConventionType, readonly string[]> = {
  naming: [],
  structure: ['Directory Tree', 'File Placement Rules', 'Import Path Conventions', 'Module Boundaries'],
  pattern: ['Problem', 'Context', 'Solution', 'Implementation', 'Trade-offs', 'Related Patterns'],
  testing: [
    'Test Types',
    'Coverage Requirements',
    'Test File Layout',
    'Test Naming',
    'Fixture and Mock Conventions',
    'CI Integration',
  ],
  dependency: ['Approved Dependencies', 'Addition Process', 'Update Strategy', 'Security Auditing', 'License Policy'],
  style: [],
  review: ['Review Requirements', 'Review Checklist', 'Merge Strategy', 'AI-Generated Code Review'],
  'ai-coding': [],
};

export const isSlug = (text: string): boolean => /^[a-z\d]+(-[a-z\d]+)*$/.test(text);

export const usualSpellingOf = (type: ConventionType): string =>
  type === 'pattern' ? 'patterns' : type === 'dependency' ? 'dependencies' : type;

/** The type that a word names, in either spelling. */
export const typeNamed = (word: string | undefined): ConventionType | undefined =>
  TYPES.find((type) => word === type || word === usualSpellingOf(type));
