import Flatbush from "flatbush";
import type { FullPlan } from "./plan.js";
import { between, boxAround, gap, overlap, type Position, ringSegments } from "./plane.js";
import { polygonLocator } from "./polygon-locator.js";

/** A length that depends on the place. */
export type LengthField = (point: Position) => number;

/** The edge length wanted: that of the region, or less where a finer one is near. */
export function sizeField({ outline, size, regions, grading }: FullPlan): LengthField {
  if (regions.length === 0) return () => size;
  const finestLast = regions.toSorted((a, b) => b.size - a.size);
  const regionAt = polygonLocator(finestLast.map(({ polygon }) => polygon));
  const ownSize: LengthField = ([x, y]) => finestLast[regionAt(x, y)]?.size ?? size;
  const domain = boxAround(outline.flat(2), size);

  // Sizes spread from points along the regions' rings. Those within a factor of 1.1 share an index.
  const groups = new Map<number, { fine: number; points: Position[] }>();
  const sample = (a: Position, b: Position, fine: number): void => {
    if (!overlap(domain, boxAround([a, b]))) return;
    const middle = between(a, b, 0.5);
    if (gap(a, b) > fine) {
      sample(a, middle, fine);
      sample(middle, b, fine);
      return;
    }
    const key = Math.round(Math.log(fine) / Math.log(1.1));
    const group = groups.get(key) ?? { fine, points: [] };
    group.fine = Math.min(group.fine, fine);
    group.points.push(middle);
    groups.set(key, group);
  };
  for (const region of regions) {
    for (const [a, b] of region.polygon.flatMap(ringSegments)) sample(a, b, Math.min(size, region.size));
  }
  const sources = [...groups.values()].map(({ fine, points }) => {
    const index = new Flatbush(points.length, 8);
    for (const [x, y] of points) index.add(x, y);
    index.finish();
    return { fine, points, index };
  });

  return (point) => {
    let wanted = ownSize(point);
    for (const { fine, points, index } of sources) {
      if (fine >= wanted) continue;
      const [nearest] = index.neighbors(point[0], point[1], 1, (wanted - fine) / grading);
      if (nearest !== undefined) wanted = fine + grading * gap(point, points[nearest]);
    }
    return wanted;
  };
}

/** The points that part a segment into pieces of the local size, without its ends. */
export function divide(a: Position, b: Position, sizeAt: LengthField): Position[] {
  const length = gap(a, b);
  const shares = [0];
  const counts = [0];
  for (let share = 0; share < 1; ) {
    const size = sizeAt(between(a, b, share));
    const next = Math.min(1, share + size / length / 2);
    counts.push(counts[counts.length - 1] + ((next - share) * length) / size);
    shares.push(next);
    share = next;
  }
  const total = counts[counts.length - 1];
  const pieces = Math.max(1, Math.round(total));
  const points: Position[] = [];
  for (let piece = 1, i = 1; piece < pieces; piece++) {
    const count = (total * piece) / pieces;
    while (counts[i] < count) i++;
    const within = (count - counts[i - 1]) / (counts[i] - counts[i - 1]);
    points.push(between(a, b, shares[i - 1] + within * (shares[i] - shares[i - 1])));
  }
  return points;
}
