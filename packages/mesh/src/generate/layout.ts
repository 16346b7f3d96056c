import { MeshError } from "../mesh.js";
import { type Chain, Network } from "./network.js";
import type { FullPlan } from "./plan.js";
import {
  boxAround,
  clip,
  describe,
  gap,
  nearestOnSegments,
  type Polygon,
  type Position,
  ringSegments,
} from "./plane.js";
import { divide, type LengthField } from "./size-field.js";
import { thinLine, thinRing } from "./thin.js";

/** The plan's lines as one plane graph whose edges have the local size. */
export interface Layout {
  readonly network: Network;
  readonly outline: Chain[][];
  readonly holes: Chain[][];
  readonly breakPolygons: Chain[][];
  readonly breakLines: Chain[];
  readonly boundaryPoints: number[];
  /** How many points thinning dropped. */
  readonly thinned: number;
  readonly toleranceAt: LengthField;
  /** Distances below this are round-off. */
  readonly noise: number;
}

const SNAP_SHARE = 0.25;
/** Even with no snapping asked for, what is nearer than this share of the size is one point. */
const LEAST_SNAP_SHARE = 1e-4;
/** A size larger than the site must not snap the site away. */
const SNAP_SHARE_OF_SITE = 0.05;

export function layOut(plan: FullPlan, sizeAt: LengthField): Layout {
  const box = boxAround(plan.outline.flat(2));
  const noise = 16 * Number.EPSILON * Math.max(...box.map(Math.abs));
  const widest = SNAP_SHARE_OF_SITE * Math.min(box[2] - box[0], box[3] - box[1]);
  const toleranceAt: LengthField = (point) => {
    const size = sizeAt(point);
    const asked = plan.snap ?? Math.min(SNAP_SHARE * size, widest);
    return Math.max(asked, LEAST_SNAP_SHARE * Math.min(size, widest), 16 * noise, 1e-100);
  };
  const network = new Network(toleranceAt, noise);
  let thinned = 0;
  const addPolygon = (polygon: Polygon): Chain[] =>
    polygon.map((ring) => {
      const kept = thinRing(ring, sizeAt, toleranceAt);
      thinned += ring.length + 1 - kept.length;
      return network.add(kept);
    });
  const segmentsOf = (polygons: Chain[][]) =>
    polygonsOf(polygons, (node) => network.nodes[node]).flatMap((polygon) => polygon.flatMap(ringSegments));

  // What comes first stays in place, and the rest is snapped to it.
  const outline = plan.outline.map(addPolygon);
  network.settle();
  network.fixLines();
  const holes = plan.holes.map(({ polygon }) => addPolygon(polygon));
  const walls = plan.boundaryPoints.length > 0 ? segmentsOf([...outline, ...holes]) : [];
  const boundaryPoints = plan.boundaryPoints.map((point) => {
    const foot = walls.length > 0 ? nearestOnSegments(point, walls) : point;
    if (gap(point, foot) <= sizeAt(foot)) return network.place(gap(point, foot) > noise ? foot : point);
    throw new MeshError(
      `The point ${describe(point)} is not on the boundary, whose nearest point is ${describe(foot)}. Move it there.`,
    );
  });
  const breakPolygons = plan.breakPolygons.map(addPolygon);
  const breakLines = plan.breakLines.map((line) => {
    const kept = thinLine(line, sizeAt, toleranceAt);
    thinned += line.length - kept.length;
    return network.add(kept);
  });
  network.settle();

  // Snapping the divided lines again closes the tips of thin wedges.
  const surroundings = boxAround(plan.outline.flat(2), 2 * plan.size);
  network.reroute(network.edges(), (edge) => {
    const near = clip(network.segment(edge), surroundings);
    return near ? divide(...near, sizeAt).map((point) => network.place(point)) : [];
  });
  network.settle();
  return { network, outline, holes, breakPolygons, breakLines, boundaryPoints, thinned, toleranceAt, noise };
}

export function polygonsOf(polygons: readonly Chain[][], position: (node: number) => Position): Polygon[] {
  return polygons.map((rings) =>
    rings.map((chain) => chain.slice(0, Math.max(1, chain.length - 1)).map(position)),
  );
}
