import type { Progress, TimeOptions } from "@shoal/dg";
import { CLEAR_LINE, duration, rounded, stepCount } from "./wording.js";

const BAR_CELLS = 24;
const REDRAW_SECONDS = 0.1;
const LOG_LINES = 5;
const LONGEST_SILENCE_SECONDS = 600;

export interface ProgressDisplay {
  update(progress: Progress): void;
  close(): void;
}

export interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** A bar on a terminal, and a few plain lines in a log. `clock` is in seconds. */
export function progressDisplay(
  {
    start: startTime = 0,
    end: endTime,
    resumedFrom = startTime,
  }: Pick<TimeOptions, "start" | "end"> & { resumedFrom?: number },
  screen: Screen = process.stderr,
  clock: () => number = () => performance.now() / 1000,
): ProgressDisplay {
  const start = clock();
  // A late clock needs more digits to be seen to move.
  const digits = 4 + Math.max(0, Math.ceil(Math.log10(Math.abs(endTime) / (endTime - startTime))));
  const shareAt = (time: number): number => Math.min((time - startTime) / (endTime - startTime), 1);
  const before = shareAt(resumedFrom);
  let shown = { at: start, line: Math.floor(before * LOG_LINES) };
  return {
    update({ time, steps }: Progress): void {
      const [now, share] = [clock(), shareAt(time)];
      const line = Math.floor(share * LOG_LINES);
      const isDue = screen.isTTY
        ? now - shown.at >= REDRAW_SECONDS
        : line > shown.line || now - shown.at >= LONGEST_SILENCE_SECONDS;
      if (!isDue) return;
      shown = { at: now, line };

      const left =
        share > before ? `${duration(((now - start) * (1 - share)) / (share - before))} left` : "starting";
      const percent = String(Math.floor(100 * share)).padStart(3);
      const status = `${percent} %  ${left}  t = ${rounded(time, digits)} s  ${stepCount(steps)}`;
      if (!screen.isTTY) return void screen.write(`${status}\n`);
      const bar = "█".repeat(Math.round(share * BAR_CELLS)).padEnd(BAR_CELLS, "░");
      // A line that wraps could not be redrawn in place.
      screen.write(CLEAR_LINE + `  ${bar} ${status}`.slice(0, (screen.columns || 80) - 1));
    },
    close(): void {
      if (screen.isTTY) screen.write(CLEAR_LINE);
    },
  };
}
