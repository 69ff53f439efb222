import { tryJson } from '../base/attempt.js';
import { isRecord } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import { readNamedFile } from '../base/result-file.js';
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
  const usualHint = `Give a report that \`${command} --format json\` wrote.`;
  const refuse = (fault: string, hint = usualHint): never => {
    throw new GovernanceError(`The report ${path} ${fault}.`, { hint });
  };
  const data = tryJson(decodeText(readNamedFile(path, cwd, { noun: 'The report', hint: usualHint })).text);
  if (data === undefined) refuse('is not JSON, or was cut short');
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
