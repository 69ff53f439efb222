import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isRecord } from '../base/collections.js';
import { GovernanceError, systemCodeOf } from '../base/errors.js';
import { decodeText } from '../base/text.js';
import type { Validator } from '../formats/schema.js';
import { REPORT_SCHEMA_VERSION } from './json.js';

export interface ReportKind {
  /** The command that writes it, such as `governance health`. */
  command: string;
  validate: Validator;
}

/** A JSON report that an earlier run wrote. Errors quote none of it, as it may name private repositories. */
export function readStoredReport(path: string, cwd: string, { command, validate }: ReportKind): unknown {
  const refuse = (fault: string, hint = `Give a report that \`${command} --format json\` wrote.`): never => {
    throw new GovernanceError(`The report ${path} ${fault}.`, { hint });
  };
  let data: unknown;
  try {
    data = JSON.parse(decodeText(readFileSync(resolve(cwd, path))).text);
  } catch (error) {
    if (error instanceof SyntaxError) refuse('is not JSON, or was cut short');
    if (systemCodeOf(error) === 'ENOENT') refuse('does not exist');
    if (systemCodeOf(error) === 'EISDIR') refuse('is a folder');
    throw error;
  }
  const version = isRecord(data) ? data.schemaVersion : undefined;
  if (typeof version === 'number' && version > REPORT_SCHEMA_VERSION) {
    refuse(
      `has schema version ${version}; this release reads up to ${REPORT_SCHEMA_VERSION}`,
      'Update governance to a release that knows this version.',
    );
  }
  if (validate(data)) return data;
  const [first] = validate.errors ?? [];
  return refuse(`is not one of \`${command}\`: ${first?.instancePath || 'it'} ${first?.message ?? 'is not valid'}`);
}
