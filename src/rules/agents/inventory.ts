import { baseName } from '../../base/paths.js';
import type { AgentFile } from '../../findings/report.js';
import type { FileIndex } from '../../snapshot/file-index.js';
import { filesNamed } from '../community/kinds.js';

const below = (files: FileIndex, folder: string, name: RegExp): string[] =>
  files
    .filesBelow(folder)
    .map(({ path }) => path)
    .filter((path) => name.test(baseName(path)));

const MARKDOWN = /^(?!readme\.md$).+\.md$/i;

export const instructionFiles = (files: FileIndex): string[] => [
  ...filesNamed(files, [''], /^((agents|claude|gemini)\.md|\.(cursor|windsurf|cline)rules)$/i),
  ...filesNamed(files, ['.github'], /^copilot-instructions\.md$/i),
  ...below(files, '.github/instructions', /\.instructions\.md$/i),
  ...filesNamed(files, ['.claude'], /^claude\.md$/i),
  ...['.claude/rules', '.cursor/rules', '.windsurf/rules', '.clinerules'].flatMap((folder) =>
    below(files, folder, /\.mdc?$/i),
  ),
];

/** Markdown in a subfolder is often reference material, and counts only if its name says that it is an agent. */
export const copilotAgents = (files: FileIndex): string[] => [
  ...filesNamed(files, ['.github/agents'], MARKDOWN),
  ...files.foldersIn('.github/agents').flatMap((folder) => below(files, folder, /\.agent\.md$/i)),
];

export const chatModes = (files: FileIndex): string[] => below(files, '.github/chatmodes', /\.chatmode\.md$/i);

export const claudeAgents = (files: FileIndex): string[] => below(files, '.claude/agents', MARKDOWN);

export function agentInventory(files: FileIndex): AgentFile[] {
  const paths: Record<AgentFile['kind'], string[]> = {
    instructions: instructionFiles(files),
    agent: [...copilotAgents(files), ...claudeAgents(files)],
    'chat-mode': chatModes(files),
  };
  return Object.entries(paths).flatMap(([kind, found]) => found.map((path) => ({ kind, path }) as AgentFile));
}
