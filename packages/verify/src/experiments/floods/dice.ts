/** To four digits, so that a case stays readable. */
export const short = (value: number): number => Number(value.toPrecision(4));

/** Random choices that depend on the seed alone: a Weyl sequence through MurmurHash3's finaliser. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = mixed(seed);
  }

  between(least: number, most: number): number {
    return short(least + (most - least) * this.next());
  }

  /** Evenly in the logarithm. */
  scale(least: number, most: number): number {
    return short(least * (most / least) ** this.next());
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[Math.floor(choices.length * this.next())];
  }

  keyOf<Key extends string>(choices: Readonly<Record<Key, unknown>>): Key {
    return this.pick(Object.keys(choices) as Key[]);
  }

  private next(): number {
    this.state = (this.state + 0x9e3779b9) >>> 0;
    return mixed(this.state) / 2 ** 32;
  }
}

function mixed(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}
