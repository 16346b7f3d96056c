/**
 * Shewchuk's summation (1997), which loses no digit until the end. Its value does not depend on the order of the
 * terms, and so not on how they are shared among ranks.
 */
export class ExactSum {
  /** Rising in size, with no bit in common. Their sum is that of the finite terms. */
  private readonly partials: number[] = [];
  private notFinite = 0;

  add(term: number): void {
    if (term === 0) return;
    if (!Number.isFinite(term)) {
      this.notFinite += term;
      return;
    }
    const { partials } = this;
    let carried = term;
    let kept = 0;
    for (let n = 0; n < partials.length; n++) {
      const sum = carried + partials[n];
      const share = sum - carried;
      const lost = carried - (sum - share) + (partials[n] - share);
      if (lost !== 0) partials[kept++] = lost;
      carried = sum;
    }
    partials[kept] = carried;
    if (partials.length > kept + 1) partials.length = kept + 1;
  }

  /** A few numbers with the same sum. */
  get terms(): number[] {
    return [...this.partials, this.notFinite];
  }

  /** Rounded to nearest. */
  get value(): number {
    const { partials } = this;
    let [sum, lost, n] = [0, 0, partials.length];
    while (n > 0 && lost === 0) {
      const before = sum;
      sum += partials[--n];
      lost = partials[n] - (sum - before);
    }
    // What looks like a tie is decided by the partials below it.
    const isPastTie =
      n > 0 && Math.sign(lost) === Math.sign(partials[n - 1]) && sum + 2 * lost - sum === 2 * lost;
    return (isPastTie ? sum + 2 * lost : sum) + this.notFinite;
  }
}

export function exactSum(terms: ArrayLike<number>): ExactSum {
  const sum = new ExactSum();
  for (let n = 0; n < terms.length; n++) sum.add(terms[n]);
  return sum;
}
