import { defineRule, levels, type Problem, type Rule, type RuleContext } from '../../engine/rule.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { chatModes, claudeAgents, copilotAgents, instructionFiles } from './inventory.js';

const MAX_PLACEHOLDER_BYTES = 400;
const NOT_INSTRUCTIONS = /^\s*---\n[^]*?\n---|<!--[^]*?-->|^#+ .*|^\W*(todo|tbd|wip|coming soon)\b.*/gim;

/** Only small files are read, as an audit pays for each. A link or an `@` import counts by what it leads to. */
async function givesInstructions(paths: string[], snapshot: Snapshot): Promise<boolean> {
  const sizes = await snapshot.sizes(paths.flatMap((path) => snapshot.file(path) ?? []));
  if (paths.some((path) => (sizes.get(path) ?? 0) > MAX_PLACEHOLDER_BYTES)) return true;
  const texts = await Promise.all(paths.map((path) => snapshot.text(path)));
  return texts.some((text = '') => {
    const body = text.replace(NOT_INSTRUCTIONS, '').trim();
    const imported = /^@(?:\.\/)?(\S+)$/.exec(body)?.[1];
    // Chinese and Japanese put no spaces between words.
    return imported ? !paths.includes(imported) : /\S{2}\s+\S*\w|[\u0080-\uffff]{4}/.test(body);
  });
}

const instructions = defineRule({
  id: 'agents/instructions',
  summary: 'Coding agents have an instructions file',
  explanation:
    'An agent that is not told how to build and test a repository guesses. Any one of these will do, if it has more than headings and placeholders: `AGENTS.md`, `CLAUDE.md` or `GEMINI.md` at the root, `.github/copilot-instructions.md`, `.github/instructions/*.instructions.md`, or the rules of Claude Code, Cursor, Windsurf or Cline. Under `standard`, `check` reports their absence only if the repository defines agents, or the policy names this rule or gives `agents` a weight.',
  fix: 'Add an `AGENTS.md` that says how to build, test and lint the repository.',
  levels: levels('off', 'info', 'warning'),
  needs: 'top-level',
  surveyed: true,
  async check({ snapshot, policy, wantsTaste, report, notApplicable }) {
    const paths = instructionFiles(snapshot);
    const [path] = paths;
    const isAskedFor =
      wantsTaste ||
      policy.merged('score').weights?.agents !== undefined ||
      [copilotAgents, chatModes, claudeAgents].some((list) => list(snapshot).length > 0);
    if (path === undefined && !isAskedFor) notApplicable();
    else if (path === undefined) report({ path: 'AGENTS.md', message: 'There are no instructions for coding agents' });
    else if (!(await givesInstructions(paths, snapshot)))
      report({
        path,
        message: `\`${path}\` is empty, or says next to nothing`,
        fix: 'Say in it how to build, test and lint the repository.',
      });
  },
});

const definitions = defineRule({
  id: 'agents/definitions',
  summary: 'Custom agents and chat modes are valid',
  explanation:
    'A definition in `.github/agents/` or `.github/chatmodes/` needs front matter that parses, with values of the right kind. Copilot on GitHub also needs a `description` and a prompt of at most 30,000 characters; VS Code does not, so those two are info unless `target` is `github-copilot`. Unknown keys and tool names are left alone.',
  fix: 'Correct the front matter.',
  levels: levels('info', 'warning', 'error'),
  needs: 'top-level',
  check(context) {
    const modes = chatModes(context.snapshot);
    return judgeEach([...copilotAgents(context.snapshot), ...modes], context, (path, text, { copilotProblems }) =>
      copilotProblems(path, text, modes.includes(path) ? 'chat-mode' : 'agent'),
    );
  },
});

const subagents = defineRule({
  id: 'agents/subagents',
  summary: 'Claude Code subagents have a name and a description',
  explanation:
    'A subagent in `.claude/agents/` needs `name` and `description` in its front matter. A file with neither may be notes, and is info at most.',
  fix: 'Add `name` and `description` to the front matter.',
  levels: levels('info', 'warning', 'error'),
  needs: 'top-level',
  check: (context) =>
    judgeEach(claudeAgents(context.snapshot), context, (path, text, { claudeProblems }) => claudeProblems(path, text)),
});

async function judgeEach(
  paths: string[],
  { snapshot, report, notApplicable }: RuleContext<unknown>,
  problemsOf: (path: string, text: string, formats: typeof import('./definition-problems.js')) => Problem[],
): Promise<void> {
  if (paths.length === 0) {
    notApplicable();
    return;
  }
  const [formats, texts] = await Promise.all([
    import('./definition-problems.js'),
    Promise.all(paths.map((path) => snapshot.text(path))),
  ]);
  for (const [index, path] of paths.entries()) {
    const text = texts[index];
    if (text !== undefined) problemsOf(path, text, formats).forEach(report);
  }
}

export const AGENT_RULES: readonly Rule[] = [instructions, definitions, subagents];
