import { generateMesh, type Polygon } from "@shoal/mesh/generate";

export interface MeshingMeasurement {
  readonly elements: number;
  readonly cpuSeconds: number;
  readonly smallestAngle: number;
}

const [EAST, NORTH] = [382_250, 6_354_265];

function disc(x: number, y: number, radius: number, points: number): Polygon {
  const angles = Array.from({ length: points }, (_, i) => (2 * Math.PI * i) / points);
  return [angles.map((angle) => [EAST + x + radius * Math.cos(angle), NORTH + y + radius * Math.sin(angle)])];
}

/** Meshes a round site in map coordinates, with an island and a region of half the size, into about so many triangles. */
export function measureMeshing(elements: number): MeshingMeasurement {
  const before = process.cpuUsage();
  const { mesh, report } = generateMesh({
    outline: [disc(0, 0, 1000, 5000)],
    holes: [{ polygon: disc(400, 0, 150, 500) }],
    regions: [{ polygon: disc(-400, 0, 200, 100), size: 1430 / Math.sqrt(elements) }],
    size: 2860 / Math.sqrt(elements),
  });
  const { user, system } = process.cpuUsage(before);
  return {
    elements: mesh.elementCount,
    cpuSeconds: (user + system) / 1e6,
    smallestAngle: report.smallestAngle.value,
  };
}
