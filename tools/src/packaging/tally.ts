/** Runs checks, says how each went, and counts them. */
export class Tally {
  passed = 0;
  failed = 0;
  skipped = 0;
  readonly failures: string[] = [];

  /** A check fails by throwing. Gives whether it passed. */
  async check(title: string, body: () => unknown): Promise<boolean> {
    const started = performance.now();
    try {
      await body();
      this.passed++;
      console.log(`ok      ${title} (${((performance.now() - started) / 1e3).toFixed(1)} s)`);
      return true;
    } catch (error) {
      this.failed++;
      this.failures.push(title);
      console.log(`FAILED  ${title}\n${String((error as Error).message).replace(/^/gm, "        ")}`);
      return false;
    }
  }

  async checkUnless(reason: string | false | undefined, title: string, body: () => unknown): Promise<void> {
    if (!reason) return void (await this.check(title, body));
    this.skipped++;
    console.log(`skipped ${title}: ${reason}`);
  }
}
