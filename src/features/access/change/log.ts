import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { GovernanceError, messageOf } from '../../../base/errors.js';
import type { Host } from '../../../base/host.js';
import { readNamedFile } from '../../../base/result-file.js';
import { readableText } from '../../../base/text.js';
import { parseJson } from '../../../formats/json.js';
import { requireKnownVersion, validateData } from '../../../formats/validate.js';
import { apiUrl } from '../../../github/settings.js';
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
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text(), { flag: 'wx', mode: 0o600 });
  } catch (error) {
    throw new GovernanceError(`Nothing was changed, as the log could not be written: ${messageOf(error)}`, {
      hint: 'Name a new file with --log.',
    });
  }
  return {
    path,
    save() {
      writeFileSync(`${path}.part`, text(), { mode: 0o600 });
      renameSync(`${path}.part`, path);
    },
  };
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
