import { generateMesh, type Polygon } from "@shoal/mesh/generate";
import { COST_HEADER, costCells, cpuTimed } from "./mesh-cost.js";

const [EAST, NORTH] = [382_250, 6_354_265];

function disc(x: number, y: number, radius: number, points: number): Polygon {
  const angles = Array.from({ length: points }, (_, i) => (2 * Math.PI * i) / points);
  return [angles.map((angle) => [EAST + x + radius * Math.cos(angle), NORTH + y + radius * Math.sin(angle)])];
}

/** Meshes a round site in map coordinates, with an island and a region of half the size, into about so many triangles. */
export function meshingRows(sizes: readonly number[] = [1e5, 1e6]): string[][] {
  const rows = sizes.map((elements) => {
    const [{ mesh, report }, seconds] = cpuTimed(() =>
      generateMesh({
        outline: [disc(0, 0, 1000, 5000)],
        holes: [{ polygon: disc(400, 0, 150, 500) }],
        regions: [{ polygon: disc(-400, 0, 200, 100), size: 1430 / Math.sqrt(elements) }],
        size: 2860 / Math.sqrt(elements),
      }),
    );
    return [...costCells(mesh.elementCount, seconds), report.smallestAngle.value.toFixed(1)];
  });
  return [[...COST_HEADER, "smallest angle"], ...rows];
}
