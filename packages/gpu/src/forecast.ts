const firstGuess = 32;
const remembered = 4;

/**
 * How many rounds of a repetition to submit at first. Too many leave idle dispatches, and too few cost another
 * read-back, which is dearer. So it is a little more than the longest of the last few repetitions took.
 */
export class Forecast {
  private readonly recent: number[] = [];

  get rounds(): number {
    return this.recent.length === 0 ? firstGuess : Math.ceil(1.125 * Math.max(...this.recent)) + 2;
  }

  record(rounds: number): void {
    if (this.recent.push(rounds) > remembered) this.recent.shift();
  }
}
