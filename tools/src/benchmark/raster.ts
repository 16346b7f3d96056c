import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { deflateSync } from "node:zlib";

const TILE = 256;
const [WEST, NORTH] = [370_000, 6_370_000];
const MEAN_HEIGHT = 20;
const SITE = 1000;
const COMMAND = fileURLToPath(new URL("../../../apps/solver/bin/shoal.js", import.meta.url));
const REPORT_USAGE = `data:text/javascript,import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())));`;

/** Runs `shoal run` on a square kilometre in the middle of a tiled, compressed GeoTIFF of so many 1 m cells a side. */
export async function rasterRows(sides: readonly number[] = [2000, 20_000]): Promise<string[][]> {
  const rows = [["GeoTIFF", "CPU s", "peak MB"]];
  for (const side of sides) {
    const folder = await mkdtemp(join(tmpdir(), "shoal-raster-"));
    try {
      await writeFile(join(folder, "terrain.tif"), tiledGeoTiff(side));
      await writeFile(join(folder, "site.json"), JSON.stringify(siteCase(side)));
      const given = ["--import", REPORT_USAGE, COMMAND, "run", "site.json", "--threads", "1"];
      const { stdout } = await promisify(execFile)(process.execPath, given, { cwd: folder });
      const usage: NodeJS.ResourceUsage = JSON.parse(stdout.slice(stdout.lastIndexOf("{")));
      const seconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
      rows.push([`${side} × ${side}`, seconds.toFixed(1), ((usage.maxRSS * 1024) / 1e6).toFixed(0)]);
    } finally {
      await rm(folder, { recursive: true });
    }
  }
  return rows;
}

function siteCase(side: number): object {
  const around = (middle: number): number[] => [middle - SITE / 2, middle + SITE / 2];
  return {
    mesh: { rectangle: { x: around(WEST + side / 2), y: around(NORTH - side / 2), cells: [50, 50] } },
    bed: { file: "terrain.tif" },
    initial: { level: MEAN_HEIGHT },
    time: { end: 1 },
  };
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
