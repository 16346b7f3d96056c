import { execFile } from "node:child_process";
import { mkdtemp, open, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { deflateSync } from "node:zlib";
import { type ByteSource, openRaster, rasterOnSite } from "@shoal/io";

export interface RasterWorkload {
  /** Cells of 1 m along each side of the GeoTIFF. */
  readonly side: number;
  /** The side of the site in its middle, in metres. */
  readonly site: number;
  /** The size to which cells are averaged as they are read. */
  readonly cellSize?: number;
}

export interface RasterMeasurement {
  /** The greatest resident memory of a process that does nothing else, Node's own included. */
  readonly peakBytes: number;
  readonly bytesRead: number;
  readonly cellsHeld: number;
  readonly seconds: number;
  /** Of a box average, against the known mean height. */
  readonly error: number;
}

const TILE = 256;
const [WEST, NORTH] = [370_000, 6_370_000];
const MEAN_HEIGHT = 20;

/** Writes a tiled, compressed GeoTIFF to a temporary folder, and samples a site in it from a fresh process. */
export async function measureRaster(
  workload: RasterWorkload = { side: 20_000, site: 1000 },
): Promise<RasterMeasurement> {
  const folder = await mkdtemp(join(tmpdir(), "shoal-raster-"));
  try {
    const path = join(folder, "terrain.tif");
    await writeFile(path, tiledGeoTiff(workload.side));
    const given = [fileURLToPath(import.meta.url), path, JSON.stringify(workload)];
    return JSON.parse((await promisify(execFile)(process.execPath, given)).stdout);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Single precision, in UTM zone 56S. Every tile is a copy of one sawtooth, so the file is quickly made. */
function tiledGeoTiff(side: number): Buffer {
  const heights = new Float32Array(TILE * TILE).map(
    (_, at) => MEAN_HEIGHT + ((at % TILE) - (TILE - 1) / 2) / 16,
  );
  const tile = deflateSync(heights);
  const tiles = Math.ceil(side / TILE) ** 2;
  const lengths = new Uint32Array(tiles).fill(tile.length);
  const tags: [number, Uint16Array | Uint32Array | Float64Array][] = [
    [256, Uint32Array.of(side)],
    [257, Uint32Array.of(side)],
    [258, Uint16Array.of(32)],
    [259, Uint16Array.of(8)],
    [262, Uint16Array.of(1)],
    [322, Uint16Array.of(TILE)],
    [323, Uint16Array.of(TILE)],
    [324, lengths.map((length, index) => 8 + index * length)],
    [325, lengths],
    [339, Uint16Array.of(3)],
    [33550, Float64Array.of(1, 1, 0)],
    [33922, Float64Array.of(0, 0, 0, WEST, NORTH, 0)],
    [34735, Uint16Array.of(1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, 32756)],
  ];
  const parts: Uint8Array[] = Array(tiles).fill(tile);
  let size = 8 + tiles * tile.length;
  const directory = Buffer.alloc(2 + 12 * tags.length + 4);
  directory.writeUInt16LE(tags.length);
  for (const [index, [tag, values]] of tags.entries()) {
    const [at, bytes] = [2 + 12 * index, new Uint8Array(values.buffer)];
    directory.writeUInt16LE(tag, at);
    directory.writeUInt16LE({ 2: 3, 4: 4 }[values.BYTES_PER_ELEMENT] ?? 12, at + 2);
    directory.writeUInt32LE(values.length, at + 4);
    if (bytes.length <= 4) {
      directory.set(bytes, at + 8);
      continue;
    }
    directory.writeUInt32LE(size, at + 8);
    parts.push(bytes);
    size += bytes.length;
  }
  const head = Buffer.from("II*\0\0\0\0\0");
  head.writeUInt32LE(size, 4);
  return Buffer.concat([head, ...parts, directory]);
}

async function sampleSite(
  path: string,
  { side, site, cellSize }: RasterWorkload,
): Promise<RasterMeasurement> {
  const started = performance.now();
  const handle = await open(path);
  let bytesRead = 0;
  const source: ByteSource = {
    size: (await handle.stat()).size,
    async read(offset, length) {
      bytesRead += length;
      return (await handle.read(new Uint8Array(length), 0, length, offset)).buffer;
    },
  };
  const [x, y] = [WEST + side / 2, NORTH - side / 2];
  const extent = { x: [x - site / 2, x + site / 2], y: [y - site / 2, y + site / 2] } as const;
  const { sample, window } = await rasterOnSite(await openRaster(source, path), {
    extent,
    cellSize,
    widest: TILE,
  });
  const error = Math.abs(sample(x, y, TILE) - MEAN_HEIGHT);
  await handle.close();
  const seconds = (performance.now() - started) / 1000;
  return {
    peakBytes: process.resourceUsage().maxRSS * 1024,
    bytesRead,
    cellsHeld: window?.values.length ?? 0,
    seconds,
    error,
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(await sampleSite(process.argv[2], JSON.parse(process.argv[3]))));
}
