import type { Maps, Sites } from "@shoal/dg";
import { toLongitudeLatitude } from "@shoal/io/internal";
import { type Grid, writeFloodOutline, writeGeoTiff } from "@shoal/io/results";
import { putWhole } from "./folder.js";
import { mapGrid } from "./map-grid.js";
import { FILES, MAP_FILES, sidecarOf } from "./names.js";
import { nodeTable } from "./node-table.js";
import { type Columns, pieceSizeOf, rangesOf } from "./pieces.js";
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
const OTHERS = (Object.keys(BANDS) as MapName[]).filter((name) => name !== "depth");
/** The maps in memory have no more cells than this many pieces, which is 400 MB, unless two alone have. */
const HELD_PIECES = 1536;

/** Row by row from the south. With `depths`, cells that stayed dry are passed over, since no map has a value there. */
function sampleMaps(
  run: Run,
  { columns, rows, x0, y0, dx, dy }: Grid,
  read: (sites: Sites) => Maps,
  maps: readonly (readonly [MapName, Float32Array])[],
  depths?: Float32Array,
): void {
  for (const { first, count } of rangesOf(run, columns * rows)) {
    const [cells, x, y] = [new Int32Array(count), new Float64Array(count), new Float64Array(count)];
    let wanted = 0;
    for (let cell = first; cell < first + count; cell++) {
      if (depths && Number.isNaN(depths[cell])) continue;
      x[wanted] = x0 + (cell % columns) * dx;
      y[wanted] = y0 + Math.floor(cell / columns) * dy;
      cells[wanted++] = cell;
    }
    if (wanted === 0) continue;
    const sampled = read(run.simulation.sitesAt(x.subarray(0, wanted), y.subarray(0, wanted)));
    for (const [name, map] of maps) {
      const values = sampled[name];
      for (let n = 0; n < wanted; n++) map[cells[n]] = values[n];
    }
  }
}

async function putMap({ loaded, folder }: Run, grid: Grid, name: MapName, map: Float32Array): Promise<void> {
  const row = (n: number): Float32Array => map.subarray(n * grid.columns, (n + 1) * grid.columns);
  const geoTiff = { grid, row, title: titleOf(loaded), crs: loaded.crs, ...BANDS[name] };
  let sidecar: string | undefined;
  await folder.put(MAP_FILES[name], async (sink) => {
    ({ sidecar } = await writeGeoTiff(sink, geoTiff));
  });
  if (sidecar) await putWhole(folder, sidecarOf(MAP_FILES[name]), [sidecar]);
}

/** All in one pass over the cells if they fit in memory, and else a few at a time. Gives the depths. */
async function putMaps(run: Run, grid: Grid): Promise<Float32Array> {
  const cells = grid.columns * grid.rows;
  const room = Math.floor((HELD_PIECES * pieceSizeOf(run)) / cells);
  const held = Math.min(Math.max(room, 2), 1 + OTHERS.length);
  const [depths, ...spare] = Array.from({ length: held }, () => new Float32Array(cells));
  const read = await run.simulation.maps();
  for (let done = 0; done < OTHERS.length; done += spare.length) {
    const maps = OTHERS.slice(done, done + spare.length).map((name, n): [MapName, Float32Array] => [
      name,
      spare[n],
    ]);
    if (done === 0) maps.unshift(["depth", depths]);
    sampleMaps(run, grid, read, maps, done === 0 ? undefined : depths);
    for (const [name, map] of maps) await putMap(run, grid, name, map);
  }
  return depths;
}

/** The GeoTIFFs and the flood's outline. */
export async function writeMaps(run: Run, wetDepth: number): Promise<void> {
  const { loaded, folder } = run;
  const [grid, title, { crs }] = [mapGrid(run), titleOf(loaded), loaded];
  const outline = { grid, depths: await putMaps(run, grid), threshold: wetDepth, title };
  const toDegrees = crs && (await toLongitudeLatitude(crs));
  await folder.put(FILES.outline, (sink) =>
    writeFloodOutline(sink, { ...outline, toLongitudeLatitude: toDegrees }),
  );
}

/** The same quantities along a channel. */
export async function writeMaxima(run: Run): Promise<void> {
  const read = await run.simulation.maps();
  function* pieces(): Generator<Columns> {
    for (const find of equispacedSites(run)) {
      const sites = find();
      yield { x: sites.x, bed: sites.bed, ...read(sites) };
    }
  }
  await putWhole(run.folder, FILES.maxima, nodeTable(pieces()));
}
