import { type Layout, polygonsOf } from "./layout.js";
import { type Chain, edgeKey } from "./network.js";
import type { Hole } from "./plan.js";
import { least, type Position } from "./plane.js";
import { polygonLocator } from "./polygon-locator.js";
import { doubleArea } from "./quality.js";
import { LOOSE, type Triangulation, triangleOf } from "./triangulation.js";

const OUTER_NAME = "boundary";
const HOLE_NAME = "holes";
const MESHED = -1;
const UNSEEN = -2;

/** Drops what lies outside the outline or in a hole, and tags the edges that bound the rest. Returns the tags' names. */
export function carve(mesh: Triangulation, layout: Layout, holes: readonly Hole[]): string[] {
  const names = [...new Set([OUTER_NAME, HOLE_NAME, ...holes.map(({ name }) => name ?? HOLE_NAME)])];
  const holeTags = holes.map(({ name }) => names.indexOf(name ?? HOLE_NAME));
  const locator = (polygons: Chain[][]) =>
    polygonLocator(polygonsOf(polygons, (node) => mesh.position(node)));
  const outlineAt = locator(layout.outline);
  const shellAt = locator(layout.outline.map((rings) => rings.slice(0, 1)));
  const holeAt = locator(layout.holes);
  const labels = labelParts(mesh, ([x, y]) => {
    if (shellAt(x, y) < 0) return names.indexOf(OUTER_NAME);
    return holeTags[holeAt(x, y)] ?? (outlineAt(x, y) < 0 ? names.indexOf(HOLE_NAME) : MESHED);
  });

  // Where snapping has closed a hole or a notch, its ring runs twice along an edge, which must stay a wall.
  const thinWalls = new Map<number, number>();
  const findWalls = (chain: Chain, tag: number): void => {
    const seen = new Set<number>();
    for (let i = 1; i < chain.length; i++) {
      const key = edgeKey(chain[i - 1], chain[i]);
      if (seen.has(key)) thinWalls.set(key, tag);
      seen.add(key);
    }
  };
  for (const rings of layout.outline) {
    for (const [i, chain] of rings.entries())
      findWalls(chain, names.indexOf(i === 0 ? OUTER_NAME : HOLE_NAME));
  }
  for (const [i, rings] of layout.holes.entries()) findWalls(rings.flat(), holeTags[i]);

  mesh.twin.forEach((twin, edge) => {
    if (mesh.tag[edge] === LOOSE) return;
    const beyond = labels[triangleOf(twin)];
    const wall = thinWalls.get(edgeKey(mesh.start[edge], mesh.end(edge)));
    mesh.tag[edge] = beyond === MESHED ? (wall ?? mesh.tag[edge]) : beyond;
  });
  mesh.keepOnly((triangle) => labels[triangle] === MESHED);
  return names;
}

/** Gives each triangle the label of a point well inside the part that the lines enclose it in. */
function labelParts(mesh: Triangulation, labelAt: (point: Position) => number): Int32Array {
  const labels = new Int32Array(mesh.triangleCount).fill(UNSEEN);
  for (let seed = 0; seed < labels.length; seed++) {
    if (labels[seed] !== UNSEEN) continue;
    const part = [seed];
    labels[seed] = MESHED;
    for (const triangle of part) {
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        const beyond = triangleOf(mesh.twin[edge]);
        if (mesh.tag[edge] !== LOOSE || mesh.twin[edge] < 0 || labels[beyond] !== UNSEEN) continue;
        labels[beyond] = MESHED;
        part.push(beyond);
      }
    }
    const label = labelAt(mesh.centroid(least(part, (triangle) => -doubleArea(mesh, 3 * triangle))));
    for (const triangle of part) labels[triangle] = label;
  }
  return labels;
}
