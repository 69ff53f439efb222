import { defineRule, levels, type Problem, type Rule, type RuleContext } from '../../engine/rule.js';
import { chatModes, claudeAgents, copilotAgents, instructionFiles } from './inventory.js';

const instructions = defineRule({
  id: 'agents/instructions',
  summary: 'Coding agents have an instructions file',
  explanation:
    'An agent that is not told how to build and test a repository guesses. Any one of these will do, if it is not empty: `AGENTS.md`, `CLAUDE.md` or `GEMINI.md` at the root, `.github/copilot-instructions.md`, `.github/instructions/*.instructions.md`, or the rules of Claude Code, Cursor, Windsurf or Cline.',
  fix: 'Add an `AGENTS.md` that says how to build, test and lint the repository.',
  levels: levels('off', 'info', 'warning'),
  needs: 'top-level',
  async check({ snapshot, report }) {
    const paths = instructionFiles(snapshot);
    const sizes = await snapshot.sizes(paths.flatMap((path) => snapshot.file(path) ?? []));
    const [path] = paths;
    if (path === undefined) report({ path: 'AGENTS.md', message: 'There are no instructions for coding agents' });
    else if (paths.every((each) => sizes.get(each) === 0))
      report({ path, message: `\`${path}\` is empty`, fix: 'Say in it how to build, test and lint the repository.' });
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
