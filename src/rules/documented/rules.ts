import { defineRule, levels, type Rule } from '../../engine/rule.js';
import { type OptionDefinitions, type OptionsOf, ruleOption } from '../../policy/rule-options.js';
import type { DocumentCheckContext } from './checks/context.js';
import type * as Checks from './checks/index.js';
import { REGISTRY_PATH } from './format.js';

type Definition<Definitions extends OptionDefinitions> = Pick<
  Rule<Definitions>,
  'id' | 'summary' | 'explanation' | 'fix' | 'options'
> &
  Partial<Pick<Rule, 'levels' | 'needs' | 'repair'>> & {
    /** It judges the code by the documents, so with a base it reads the base's documents. */
    judgesCode?: true;
    pick: (checks: typeof Checks) => (context: DocumentCheckContext<OptionsOf<Definitions>>) => Promise<void> | void;
  };

/** A rule whose code, with the Markdown parser, loads only where there is a registry. */
function documentedRule<Definitions extends OptionDefinitions>(definition: Definition<Definitions>): Rule {
  const { pick, judgesCode, ...info } = definition;
  return defineRule<Definitions>({
    levels: levels('warning', 'warning', 'error'),
    needs: 'top-level',
    ...info,
    async check(context) {
      const { project, snapshot, notApplicable } = context;
      const trees = [snapshot, judgesCode && project.facts.change?.base];
      const checks = trees.some((tree) => tree?.has(REGISTRY_PATH)) ? await import('./checks/index.js') : undefined;
      const library = await (judgesCode
        ? checks?.judgingLibraryOf(project)
        : checks?.libraryOf(snapshot, project.facts));
      if (checks && library) await pick(checks)({ ...context, library });
      else notApplicable();
    },
  });
}

const ADVISORY = levels('off', 'info', 'info');
/** For a fault that leaves a convention unenforced. */
const DISABLING = levels('warning', 'error', 'error');

