/** The multiples of an interval, up to the end of a run. */
export class Schedule {
  private count = 0;

  constructor(
    private readonly every: number,
    private readonly end: number,
  ) {}

  /** The next of them, or infinity after the last. */
  get next(): number {
    // 3 × 0.05 is to be 0.15, not 0.15000000000000002.
    const time = Number((this.count * this.every).toPrecision(15));
    return time <= this.end * (1 + 1e-14) ? Math.min(time, this.end) : Infinity;
  }

  /** Gives and passes those up to a time. */
  *upTo(time: number): Generator<number> {
    for (; this.next <= time; this.count++) yield this.next;
  }

  /** Passes those up to a time, however many they are. */
  skipTo(time: number): void {
    this.count = Math.max(this.count, Math.floor(time / this.every) - 1);
    while (this.next <= time) this.count++;
  }
}
