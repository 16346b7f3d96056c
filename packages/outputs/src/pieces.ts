import type { ElementRange, Sites } from "@shoal/dg";
import type { Run } from "./run.js";

/** Columns of equal length, by name and in order. */
export type Columns = Readonly<Record<string, Float64Array>>;

/** A few megabytes, and enough to be worth a round of messages among ranks. */
const PIECE_SIZE = 2 ** 16;

export const pieceSizeOf = ({ pieceSize = PIECE_SIZE }: Run): number => pieceSize;

/** Ranges that cover `total` items of `points` points each. */
export function* rangesOf(run: Run, total: number, points = 1): Generator<ElementRange> {
  const most = Math.max(1, Math.floor(pieceSizeOf(run) / points));
  for (let first = 0; first < total; first += most) yield { first, count: Math.min(most, total - first) };
}

/** The flow at the nodes. */
export async function* statePieces(run: Run): AsyncGenerator<Columns> {
  const { elements, nodes } = run.simulation.describe();
  for (const range of rangesOf(run, elements, nodes / elements)) yield run.simulation.state(range);
}

export function* sitePieces(run: Run, { x, y }: { x: Float64Array; y?: Float64Array }): Generator<Sites> {
  for (const { first, count } of rangesOf(run, x.length))
    yield run.simulation.sitesAt(x.subarray(first, first + count), y?.subarray(first, first + count));
}

/** Joins what is read from each piece. It is for what stays small however large the mesh, and for one dimension. */
export async function gathered<Piece, Read extends Columns>(
  pieces: Iterable<Piece> | AsyncIterable<Piece>,
  read: (piece: Piece) => Read | Promise<Read>,
): Promise<Read> {
  const parts: Read[] = [];
  for await (const piece of pieces) parts.push(await read(piece));
  if (parts.length === 1) return parts[0];
  const columns = Object.keys(parts[0]).map((name) => {
    const whole = new Float64Array(parts.reduce((length, part) => length + part[name].length, 0));
    let at = 0;
    for (const { [name]: values } of parts) {
      whole.set(values, at);
      at += values.length;
    }
    return [name, whole];
  });
  return Object.fromEntries(columns);
}