export const DOCUMENTED_RULES: readonly Rule[] = [
  documentedRule({
    id: 'documented/registry',
    summary: 'Each entry of docs/conventions.yaml is complete, and agrees with its file',
    explanation:
      'An entry has `convention_id`, `name`, `type`, `component_id`, `scope`, `status` and `path`, and for another repository `repo` and `ref`. Its id is unique, and its file exists and says the same. The `documented/` rules apply only where this registry exists.',
    fix: 'Correct the entry in docs/conventions.yaml.',
    levels: DISABLING,
    pick: (checks) => checks.checkRegistry,
  }),
  documentedRule({
    id: 'documented/unregistered',
    summary: 'Every convention file is in the registry',
    explanation:
      'Tools and coding agents find conventions through the registry alone. A README, an index and a file whose name starts with `_` are left alone.',
    fix: 'Add an entry for it to docs/conventions.yaml, or move it out of docs/conventions/.',
    needs: 'tree',
    pick: (checks) => checks.checkUnregistered,
  }),
  documentedRule({
    id: 'documented/file-name',
    summary: 'A convention file is named after its type',
    explanation:
      'It is `docs/conventions/TYPE.md` or `docs/conventions/TYPE/QUALIFIER.md`, in a hub also below `defaults/`. `patterns` and `dependencies` are the usual spellings of those two types.',
    fix: 'Move it with `git mv`, and change its `path` in the registry.',
    pick: (checks) => checks.checkFileNames,
  }),
  documentedRule({
    id: 'documented/front-matter',
    summary: "A convention's front matter is complete and valid",
    explanation:
      'It needs `convention_id`, `name`, `type`, `component_id`, `scope`, `status`, `owner` and `last_reviewed`. Keys of your own are allowed.',
    fix: 'Correct the YAML between the `---` lines at the top; `governance conventions new TYPE --dry-run` shows a valid one.',
    pick: (checks) => checks.checkFrontMatter,
  }),
  documentedRule({
    id: 'documented/last-reviewed',
    summary: 'Each convention was reviewed in the last 180 days',
    explanation: 'A convention that nobody rereads drifts from the code. Deprecated ones need no review.',
    fix: "Have its owner review it, then set `last_reviewed` to that day's date.",
    options: { days: ruleOption.integer('The most days since `last_reviewed`.', 180) },
    pick: (checks) => checks.checkReviewed,
  }),
  documentedRule({
    id: 'documented/references',
    summary: "A convention's references resolve, and a deprecated one names its replacement",
    explanation:
      "`supersedes` and `related_patterns` name ids in the registry or the hub's, and `adr_link` a file or an address. A deprecated convention has `supersedes`, or its replacement has.",
    fix: 'Correct the reference, or remove it.',
    pick: (checks) => checks.checkReferences,
  }),
  documentedRule({
    id: 'documented/sections',
    summary: 'A convention has the sections of its type, in order',
    explanation:
      'Purpose, Rules, Examples, Exceptions, Enforcement and AI Guidance are `##` headings in this order, with others allowed between. Five types need more, in any order. A heading in a code block or a quotation is not one.',
    fix: 'Write the section; `governance conventions new TYPE --dry-run` shows all that a type needs.',
    pick: (checks) => checks.checkSections,
  }),
  documentedRule({
    id: 'documented/rule-wording',
    summary: 'Rules are a numbered list, each with MUST, SHOULD or MAY',
    explanation: 'A review cites a rule by its number, and the keyword, in capitals, tells whether it blocks.',
    fix: 'Write each rule as an item such as "1. File names MUST be kebab-case."',
    pick: (checks) => checks.checkWording,
  }),
  documentedRule({
    id: 'documented/examples',
    summary: 'Each rule has a compliant and a non-compliant example',
    explanation:
      'They are in Examples, under headings such as `Rule 1 — Compliant` and `Rules 4–5 — Non-compliant`. A heading that names no rule stands for all.',
    fix: 'Add it to Examples, under a heading such as `### Rule 1 — Compliant`.',
    levels: ADVISORY,
    pick: (checks) => checks.checkExamples,
  }),
  documentedRule({
    id: 'documented/enforcement',
    summary: 'Each rule says how it is enforced, or is marked manual',
    explanation:
      'A rule has a `governance` block, says `enforcement: manual`, or is named with a method in Enforcement. An Enforcement section that names no rule by number applies to all of them.',
    fix: 'Name the rule in Enforcement with its tool or `manual`, or give it a `governance` block.',
    pick: (checks) => checks.checkEnforcement,
  }),
  documentedRule({
    id: 'documented/enforced-by',
    summary: 'Each tool in `enforced_by` is configured',
    explanation:
      "It has a settings file or a section in a manifest, or CI, a hook or a script runs it. Being a dependency is not enough. Drafts and a hub's defaults are not judged.",
    fix: 'Configure the tool, or take it out of `enforced_by`.',
    needs: 'tree',
    pick: (checks) => checks.checkTools,
  }),
  documentedRule({
    id: 'documented/blocks',
    summary: 'Every `governance` block can be enforced',
    explanation:
      'A fenced `governance` block under a numbered rule holds a custom rule, which runs as `documented/CONVENTION/NUMBER`, or `naming` and `formatting` for the tools. One that is not valid checks nothing.',
    fix: 'Write the block as a custom rule of the policy is written.',
    levels: DISABLING,
    pick: (checks) => checks.checkBlocks,
  }),
  documentedRule({
    id: 'documented/tool-settings',
    summary: 'ESLint, Ruff, Prettier and EditorConfig agree with the documented naming and formatting',
    explanation:
      "A `governance` block can state `naming` and `formatting`. Each tool's settings are held against it, and what a tool cannot express is listed as not checked. Settings for a folder or a file are the repository's own exceptions.",
    fix: 'Run `governance fix`, or change the convention.',
    levels: DISABLING,
    needs: 'tree',
    pick: (checks) => checks.checkToolSettings,
    repair: async (context) => (await import('./tools/review.js')).repairToolSettings(context),
  }),
  documentedRule({
    id: 'documented/skeleton',
    summary: 'An active convention has no placeholder text left',
    explanation:
      '`governance conventions new` writes prompts for the author. An active convention that still has one is unfinished, and stays out of the brief.',
    fix: 'Replace the text with your own, or set `status: draft` here and in the registry.',
    pick: (checks) => checks.checkSkeleton,
  }),
  documentedRule({
    id: 'documented/overrides',
    summary: "A convention that replaces a hub's default says so",
    explanation:
      "A repository's active convention replaces the hub's defaults of the same type, whole. `overrides_system: true` shows that this is meant.",
    fix: 'Add `overrides_system: true` to the front matter, or remove the convention to follow the default.',
    pick: (checks) => checks.checkOverrides,
  }),
  documentedRule({
    id: 'documented/conflict',
    summary: 'No two rules in force contradict each other',
    explanation:
      "The repository's own convention wins over a default, and then the more specific scope. This rule reports the contradictions that remain: blocks that ask opposite things of one file, and sentences that differ only in a NOT or in the case that they ask for.",
    fix: 'Change one of the rules, or narrow the `scope` of the one that should win.',
    needs: 'tree',
    pick: (checks) => checks.checkConflicts,
  }),
  documentedRule({
    id: 'documented/approved-dependencies',
    summary: 'Every direct dependency is on the approved list',
    explanation:
      "The Approved Dependencies of each active dependency convention are held against the manifests of the languages in its `scope`. The repository's own packages need no approval. With a base, the base's list decides.",
    fix: 'Remove the dependency, or have it approved first.',
    needs: 'tree',
    judgesCode: true,
    options: { dev: ruleOption.flag('Development dependencies need approval too.', true) },
    pick: (checks) => checks.checkDependencies,
  }),
  documentedRule({
    id: 'documented/adr',
    summary: "A pull request that changes a convention's rules links an ADR",
    explanation:
      'It sets a new `adr_link`, adds or edits a record in a folder such as `docs/adrs/`, or names one in its title or description. Drafts and new conventions need none.',
    fix: 'Record the decision, and name it in `adr_link` or in the description.',
    levels: ADVISORY,
    needs: 'tree',
    pick: (checks) => checks.checkAdr,
  }),
];
