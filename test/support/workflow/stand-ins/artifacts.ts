import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { nameMatcher, pathMatcher } from '../../../../src/base/glob.js';
import { TestFolder } from '../../repository.js';
import { filesIn } from '../files.js';
import type { StandIn } from '../types.js';

/** As actions/upload-artifact: paths start at the common folder, hidden files are left out, and modes are lost. */
export const uploadArtifact: StandIn = ({ inputs, workspace, run }) => {
  const name = inputs.name || 'artifact';
  if (!inputs.path) return { failure: 'Input required and not supplied: path' };
  if (/["/\\:<>|*?\r\n]/.test(name)) return { failure: `The artifact name is not valid: ${name}` };
  if (run.artifacts[name] && inputs.overwrite !== 'true') return { failure: `An artifact named ${name} exists` };
  const files = search(workspace.root, inputs.path).filter(
    ([path]) => inputs['include-hidden-files'] === 'true' || !/(^|\/)\./.test(path),
  );
  if (files.length > 0) run.artifacts[name] = Object.fromEntries(files);
  const missed = files.length === 0 && inputs['if-no-files-found'] === 'error';
  return { failure: missed ? `No files were found with the provided path: ${inputs.path}` : undefined };
};

function search(workspace: string, paths: string): [string, Buffer][] {
  const lines = paths.split('\n').flatMap((line) => line.trim() || []);
  const globs = lines.map((line) => line.replace(/[^!].*/, (path) => resolve(workspace, path)));
  const starts = globs.filter((glob) => !glob.startsWith('!')).map((glob) => glob.replace(/\/[^/]*[*?[].*/, ''));
  const isFile = (path: string) => existsSync(path) && statSync(path).isFile();
  const [first = workspace] = starts;
  let root = isFile(first) ? dirname(first) : first;
  while (starts.some((start) => relative(root, start).startsWith('..'))) root = dirname(root);
  const matches = pathMatcher(globs);
  return starts
    .flatMap((start) => (isFile(start) ? start : filesIn(start).map((path) => join(start, path))))
    .filter((path) => matches(path.slice(1)))
    .map((path) => [relative(root, path), readFileSync(path)]);
}

export const downloadArtifact: StandIn = ({ inputs, workspace, github, permissions, run }) => {
  // Without a token, the action ignores `run-id`.
  const token = inputs['github-token'];
  if (token === github.token && !permissions.actions) return { failure: 'Resource not accessible by integration' };
  const runId = (token && inputs['run-id']) || github.run_id;
  const artifacts = runId === github.run_id ? run.artifacts : (run.options.earlierRuns?.[runId] ?? {});
  if (inputs.name && !artifacts[inputs.name]) return { failure: `Artifact not found for name: ${inputs.name}` };

  const names = Object.keys(artifacts).filter(nameMatcher([inputs.name || inputs.pattern || '*']));
  const folder = resolve(workspace.root, inputs.path || '.');
  const flat = names.length === 1 || inputs['merge-multiple'] === 'true';
  for (const name of names) new TestFolder(flat ? folder : join(folder, name)).write(artifacts[name]!);
  return { outputs: { 'download-path': folder } };
};
