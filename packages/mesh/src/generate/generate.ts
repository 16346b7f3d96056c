import { MeshError, type TriangleMesh } from "../mesh.js";
import { assemble } from "./assemble.js";
import { carve } from "./carve.js";
import { triangulate } from "./constrain.js";
import { type Layout, layOut, polygonsOf } from "./layout.js";
import { checkedPlan, type MeshPlan } from "./plan.js";
import { describe, gapToSegment, type Polygon, type Position } from "./plane.js";
import { advanceFront, refinePoorTriangles, type Work } from "./refine.js";
import { type MeshReport, reportOn } from "./report.js";
import { sizeField } from "./size-field.js";
import { polish, relax } from "./smooth.js";

/** The plan's shapes as the mesh's edges follow them, in the order given. */
export interface SnappedShapes {
  readonly outline: Polygon[];
  readonly holes: Polygon[];
  readonly breakPolygons: Polygon[];
  readonly breakLines: Position[][];
  readonly boundaryPoints: Position[];
}

/** A mesh, with what became of the plan. */
export interface GeneratedMesh {
  readonly mesh: TriangleMesh;
  readonly snapped: SnappedShapes;
  readonly report: MeshReport;
}

const SMOOTHING_SWEEPS = 3;
/** Moving vertices mends most poor triangles without making smaller ones, so the first refinements alternate with it. */
const POLISHED_REFINEMENTS = 8;

/** Near-equilateral triangles of the size asked, whose edges follow the plan's lines. */
export function generateMesh(input: MeshPlan): GeneratedMesh {
  const plan = checkedPlan(input);
  const sizeAt = sizeField(plan);
  const layout = layOut(plan, sizeAt);
  const { nodes } = layout.network;
  const nothingLeft = (): MeshError =>
    new MeshError(
      `Nothing is left to mesh of the outline at ${describe(plan.outline[0][0][0])}: it has no area, holes cover it, or it is narrower than the snapping distance. Check the shapes, or use a smaller size.`,
    );
  if (nodes.length < 3) throw nothingLeft();
  const mesh = triangulate(nodes, layout.network.edges());
  const names = carve(mesh, layout, plan.holes);
  if (mesh.triangleCount === 0) throw nothingLeft();

  const slides = slidingNodes(layout);
  const work: Work = {
    mesh,
    sizeAt,
    toleranceAt: layout.toleranceAt,
    maxElements: plan.maxElements,
    sizes: mesh.x.map((_, vertex) => sizeAt(mesh.position(vertex))),
    freedom: mesh.x.map((_, vertex) => (slides[vertex] ? "slides" : "fixed")),
  };
  advanceFront(work);
  for (let sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) relax(work);
  for (let sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) polish(work);
  for (let round = 0; refinePoorTriangles(work).length > 0; round++) {
    if (round < POLISHED_REFINEMENTS) polish(work);
  }
  for (let sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) polish(work);

  const position = (node: number): Position => mesh.position(node);
  const snapped: SnappedShapes = {
    outline: polygonsOf(layout.outline, position),
    holes: polygonsOf(layout.holes, position),
    breakPolygons: polygonsOf(layout.breakPolygons, position),
    breakLines: layout.breakLines.map((chain) => chain.map(position)),
    boundaryPoints: layout.boundaryPoints.map(position),
  };
  const report = reportOn(
    mesh,
    layout,
    [...plan.outline, ...plan.holes.map(({ polygon }) => polygon), ...plan.breakPolygons],
    [...snapped.outline, ...snapped.holes, ...snapped.breakPolygons],
  );
  return { mesh: assemble(mesh, names), snapped, report };
}

/** For each node, whether it is in the middle of a straight run, along which it can move without changing a shape. */
function slidingNodes({ network, boundaryPoints, noise }: Layout): boolean[] {
  const { nodes, chains } = network;
  const neighbours = nodes.map((): Position[] => []);
  for (const [a, b] of network.edges()) {
    neighbours[a].push(nodes[b]);
    neighbours[b].push(nodes[a]);
  }
  const slides = neighbours.map(
    (ends, i) => ends.length === 2 && gapToSegment(nodes[i], ends[0], ends[1]) <= noise,
  );
  for (const node of boundaryPoints) slides[node] = false;
  for (const chain of chains) {
    for (const [i, node] of chain.entries()) {
      if (i === 0 || i === chain.length - 1 || chain[i - 1] === chain[i + 1]) slides[node] = false;
    }
  }
  return slides;
}
