import type { Curve, Point, Table } from "@shoal/verify/internal";
import { curvesOf, tableOf } from "./exhibits.js";
import type { Peer } from "./peers.js";

/** One run of Shoal. */
export interface Entry {
  /** The scheme and the kind of mesh. The entries of a series go from coarse to fine. */
  readonly series: string;
  readonly elements: number;
  readonly error: number;
  readonly seconds: number;
}

export function quickest<Run extends Entry>(entries: readonly Run[]): Run | undefined {
  return entries.toSorted((a, b) => a.seconds - b.seconds)[0];
}

/** The entries that pass, as do all the finer ones of their series. */
export function lasting<Run extends Entry>(entries: readonly Run[], passes: (entry: Run) => boolean): Run[] {
  return entries.filter(({ series }, n) =>
    entries.slice(n).every((finer) => finer.series !== series || passes(finer)),
  );
}

/** The least time to an error, along straight lines between a series' meshes in a log-log plot. Never beyond them. */
export function secondsTo(error: number, entries: readonly Entry[]): number | undefined {
  const times = entries.flatMap((fine, n) => {
    if (!(fine.error <= error)) return [];
    const coarse = entries.slice(0, n).findLast(({ series }) => series === fine.series);
    if (!coarse || !(coarse.error > error)) return [fine.seconds];
    const share = Math.log(coarse.error / error) / Math.log(coarse.error / fine.error);
    return [fine.seconds, coarse.seconds * (fine.seconds / coarse.seconds) ** share];
  });
  return times.length > 0 ? Math.min(...times) : undefined;
}

const NOT_SIDE_BY_SIDE = "not side by side";

export interface Rules {
  /** Shoal's run to set against a peer's. */
  match(peer: Peer): Entry | undefined;
  /** Shoal's time at exactly the peer's error. */
  interpolate?(peer: Peer): number | undefined;
}

export function comparisonOf(
  title: string,
  peers: readonly Peer[],
  { match, interpolate }: Rules,
): Table | undefined {
  if (peers.length === 0) return undefined;
  const ratio = (peer: Peer, seconds?: number): number | string =>
    seconds === undefined ? "" : peer.seconds / seconds;
  return tableOf(title, peers, {
    peer: ({ solver }) => solver,
    cells: ({ cells }) => cells,
    error: ({ error }) => error,
    ...(peers[0].runup !== undefined && {
      "runup (mm)": ({ runup = "" }: { runup?: number | string }) => runup,
    }),
    seconds: ({ seconds }) => seconds,
    "Shoal's run": (peer) => {
      const entry = match(peer);
      return entry ? `${entry.series}, ${entry.elements} elements` : "none is as good";
    },
    "its error": (peer) => match(peer)?.error ?? "",
    "its seconds": (peer) => match(peer)?.seconds ?? "",
    "times faster": (peer) => ratio(peer, match(peer)?.seconds),
    ...(interpolate && { interpolated: (peer: Peer) => ratio(peer, interpolate(peer)) }),
    timed: ({ isSideBySide }) => (isSideBySide ? "side by side" : NOT_SIDE_BY_SIDE),
  });
}

export function peerCurves(peers: readonly Peer[], pointOf: (peer: Peer) => Point): Curve[] {
  const labelOf = ({ solver, isSideBySide }: Peer): string =>
    isSideBySide ? solver : `${solver} (${NOT_SIDE_BY_SIDE})`;
  const sorted = peers.toSorted((a, b) => a.cells - b.cells);
  return curvesOf(sorted, labelOf, pointOf).map((curve) => ({ ...curve, style: "outside" }));
}
