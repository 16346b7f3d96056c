/** Refuses a misspelt option, which would otherwise leave its default in force unseen. */
export function checkOptions(taker: string, options: object, known: readonly string[]): void {
  const names = known.join(", ");
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw new TypeError(`${taker} takes its options as an object: { ${names} }.`);
  const stray = Object.keys(options).find((name) => !known.includes(name));
  if (stray !== undefined) throw new TypeError(`${taker} has no option "${stray}". It takes { ${names} }.`);
}
