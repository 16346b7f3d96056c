import type { Edge } from "./network.js";
import { boxAround, type Position } from "./plane.js";
import { BREAK, LOOSE, next, previous, Triangulation, triangleOf } from "./triangulation.js";

/** The constrained Delaunay triangulation of a plane graph, inside a box. Vertices have the nodes' numbers. */
export function triangulate(nodes: readonly Position[], edges: readonly Edge[]): Triangulation {
  const mesh = new Triangulation();
  for (const node of nodes) mesh.addVertex(node);
  addFrame(mesh, nodes);
  // Coarse to fine along the lines: walks stay short, and so do the runs of flips.
  let triangle = 0;
  const coarsest = 2 ** Math.ceil(Math.log2(nodes.length));
  for (let stride = coarsest; stride >= 1; stride /= 2) {
    for (let vertex = stride - 1; vertex < nodes.length; vertex += 2 * stride) {
      mesh.insert(vertex, walkTo(mesh, nodes[vertex], triangle));
      triangle = triangleOf(mesh.leaving[vertex]);
    }
  }
  for (const [a, b] of edges) recover(mesh, a, b);
  mesh.restoreDelaunay([...mesh.start.keys()]);
  return mesh;
}

function addFrame(mesh: Triangulation, nodes: readonly Position[]): void {
  const [left, bottom, right, top] = boxAround(nodes);
  const [minX, minY, maxX, maxY] = boxAround(nodes, Math.max(right - left, top - bottom));
  const a = mesh.addVertex([minX, minY]);
  const b = mesh.addVertex([maxX, minY]);
  const c = mesh.addVertex([maxX, maxY]);
  const d = mesh.addVertex([minX, maxY]);
  mesh.addTriangle();
  mesh.addTriangle();
  for (const [edge, vertex] of [a, b, c, c, d, a].entries())
    mesh.set(edge, vertex, edge === 5 ? 2 : -1, LOOSE);
}

/** This walk cannot cycle in a Delaunay triangulation. */
function walkTo(mesh: Triangulation, [x, y]: Position, from: number): number {
  for (let triangle = from; ; ) {
    const exit = [3 * triangle, 3 * triangle + 1, 3 * triangle + 2].find(
      (edge) => mesh.side(mesh.start[edge], mesh.end(edge), x, y) < 0,
    );
    if (exit === undefined) return triangle;
    triangle = triangleOf(mesh.twin[exit]);
  }
}

/** Flips the edges that cross from a to b out of the way (Sloan 1993), and tags the edge that results. */
function recover(mesh: Triangulation, a: number, b: number): void {
  const side = (from: number, to: number, vertex: number): number =>
    Math.sign(mesh.side(from, to, mesh.x[vertex], mesh.y[vertex]));
  const edgeFrom = (from: number, to: number): number =>
    mesh.star(from).find((edge) => mesh.end(edge) === to) ?? -1;
  const crossed: Edge[] = [];
  const first = mesh
    .star(a)
    .find((edge) => side(a, b, mesh.end(edge)) < 0 && side(a, b, mesh.apex(edge)) > 0);
  for (let edge = first === undefined ? -1 : next(first); edge >= 0; ) {
    crossed.push([mesh.start[edge], mesh.end(edge)]);
    const beyond = mesh.twin[edge];
    const turn = side(a, b, mesh.apex(beyond));
    edge = turn === 0 ? -1 : turn > 0 ? next(beyond) : previous(beyond);
  }
  for (const [from, to] of crossed) {
    const edge = edgeFrom(from, to);
    const [p, q] = [mesh.apex(edge), mesh.apex(mesh.twin[edge])];
    if (side(p, q, from) * side(p, q, to) >= 0) {
      crossed.push([from, to]);
      continue;
    }
    mesh.flip(edge);
    if (side(a, b, p) * side(a, b, q) < 0) crossed.push([p, q]);
  }
  const edge = edgeFrom(a, b);
  if (edge < 0)
    throw new Error(`Snapping left a vertex on the edge from ${mesh.position(a)} to ${mesh.position(b)}.`);
  mesh.set(edge, a, mesh.twin[edge], BREAK);
}
