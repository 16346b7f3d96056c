const FRAME_MILLISECONDS = 1000 / 30;
/** The time between pictures, in units of the time that one takes to read. */
const REST = { paced: 1, unpaced: 4 };
const RATE_MILLISECONDS = 1000;

export const sleep = (milliseconds = 0): Promise<void> =>
  new Promise((resume) => setTimeout(resume, milliseconds));

/** Relates one stretch of a run to the wall clock. */
export class Pacer {
  /** Simulated seconds in a second, lately. */
  rate: number | undefined;
  private last: { wall: number; time: number };
  private measured: { wall: number; time: number };
  private pictureDue = 0;

  /** `pace` is the most simulated seconds in a second. */
  constructor(
    time: number,
    private readonly pace: number,
  ) {
    this.last = this.measured = { wall: performance.now(), time };
  }

  get isPictureDue(): boolean {
    return performance.now() >= this.pictureDue;
  }

  /** Waits until the wall clock has caught up. A run that is late does not hurry afterwards. */
  async reach(time: number): Promise<void> {
    const due = this.last.wall + (1000 * (time - this.last.time)) / this.pace;
    const now = performance.now();
    this.last = { wall: Math.max(due, now), time };
    if (due > now) await sleep(due - now);
  }

  async picture(time: number, read: () => Promise<void>): Promise<void> {
    const wall = performance.now();
    const elapsed = wall - this.measured.wall;
    if (elapsed > (this.rate === undefined ? RATE_MILLISECONDS / 4 : RATE_MILLISECONDS)) {
      this.rate = (1000 * (time - this.measured.time)) / elapsed;
      this.measured = { wall, time };
    }
    await read();
    const rest = (this.pace < Infinity ? REST.paced : REST.unpaced) * (performance.now() - wall);
    this.pictureDue = wall + Math.max(0.8 * FRAME_MILLISECONDS, performance.now() - wall + rest);
  }
}

/** The simulated time between chances for a picture. There are two in a frame, so that a late one waits little. */
export function frameInterval(pace: number): number {
  return (pace * FRAME_MILLISECONDS) / 2000;
}
