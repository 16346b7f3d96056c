import type { Driver } from "../stepping/driver.js";
import type { Span } from "../stepping/series.js";

/** The start of a run, and the multiples of an interval from there to its end. */
export class Schedule {
  private count: number;

  constructor(
    private readonly every: number,
    private readonly span: Span,
  ) {
    this.count = Math.floor(Number((span.start / every).toPrecision(14)));
  }

  /** The next of them, or infinity after the last. */
  get next(): number {
    return this.timeOf(this.count);
  }

  upcoming(most: number): number[] {
    return Array.from({ length: most }, (_, n) => this.timeOf(this.count + n)).filter(Number.isFinite);
  }

  /** Gives the next, and passes it. */
  pass(): number {
    return this.timeOf(this.count++);
  }

  private timeOf(count: number): number {
    const { start, end } = this.span;
    // 3 × 0.05 is to be 0.15, not 0.15000000000000002.
    const time = Number((count * this.every).toPrecision(15));
    return time <= end + 1e-14 * Math.abs(end) ? Math.min(Math.max(time, start), end) : Infinity;
  }

  /** Passes those that the run has reached, however many they are. */
  skipReached(driver: Driver): void {
    this.count = Math.max(this.count, Math.floor(driver.time / this.every) - 2);
    while (driver.hasReached(this.next)) this.count++;
  }
}
