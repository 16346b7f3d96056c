import Flatbush from "flatbush";
import { orient2d } from "robust-predicates";

/** x and y. */
export type Position = readonly [number, number];
/** The points around an edge, closed or not, and either way round. */
export type Ring = readonly Position[];
/** The outer ring, then its holes. */
export type Polygon = readonly Ring[];
export type Segment = readonly [Position, Position];
export type Box = readonly [minX: number, minY: number, maxX: number, maxY: number];

/** Positive if c lies to the left of the line from a to b. The sign is exact. */
export function turn(a: Position, b: Position, c: Position): number {
  return -orient2d(a[0], a[1], b[0], b[1], c[0], c[1]);
}

export function gap(a: Position, b: Position): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

export function between(a: Position, b: Position, share: number): Position {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

export function nearestOnSegment(point: Position, a: Position, b: Position): Position {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
  return share >= 1 ? b : share > 0 ? between(a, b, share) : a;
}

export function gapToSegment(point: Position, a: Position, b: Position): number {
  return gap(point, nearestOnSegment(point, a, b));
}

/** Where each segment passes through the inside of the other, if they do. */
export function crossing([a, b]: Segment, [c, d]: Segment): Position | undefined {
  const [fromA, fromB] = [turn(c, d, a), turn(c, d, b)];
  if (fromA * fromB >= 0 || turn(a, b, c) * turn(a, b, d) >= 0) return undefined;
  return between(a, b, fromA / (fromA - fromB));
}

export function ringSegments(ring: Ring): Segment[] {
  return ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);
}

export function lineSegments(line: readonly Position[]): Segment[] {
  return ringSegments(line).slice(0, -1);
}

export function totalLength(segments: readonly Segment[]): number {
  return segments.reduce((sum, [a, b]) => sum + gap(a, b), 0);
}

/** Positive for an anticlockwise ring. */
export function signedArea(ring: Ring): number {
  return ringSegments(ring).reduce((sum, [a, b]) => sum + turn(ring[0], a, b), 0) / 2;
}

export function polygonArea(polygon: Polygon): number {
  return polygon.reduce((sum, ring, i) => sum + (i === 0 ? 1 : -1) * Math.abs(signedArea(ring)), 0);
}

export function boxAround(points: readonly Position[], margin = 0): Box {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return [minX - margin, minY - margin, maxX + margin, maxY + margin];
}

export function overlap(a: Box, b: Box): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

/** The part of a segment within a box. */
export function clip([a, b]: Segment, box: Box): Segment | undefined {
  if (!overlap(box, boxAround([a, b]))) return undefined;
  let [from, to] = [0, 1];
  for (const axis of [0, 1].filter((i) => a[i] !== b[i])) {
    const shares = [box[axis], box[axis + 2]].map((side) => (side - a[axis]) / (b[axis] - a[axis]));
    from = Math.max(from, Math.min(...shares));
    to = Math.min(to, Math.max(...shares));
  }
  return from < to ? [between(a, b, from), to < 1 ? between(a, b, to) : b] : undefined;
}

/** Finds the numbers of the shapes whose bounding boxes meet a box. */
export function boxSearch(shapes: readonly (readonly Position[])[]): (box: Box) => number[] {
  if (shapes.length === 0) return () => [];
  const index = new Flatbush(shapes.length);
  for (const shape of shapes) index.add(...boxAround(shape));
  index.finish();
  return (box) => index.search(box[0], box[1], box[2], box[3]);
}

/** The nearest point of the segments; there must be at least one. */
export function nearestOnSegments(point: Position, segments: readonly Segment[]): Position {
  return least(
    segments.map(([a, b]) => nearestOnSegment(point, a, b)),
    (foot) => gap(point, foot),
  );
}

export function least<Item>(items: readonly Item[], cost: (item: Item) => number): Item {
  let [best, lowest] = [items[0], Infinity];
  for (const item of items) {
    const value = cost(item);
    if (value < lowest) [best, lowest] = [item, value];
  }
  return best;
}

export function describe([x, y]: Position): string {
  return `(${Number(x.toPrecision(10))}, ${Number(y.toPrecision(10))})`;
}
