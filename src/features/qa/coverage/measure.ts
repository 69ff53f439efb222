import { compareText } from '../../../base/collections.js';
import type { IsChanged } from './changed-lines.js';
import type { Lines } from './formats.js';

export interface Share {
  covered: number;
  total: number;
  /** Rounded down to one decimal, so that a share below a floor never reads as the floor. 100 for no lines. */
  percent: number;
}

export interface FileCoverage {
  path: string;
  lines: Share;
  changed?: Share;
  /** The changed lines that no test ran. */
  missed?: number[];
}

export interface Coverage {
  lines: Share;
  /** Only with a base. */
  changed?: Share;
  /** Those with missed changes first, then the least covered. */
  files: FileCoverage[];
}

const share = (covered: number, total: number): Share => ({
  covered,
  total,
  percent: total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10,
});

const shareOf = (lines: readonly [number, boolean][]): Share =>
  share(lines.filter(([, ran]) => ran).length, lines.length);

const sum = (shares: readonly Share[]): Share =>
  shares.reduce((all, each) => share(all.covered + each.covered, all.total + each.total), share(0, 0));

export function measure(byFile: ReadonlyMap<string, Lines>, isChanged?: IsChanged): Coverage {
  const files = [...byFile].map(([path, lines]): FileCoverage => {
    const all = [...lines].sort(([a], [b]) => a - b);
    const changed = isChanged && all.filter(([line]) => isChanged(path, line));
    const missed = changed?.flatMap(([line, ran]) => (ran ? [] : line));
    return { path, lines: shareOf(all), changed: changed && shareOf(changed), missed };
  });
  files.sort(
    (a, b) =>
      (b.missed?.length ?? 0) - (a.missed?.length ?? 0) ||
      a.lines.percent - b.lines.percent ||
      compareText(a.path, b.path),
  );
  return {
    lines: sum(files.map(({ lines }) => lines)),
    changed: isChanged && sum(files.flatMap(({ changed }) => changed ?? [])),
    files,
  };
}
