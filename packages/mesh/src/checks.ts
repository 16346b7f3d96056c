import { MeshError } from "./mesh.js";

/** Refuses a misspelt key, which would otherwise leave its default in force unseen. */
export function checkKeys(taker: string, input: object, known: readonly string[]): void {
  const isRecord = typeof input === "object" && input !== null && !("length" in input);
  const stray = isRecord ? Object.keys(input).find((key) => !known.includes(key)) : undefined;
  if (isRecord && stray === undefined) return;
  const fault = isRecord ? `has no key "${stray}"` : "needs an object";
  throw new MeshError(`${taker} ${fault}. It takes { ${known.join(", ")} }.`);
}

export function checkPair(what: string, pair: readonly number[]): void {
  if (pair?.length !== 2)
    throw new MeshError(`${what} is ${JSON.stringify(pair)}. Give a list of two numbers.`);
}

export function checkRange(what: string, range: readonly [number, number]): void {
  checkPair(what, range);
  const [from, to] = range;
  if (!(range.every(Number.isFinite) && Number.isFinite(to - from) && from < to)) {
    throw new MeshError(`${what} runs from ${from} to ${to}. Give two finite numbers, the smaller first.`);
  }
}

export function checkFlatList(what: string, list: ArrayLike<number>, layout: string): void {
  if (list?.length === undefined || typeof list[0] === "object")
    throw new MeshError(`Give ${what} as one flat list of numbers: [${layout}, …].`);
}

/** The two kinds of mesh have arrays of the same names, so one could pass for the other. */
export function checkDimension(mesh: { readonly dimension: number }, dimension: 1 | 2, other: string): void {
  if (mesh?.dimension === dimension) return;
  const [wanted, opposite] = dimension === 1 ? ["intervals", "triangles"] : ["triangles", "intervals"];
  throw new MeshError(`This needs a mesh of ${wanted}. For ${opposite}, use ${other}.`);
}
