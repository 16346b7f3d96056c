export function checkWholeNumber(what: string, value: number, least: number): void {
  if (!(Number.isInteger(value) && value >= least)) {
    throw new RangeError(`The ${what} must be a whole number of at least ${least}, not ${value}.`);
  }
}
