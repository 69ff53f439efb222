import { getOrCreate, isRecord } from '../../../base/collections.js';

/** Whether each line that can run did run. */
export type Lines = Map<number, boolean>;

export interface CoverageReport {
  /** By path as the tool wrote it. */
  files: Map<string, Lines>;
  /** Folders that those paths may be relative to. */
  sources: string[];
}

type Mark = (path: string, line: number, covered: boolean) => void;

/** Reads lcov, Cobertura, coverage.py's JSON or a Go profile, told apart by content. Undefined for anything else. */
export function parseCoverage(text: string): CoverageReport | undefined {
  const files = new Map<string, Lines>();
  const mark: Mark = (path, line, covered) => {
    if (!Number.isInteger(line) || line < 1) return;
    const lines = getOrCreate(files, path, (): Lines => new Map());
    lines.set(line, covered || lines.get(line) === true);
  };
  const start = text.trimStart();
  if (start.startsWith('mode:')) readGoProfile(text, mark);
  else if (start.startsWith('<')) readCobertura(text, mark);
  else if (start.startsWith('{')) readCoveragePy(text, mark);
  else readLcov(text, mark);
  const sources = [...text.matchAll(/<source>([^<]*)<\/source>/g)].map(([, path = '']) => unescapeXml(path.trim()));
  return files.size > 0 ? { files, sources } : undefined;
}

function readLcov(text: string, mark: Mark): void {
  let path: string | undefined;
  for (const [, file, line, hits] of text.matchAll(/^(?:SF:(.+)|DA:(\d+),([^,\r\n]+))/gm)) {
    path = file ?? path;
    if (path !== undefined && line !== undefined) mark(path, Number(line), Number(hits) > 0);
  }
}

/** No block of source is this long; a damaged profile must not cost minutes. */
const LONGEST_BLOCK = 10_000;

function readGoProfile(text: string, mark: Mark): void {
  for (const [, path = '', from, to, statements, hits] of text.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)$/gm)) {
    const last = statements === '0' ? 0 : Math.min(Number(to), Number(from) + LONGEST_BLOCK);
    for (let line = Number(from); line <= last; line++) mark(path, line, hits !== '0');
  }
}

function readCobertura(text: string, mark: Mark): void {
  let path: string | undefined;
  for (const [, tag, attributes = ''] of text.matchAll(/<(class|line)(\s(?:[^<>"']|"[^"]*"|'[^']*')*)>/g)) {
    const value = (name: string): string | undefined =>
      new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(attributes)?.[2];
    if (tag === 'class') path = value('filename');
    else if (path !== undefined) mark(unescapeXml(path), Number(value('number')), Number(value('hits')) > 0);
  }
}

const XML_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const unescapeXml = (text: string): string =>
  text.replace(/&(amp|lt|gt|quot|apos);/g, (entity, name: string) => XML_ENTITIES[name] ?? entity);

function readCoveragePy(text: string, mark: Mark): void {
  let report: unknown;
  try {
    report = JSON.parse(text);
  } catch {
    return;
  }
  const numbers = (list: unknown): number[] => (Array.isArray(list) ? list.map(Number) : []);
  for (const [path, file] of Object.entries(isRecord(report) && isRecord(report.files) ? report.files : {})) {
    if (!isRecord(file)) continue;
    for (const line of numbers(file.executed_lines)) mark(path, line, true);
    for (const line of numbers(file.missing_lines)) mark(path, line, false);
  }
}
