import { descendants, type MarkdownNode, textOf } from '../../formats/markdown.js';
import type { Convention } from './convention.js';

/** What a skeleton asks its author to write, by section. */
export const PROMPTS: Record<string, string> = {
  Purpose: 'Say in up to three sentences what this convention governs, and why.',
  Rules: 'The author MUST replace this with a rule that a reviewer can test.',
  'AI Guidance': 'Tell a coding agent what to do when it writes code that falls under this convention.',
  Problem: 'State the problem that the pattern solves.',
  Context: 'Say when to use it, and when not to.',
  Solution: 'Describe the approach in words.',
  Implementation: 'Give complete code that can be copied.',
  'Trade-offs': 'Say what it gains and what it costs.',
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

export const EXAMPLE_PROMPTS = ['Code that follows the rule', 'Code that breaks it'] as const;

/** The paragraphs and examples that are still the skeleton's, with the title of their section. */
export const promptsLeftIn = ({ sections }: Convention): (MarkdownNode & { title: string })[] =>
  sections.flatMap(({ title, nodes }) =>
    descendants(nodes)
      .filter(isPrompt)
      .map((node) => ({ ...node, title })),
  );

const isPrompt = (node: MarkdownNode): boolean =>
  node.type === 'code'
    ? EXAMPLE_PROMPTS.some((prompt) => prompt === node.value.trim())
    : node.type === 'paragraph' && Object.values(PROMPTS).includes(textOf(node));
