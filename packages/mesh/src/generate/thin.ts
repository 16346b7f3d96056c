import { gap, gapToSegment, least, type Position, turn } from "./plane.js";
import type { LengthField } from "./size-field.js";

/** Sides shorter than this share of the local size are worth removing. */
const SHORT = 0.6;
/** The share of the tolerance that thinning uses where it leaves no short side. */
const CLOSE = 0.2;

/**
 * Drops points of a line that is digitised more densely than the mesh, staying within the tolerance of every one.
 * The ends stay, and so does a point between two sides of about the local size or more.
 */
export function thinLine(
  line: readonly Position[],
  sizeAt: LengthField,
  toleranceAt: LengthField,
): Position[] {
  const sizes = line.map(sizeAt);
  const tolerances = line.map(toleranceAt);
  const isShort = (i: number, j: number): boolean =>
    gap(line[i], line[j]) < SHORT * Math.min(sizes[i], sizes[j]);
  const farthest = (from: number, to: number): { at: number; share: number } => {
    let [at, share] = [from, 0];
    for (let i = from + 1; i < to; i++) {
      const deviation = gapToSegment(line[i], line[from], line[to]) / tolerances[i];
      if (deviation > share) [at, share] = [i, deviation];
    }
    return { at, share };
  };

  // Douglas and Peucker's method, between the points that stay.
  const last = line.length - 1;
  let kept = [...line.keys()].filter(
    (i) => i === 0 || i === last || !(isShort(i - 1, i) || isShort(i, i + 1)),
  );
  const spans = kept.slice(1).map((to, i) => [kept[i], to]);
  for (const [from, to] of spans) {
    const { at, share } = farthest(from, to);
    if (share <= CLOSE) continue;
    kept.push(at);
    spans.push([from, at], [at, to]);
  }
  kept.sort((a, b) => a - b);

  // Then the ends of short sides go, the least telling first.
  for (const allowed of [0.3, 0.45, 0.6, 0.8, 1, 1]) {
    const remaining = [0];
    for (let i = 1; i < kept.length - 1; i++) {
      const [before, point, after] = [remaining[remaining.length - 1], kept[i], kept[i + 1]];
      const goes =
        (isShort(before, point) || isShort(point, after)) && farthest(before, after).share <= allowed;
      if (!goes) remaining.push(point);
    }
    kept = [...remaining, last];
  }
  return kept.map((i) => line[i]);
}

/** As `thinLine`, ending where it starts. A ring that would lose its area keeps its widest triangle. */
export function thinRing(
  ring: readonly Position[],
  sizeAt: LengthField,
  toleranceAt: LengthField,
): Position[] {
  // The point farthest from any other is a true corner, which the first need not be.
  const corner = least(ring, (point) => -gap(point, ring[0]));
  const start = ring.indexOf(corner);
  const closed = [...ring.slice(start), ...ring.slice(0, start), corner];
  const thinned = thinLine(closed, sizeAt, toleranceAt);
  if (thinned.length > 3) return thinned;
  const opposite = least(ring, (point) => -gap(point, corner));
  const apex = least(ring, (point) => -Math.abs(turn(corner, opposite, point)));
  return closed.filter((point) => point === corner || point === opposite || point === apex);
}
