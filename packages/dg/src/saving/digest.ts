/**
 * Stands for a list of numbers: their count, their size, and a sum with weights that look random. Unlike a hash, it
 * forgives the last digit, which another machine's sin or exp may round differently.
 */
export type Digest = readonly [count: number, size: number, sum: number];

export class Digester {
  private count = 0;
  private size = 0;
  private sum = 0;

  add(value: number): void {
    const mixed = Math.imul(++this.count, 0x9e3779b1);
    const weight = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) / 2 ** 31;
    this.size += value * value;
    this.sum += weight * value;
  }

  get digest(): Digest {
    return [this.count, Math.sqrt(this.size), this.sum];
  }
}

export function digestOf(...lists: Iterable<number>[]): Digest {
  const digester = new Digester();
  for (const list of lists) for (const value of list) digester.add(value);
  return digester.digest;
}

export function agree([count, size, sum]: readonly number[], other: readonly number[]): boolean {
  const tolerance = 1e-13 * Math.max(size, other[1]);
  return (
    count === other[0] &&
    Math.abs(sum - other[2]) <= tolerance &&
    Math.abs(size - other[1]) <= 1e3 * tolerance
  );
}
