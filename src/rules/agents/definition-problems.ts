import { listOfNames } from '../../base/words.js';
import type { Problem } from '../../engine/rule.js';
import type { DataNode } from '../../formats/data-node.js';
import { frontMatterOf } from '../../formats/front-matter.js';
import { DataSyntaxError } from '../../formats/syntax-error.js';
import { tryYaml } from '../../formats/yaml.js';

const MAX_CLOUD_PROMPT = 30_000;

type Expectation = [wording: string, holds: (value: DataNode) => boolean];

const isText = ({ kind }: DataNode): boolean => kind === 'scalar';
const TEXT: Expectation = ['text', isText];
const TEXTS: Expectation = ['text or a list of texts', ({ oneOrMany }) => oneOrMany.every(isText)];
const FLAG: Expectation = ['`true` or `false`', ({ scalar }) => typeof scalar === 'boolean'];

/** Keys that are not listed are let through, as the tools add new ones and ignore each other's. */
const EXPECTED = new Map<string, Expectation>([
  ['name', TEXT],
  ['description', TEXT],
  ['tools', TEXTS],
  ['model', TEXTS],
  ['target', ['`vscode` or `github-copilot`', ({ text }) => text === 'vscode' || text === 'github-copilot']],
  ['user-invocable', FLAG],
  ['disable-model-invocation', FLAG],
  ['handoffs', ['a list', ({ kind }) => kind === 'list']],
]);

/** What is wrong with a Copilot custom agent, or with a chat mode, which only VS Code reads. */
export function copilotProblems(path: string, text: string, kind: 'agent' | 'chat-mode'): Problem[] {
  const yaml = frontMatterOf(text);
  if (yaml === undefined && /^---[ \t]*\n[\w-]+:/.test(text))
    return [{ path, line: 1, message: 'The front matter is never closed', fix: 'End it with a line of `---`.' }];
  const header = tryYaml(yaml ?? '', path);
  if (header instanceof DataSyntaxError)
    return [{ ...header.place, path, message: header.message.replace(/\.$/, ''), fix: header.hint }];
  const target = kind === 'chat-mode' ? 'vscode' : header.get('target')?.text;
  // Without a target it still works in VS Code, where every key is optional.
  const atMost = target === 'github-copilot' ? undefined : 'info';
  const forCloud = target === 'vscode' ? [] : cloudProblems(header, text.length - (yaml?.length ?? 0));
  return [...wrongValues(header), ...forCloud.map((problem): Problem => ({ ...problem, atMost }))].map((problem) => ({
    ...problem,
    path,
  }));
}

function wrongValues(header: DataNode): Problem[] {
  return header.entries.flatMap(({ name, key, value }) => {
    const [wording, holds] = EXPECTED.get(name) ?? [];
    const isEmpty = value.kind === 'scalar' && value.scalar === null;
    return !holds || isEmpty || holds(value) ? [] : { ...key.at, message: `\`${name}\` must be ${wording ?? ''}` };
  });
}

function cloudProblems(header: DataNode, promptLength: number): Problem[] {
  const problems: Problem[] = [];
  const description = header.get('description');
  if (!description || (isText(description) && !description.text?.trim())) {
    problems.push({
      subject: 'description',
      message: 'The agent has no `description`, which Copilot on GitHub requires',
      fix: 'Add a `description` to its front matter.',
    });
  }
  if (promptLength > MAX_CLOUD_PROMPT) {
    problems.push({
      subject: 'length',
      message: 'The prompt is longer than the 30,000 characters that Copilot on GitHub accepts',
      fix: 'Shorten it, or set `target: vscode`.',
    });
  }
  return problems;
}

/** Working subagents often have front matter that is not strict YAML, so only their keys are looked for. */
export function claudeProblems(path: string, text: string): Problem[] {
  const yaml = frontMatterOf(text) ?? '';
  const missing = ['name', 'description'].filter(
    (key) => !new RegExp(String.raw`^["']?${key}["']?[ \t]*:([ \t]*\n[ \t]+|[ \t]*)(?!""|'')\S`, 'm').test(yaml),
  );
  // A file with neither may be notes that the agents refer to.
  const atMost = missing.length === 2 ? 'info' : undefined;
  const keys = listOfNames(missing);
  return keys === '' ? [] : [{ path, atMost, message: `The subagent's front matter lacks ${keys}` }];
}
