/** JSON that parses back to the same value, negative zero included. Properties that are undefined are left out. */
export function exactJson(value: unknown, place: string): string {
  if (Object.is(value, -0)) return "-0";
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) {
    return JSON.stringify(value);
  }
  if (Array.isArray(value)) return `[${Array.from(value, (item, at) => exactJson(item, `${place}[${at}]`))}]`;
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (kind !== "Object") {
    throw new RangeError(
      `JSON cannot hold ${place}, which is ${typeof value === "object" ? `a ${kind}` : String(value)}.`,
    );
  }
  const members = Object.entries(value as object).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${exactJson(member, `${place}.${key}`)}`)}}`;
}
