import { tryJson } from '../../../base/attempt.js';
import { getOrCreate, isDefined, isRecord } from '../../../base/collections.js';
import { joinPath } from '../../../base/paths.js';

/** Whether each line that can run did run. */
export type Lines = Map<number, boolean>;

export interface CoverageReport {
  /** By path as the tool wrote it. */
  files: Map<string, Lines>;
  /** Folders that those paths may be relative to. */
  sources: string[];
}

type Mark = (path: string, line: number, covered: boolean) => void;

export const FORMAT_NAMES = 'lcov, Cobertura, JaCoCo, Clover, SimpleCov, coverage.py or Go';

/** Tells the formats apart by content. Undefined for anything else, and for a report without lines. */
export function parseCoverage(text: string): CoverageReport | undefined {
  const files = new Map<string, Lines>();
  const mark: Mark = (path, line, covered) => {
    if (!Number.isInteger(line) || line < 1) return;
    const lines = getOrCreate(files, path, (): Lines => new Map());
    lines.set(line, covered || lines.get(line) === true);
  };
  const start = text.trimStart();
  if (start.startsWith('mode:')) readGoProfile(text, mark);
  else if (start.startsWith('<')) readXml(text, mark);
  else if (start.startsWith('{')) readJson(text, mark);
  else readLcov(text, mark);
  const sources = [...text.matchAll(/<source>([^<]*)<\/source>/g)].map(([, path = '']) => unescapeXml(path.trim()));
  return files.size > 0 ? { files, sources } : undefined;
}

/** Whether it begins as a report does and lacks the end of one, as when its writer was stopped. */
export function isCutShort(text: string): boolean {
  const whole = text.trim();
  const lastLine = whole.slice(whole.lastIndexOf('\n') + 1);
  if (whole.startsWith('{')) return tryJson(whole) === undefined;
  if (whole.startsWith('mode:')) return !/^mode: \w+$|\.\d+ \d+ \d+$/.test(lastLine);
  if (!whole.startsWith('<'))
    return /^SF:/m.test(whole) && whole.lastIndexOf('SF:') > whole.lastIndexOf('end_of_record');
  const root = /<(coverage|report)(?:\s[^<>]*)?(?<!\/)>/.exec(whole)?.[1];
  return root !== undefined && !whole.includes(`</${root}`);
}

function readLcov(text: string, mark: Mark): void {
  let path: string | undefined;
  for (const [, file, line, hits] of text.matchAll(/^[ \t]*(?:SF:(.+)|DA:(\d+),([^,\r\n]+))/gm)) {
    path = file?.trim() ?? path;
    if (path !== undefined && line !== undefined) mark(path, Number(line), Number(hits) > 0);
  }
}

/** No block of source is this long; a damaged profile must not cost minutes. */
const LONGEST_BLOCK = 10_000;

function readGoProfile(text: string, mark: Mark): void {
  for (const [, path = '', from, to, statements, hits] of text.matchAll(
    /^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+) *$/gm,
  )) {
    const last = statements === '0' ? 0 : Math.min(Number(to), Number(from) + LONGEST_BLOCK);
    for (let line = Number(from); line <= last; line++) mark(path, line, hits !== '0');
  }
}

const XML_TAG = /<!--[^]*?-->|<(class|file|package|sourcefile|line)(\s(?:[^<>"']|"[^"]*"|'[^']*')*)>/g;

/** Cobertura, Clover and JaCoCo, whose tags and attributes do not clash. */
function readXml(text: string, mark: Mark): void {
  let folder = '';
  let path: string | undefined;
  for (const [, tag, list = ''] of text.matchAll(XML_TAG)) {
    const pairs = [...list.matchAll(/\s([\w-]+)\s*=\s*(["'])(.*?)\2/g)];
    const attributes = new Map(pairs.map(([, name, , value = '']) => [name, unescapeXml(value)]));
    const first = (...names: string[]): string | undefined => names.map((name) => attributes.get(name)).find(isDefined);
    if (tag === 'package') folder = first('name') ?? '';
    else if (tag === 'sourcefile') path = joinPath(folder, first('name') ?? '');
    else if (tag === 'file') path = first('path', 'name');
    else if (tag === 'class') path = first('filename') ?? path;
    // Clover's own totals leave out the line that declares a method.
    else if (tag === 'line' && path !== undefined && first('type') !== 'method') {
      const hits = [first('hits', 'ci', 'count'), first('truecount'), first('falsecount')];
      mark(
        path,
        Number(first('number', 'nr', 'num')),
        hits.some((each) => Number(each) > 0),
      );
    }
  }
}

const XML_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const unescapeXml = (text: string): string =>
  text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (entity, name?: string, code?: string) =>
    name === undefined ? String.fromCodePoint(Number(`0${code ?? ''}`)) : (XML_ENTITIES[name] ?? entity),
  );

const entriesOf = (value: unknown): [string, unknown][] => (isRecord(value) ? Object.entries(value) : []);
const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** coverage.py's report, and SimpleCov's `coverage.json` or its `.resultset.json`, which has a result for each suite. */
function readJson(text: string, mark: Mark): void {
  const report = tryJson(text);
  if (!isRecord(report)) return;
  for (const [path, file] of entriesOf(report.files)) {
    if (!isRecord(file)) continue;
    for (const line of itemsOf(file.executed_lines)) mark(path, Number(line), true);
    for (const line of itemsOf(file.missing_lines)) mark(path, Number(line), false);
  }
  for (const result of [report, ...Object.values(report)].filter(isRecord)) {
    for (const [path, file] of entriesOf(result.coverage)) {
      for (const [index, hits] of itemsOf(isRecord(file) ? file.lines : file).entries())
        if (typeof hits === 'number') mark(path, index + 1, hits > 0);
    }
  }
}
