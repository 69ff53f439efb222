const WIDTH = 24;
const ERASE_LINE = '\r\u001b[2K';

export interface ProgressBar {
  update: (done: number, total: number) => void;
  /** Call it before printing anything else; the next update draws it again. */
  clear: () => void;
}

/** A bar with the time left, on one line of standard error. Without a terminal it draws nothing. */
export function createProgressBar(
  stream: { isTTY?: boolean; write(text: string): unknown } = process.stderr,
  now = Date.now,
): ProgressBar {
  let start: { time: number; done: number } | undefined;
  const draw = (text: string): void => {
    if (stream.isTTY) stream.write(`${ERASE_LINE}${text}`);
  };
  return {
    update(done, total) {
      start ??= { time: now(), done };
      const filled = total === 0 ? WIDTH : Math.floor((WIDTH * done) / total);
      const secondsLeft = (((now() - start.time) / (done - start.done)) * (total - done)) / 1000;
      const eta = done > start.done && done < total ? `, ETA ${duration(secondsLeft)}` : '';
      draw(`${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total} repositories${eta}`);
    },
    clear() {
      if (start) draw('');
    },
  };
}

const duration = (seconds: number): string =>
  seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
