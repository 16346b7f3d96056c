/** What a check has to say. Text means that it did less than run the thing as written, and why. */
export type Verdict = string | undefined;

/** Counts checks, and prints each that fails or falls short. */
export class Tally {
  passed = 0;
  failed = 0;

  constructor(private readonly print: (line: string) => void) {}

  /** `check` fails by throwing. */
  async check(place: string, what: string, check: () => Verdict | Promise<Verdict>): Promise<void> {
    try {
      const shortfall = await check();
      if (shortfall) this.print(`note ${place}: ${what}: ${shortfall}`);
      this.passed++;
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      this.print(`FAIL ${place}: ${what}\n${cause.trimEnd().replace(/^/gm, "       ")}`);
      this.failed++;
    }
  }
}
