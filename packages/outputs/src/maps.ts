import type { Maps } from "@shoal/dg";
import { type Crs, type PointMap, parseCrs } from "@shoal/io";
import { type Grid, writeFloodOutline, writeGeoTiff } from "@shoal/io/results";
import { putWhole } from "./folder.js";
import { mapGrid } from "./map-grid.js";
import { FILES, MAP_FILES, sidecarOf } from "./names.js";
import { nodeTable } from "./node-table.js";
import { type Run, titleOf } from "./run.js";
import { equispacedSites } from "./snapshot-layout.js";

type MapName = keyof Maps;

const BANDS: Readonly<Record<MapName, { description: string; unit: string }>> = {
  depth: { description: "Greatest depth", unit: "m" },
  level: { description: "Highest water level", unit: "m" },
  speed: { description: "Greatest speed", unit: "m/s" },
  depthSpeed: { description: "Greatest depth times speed", unit: "m2/s" },
  arrival: { description: "Arrival time", unit: "s" },
  duration: { description: "Time under water", unit: "s" },
};
const NAMES = Object.keys(BANDS) as MapName[];

/** Row by row from the south. */
async function sampleMaps({ simulation }: Run, grid: Grid): Promise<Record<MapName, Float32Array>> {
  const { columns, rows, x0, y0, dx, dy } = grid;
  const read = await simulation.maps();
  const maps = NAMES.map((name) => [name, new Float32Array(columns * rows)] as const);
  const x = Float64Array.from({ length: columns }, (_, column) => x0 + column * dx);
  for (let row = 0; row < rows; row++) {
    const values = read(simulation.sitesAt(x, new Float64Array(columns).fill(y0 + row * dy)));
    for (const [name, map] of maps) map.set(values[name], row * columns);
  }
  return Object.fromEntries(maps) as Record<MapName, Float32Array>;
}

/** The GeoTIFFs and the flood's outline. */
export async function writeMaps(run: Run, wetDepth: number): Promise<void> {
  const { loaded, folder } = run;
  const [grid, title, { crs }] = [mapGrid(run), titleOf(loaded), loaded];
  const maps = await sampleMaps(run, grid);
  for (const name of NAMES) {
    const row = (n: number): Float32Array => maps[name].subarray(n * grid.columns, (n + 1) * grid.columns);
    let sidecar: string | undefined;
    await folder.put(MAP_FILES[name], async (sink) => {
      ({ sidecar } = await writeGeoTiff(sink, { grid, row, title, crs, ...BANDS[name] }));
    });
    if (sidecar) await putWhole(folder, sidecarOf(MAP_FILES[name]), [sidecar]);
  }
  const outline = { grid, depths: maps.depth, threshold: wetDepth, title };
  const toLongitudeLatitude = crs && (await toWgs84(crs));
  await folder.put(FILES.outline, (sink) => writeFloodOutline(sink, { ...outline, toLongitudeLatitude }));
}

/** Where the datum's shift is not known, the degrees are those of the system's own datum. */
async function toWgs84(crs: Crs): Promise<PointMap> {
  if (!crs.projection.toWgs84) return crs.projection.toDegrees;
  return crs.projection.mapTo((await parseCrs("+proj=longlat +datum=WGS84", "WGS 84")).projection);
}

/** The same quantities along a channel. */
export async function writeMaxima(run: Run): Promise<void> {
  const sites = equispacedSites(run);
  const maxima = (await run.simulation.maps())(sites);
  await putWhole(run.folder, FILES.maxima, nodeTable({ x: sites.x, bed: sites.bed, ...maxima }));
}
