/** A list of numbers that grows with what a file really holds, outside the JavaScript heap. */
export class Column {
  length = 0;
  private store = new Float64Array(8);

  push(value: number): void {
    if (this.length === this.store.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.store);
      this.store = larger;
    }
    this.store[this.length++] = value;
  }

  at(index: number): number {
    return this.store[index];
  }

  values(): Float64Array {
    return this.store.subarray(0, this.length);
  }
}
