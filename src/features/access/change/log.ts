import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { GovernanceError, messageOf } from '../../../base/errors.js';
import { apiUrl, type Host } from '../../../base/host.js';
import { replaceFile } from '../../../base/replace-file.js';
import { readNamedFile } from '../../../base/result-file.js';
import { readableText } from '../../../base/text.js';
import { parseJson } from '../../../formats/json.js';
import { requireKnownVersion, validateData } from '../../../formats/validate.js';
import { jsonText } from '../../../report/safe-text.js';
import validate from './access-log.generated.cjs';
import type { AccessLog } from './access-log.schema.js';
import type { AccessPlan, AccessStep } from './step.js';

const LOG_VERSION = 1;

export interface AccessLogFile {
  path: string;
  /** Writes the steps as they stand now. */
  save(): void;
}

/** Records the plan before the first write, so that a run which is cut short can be undone too. */
export function startLog(
  { operation, steps }: AccessPlan,
  { callers, file }: { callers: string[]; file?: string },
  host: Host,
): AccessLogFile {
  const startedAt = host.now.toISOString();
  const folder = join(host.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'governance', 'access');
  const path = resolve(host.cwd, file ?? join(folder, `${startedAt.replaceAll(':', '')}-${operation}.json`));
  const text = (): string =>
    jsonText({ version: LOG_VERSION, operation, startedAt, api: apiUrl(host.env), callers, steps });
  const save = (): void => {
    replaceFile(path, text(), 0o600);
  };
  try {
    if (existsSync(path)) throw new Error(`${path} already exists`);
    save();
  } catch (error) {
    throw new GovernanceError(`Nothing was changed, as the log could not be written: ${messageOf(error)}`, {
      hint: 'Name a new file with --log.',
    });
  }
  return { path, save };
}

export function readLog(path: string, { cwd, env }: Host): AccessStep[] {
  const hint = 'Give the file that the run named at its end.';
  const root = parseJson(readableText(readNamedFile(path, cwd, { noun: 'The log', hint })), path);
  requireKnownVersion(root, path, LOG_VERSION);
  const { api, steps } = validateData(root, path, validate) as AccessLog;
  if (api === apiUrl(env)) return steps;
  throw new GovernanceError(`This log is of a run on ${api}, not ${apiUrl(env)}.`, {
    place: { path },
    hint: 'Set GITHUB_API_URL to that server.',
  });
}
