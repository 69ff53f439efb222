import { compareVersions, numbersOf } from './versions.js';

export type RuntimeId = 'node' | 'python' | 'go' | 'rust' | 'dotnet' | 'ruby' | 'php';

export interface Runtime {
  title: string;
  /** How many numbers name a release line: Node.js 22, Python 3.13. */
  precision: number;
  /** The last day of security fixes of each line, oldest first. A line that has no date yet is absent. */
  ends: readonly [line: string, date: string][];
}

const runtime = (title: string, precision: number, ends: string): Runtime => ({
  title,
  precision,
  ends: [...ends.matchAll(/(\S+)=(\S+)/g)].map(([, line = '', date = '']) => [line, date]),
});

/** As endoflife.date listed them on 2026-08-22. */
export const RUNTIMES: Record<RuntimeId, Runtime> = {
  node: runtime(
    'Node.js',
    1,
    `12=2022-04-30 13=2020-06-01 14=2023-04-30 15=2021-06-01 16=2023-09-11 17=2022-06-01 18=2025-04-30 19=2023-06-01
     20=2026-04-30 21=2024-06-01 22=2027-04-30 23=2025-06-01 24=2028-04-30 25=2026-06-01 26=2029-04-30`,
  ),
  python: runtime(
    'Python',
    2,
    `3.6=2021-12-23 3.7=2023-06-27 3.8=2024-10-07 3.9=2025-10-31 3.10=2026-10-31 3.11=2027-10-31 3.12=2028-10-31
     3.13=2029-10-31 3.14=2030-10-31`,
  ),
  go: runtime(
    'Go',
    2,
    '1.20=2024-02-06 1.21=2024-08-13 1.22=2025-02-11 1.23=2025-08-12 1.24=2026-02-10 1.25=2026-08-19',
  ),
  rust: runtime('Rust', 2, ''),
  dotnet: runtime(
    '.NET',
    1,
    '3=2022-12-13 5=2022-05-10 6=2024-11-12 7=2024-05-14 8=2026-11-10 9=2026-11-10 10=2028-11-14',
  ),
  ruby: runtime(
    'Ruby',
    2,
    '2.7=2023-03-31 3.0=2024-04-23 3.1=2025-03-26 3.2=2026-03-31 3.3=2027-03-31 3.4=2028-03-31 4.0=2029-03-31',
  ),
  php: runtime(
    'PHP',
    2,
    '7.4=2022-11-28 8.0=2023-11-26 8.1=2025-12-31 8.2=2026-12-31 8.3=2027-12-31 8.4=2028-12-31 8.5=2029-12-31',
  ),
};

/** `22` for Node.js `v22.11.0`. Undefined if the version does not name one line, as Python `3` does not. */
export function releaseLineOf(id: RuntimeId, version: string): string | undefined {
  const numbers = numbersOf(version);
  const { precision } = RUNTIMES[id];
  return numbers.length < precision ? undefined : numbers.slice(0, precision).join('.');
}

/** `exact` is false for a line older than the table, which ended some time before `date`. */
export function endOfLife(id: RuntimeId, line: string): { date: string; exact: boolean } | undefined {
  const { ends } = RUNTIMES[id];
  const listed = ends.find(([candidate]) => candidate === line);
  if (listed) return { date: listed[1], exact: true };
  return ends[0] && compareVersions(line, ends[0][0]) < 0 ? { date: ends[0][1], exact: false } : undefined;
}
