/** Quotes text, so that "2" is not mistaken for 2. */
export const shown = (value: unknown): string => (typeof value === "string" ? `"${value}"` : `${value}`);

export function checkWholeNumber(what: string, value: number, least: number): void {
  if (!(Number.isInteger(value) && value >= least)) {
    throw new RangeError(`The ${what} must be a whole number of at least ${least}, not ${shown(value)}.`);
  }
}
