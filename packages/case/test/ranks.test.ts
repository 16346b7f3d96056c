import { describe, expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu/node";
import { mapToElement } from "@shoal/mesh";
import fc from "fast-check";
import { geoKeys, tiff } from "../../io/test/raster-files.js";
import { loadCase } from "../src/index.js";
import { BASE, grid, load, refusal } from "./load.js";

/**
 * Loads a case as one of `size` ranks, with no MPI. The others are taken to say what it says, and `owners` to be
 * METIS's answer, in which this rank is 0.
 */
function loadAsRank(text, files, { size = 2, owners = undefined, memoryBytes = undefined } = {}) {
  const echo = (value) => Array(size).fill(value);
  const team = { rank: 0, size, allGather: echo, gather: echo };
  const reads = { bytes: 0 };
  const open = (name) => {
    const bytes = Buffer.from(files[name]);
    const read = (offset, length) => {
      reads.bytes += length;
      return bytes.subarray(offset, offset + length);
    };
    return { size: bytes.length, read };
  };
  return loadCase("case.yaml", Buffer.from(text), {
    runtime: cpuRuntime({ threads: 1 }),
    readFile: (name) => Buffer.from(files[name]),
    openFile: open,
    team,
    memoryBytes,
    partitioner: owners && (async () => owners),
  }).then((loaded) => ({ ...loaded, reads }));
}

const rough = (i, j) => 3000 + 40 * Math.sin(i * i + 7 * j);
const linesOf = (columns, rows, value) =>
  Array.from({ length: rows }, (_, j) => Array.from({ length: columns }, (_, i) => value(i, j)));
const placed = (west, north, dx, dy) => ({
  33550: ["f8", [dx, dy, 0]],
  33922: ["f8", [0, 0, 0, west, north, 0]],
});
const POINTS = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [0, 0],
  [-1 / 3, -1 / 3],
  [-0.9, 0.27],
];

/** Whether a rank that owns a block of the mesh samples there what one process does. */
async function expectSameOnPart(text, files, whole, [first, count], fieldOf = ({ bed }) => bed) {
  const { mesh } = whole.problem;
  const own = Array.from({ length: count }, (_, n) => (first + n) % mesh.elementCount);
  const owners = new Int32Array(mesh.elementCount).map((_, element) => Number(!own.includes(element)));
  const part = await loadAsRank(text, files, { owners });
  const values = ({ problem }) =>
    own.flatMap((element) =>
      POINTS.map(([r, s]) => {
        const { x, y } = mapToElement(mesh, element, r, s);
        return fieldOf(problem)(x, y, element);
      }),
    );
  expect(values(part)).toEqual(values(whole));
  expect(part.notes).toEqual(whole.notes);
}

const block = fc.tuple(fc.nat(5000), fc.integer({ min: 1, max: 6 }));

describe("a rank's window of a raster gives the bits of the whole", () => {
  test("averaged or not, reprojected, layered, extended and filled", async () => {
    const hole = fc.tuple(fc.nat(200), fc.nat(150), fc.nat(70));
    const site = fc.record({
      cells: fc.constantFrom([6, 4], [12, 8], [40, 30]),
      holes: fc.array(hole, { maxLength: 3 }),
      fill: fc.constantFrom("nodata: nearest }", "nodata: 2990 }", "}, { file: under }"),
      isInDegrees: fc.boolean(),
      isRoughness: fc.boolean(),
      shift: fc.constantFrom(0, 31.7),
      parts: fc.array(block, { minLength: 2, maxLength: 2 }),
    });
    const under = grid((x, y) => 9 + Math.sin(x * y), {
      columns: 50,
      rows: 50,
      x: 382200,
      y: 6354200,
      cell: 7,
    });
    const property = fc.asyncProperty(
      site,
      async ({ cells, holes, fill, isInDegrees, isRoughness, shift, parts }) => {
        const lines = linesOf(200, 150, (i, j) =>
          holes.some(([a, b, radius]) => Math.hypot(i - a, j - b) < radius) && i > 3 ? NaN : rough(i, j),
        );
        const tags = isInDegrees
          ? { ...geoKeys({ 1024: 2, 2048: 4326 }), ...placed(151.7403, -32.9416, 1.07e-5, 0.9e-5) }
          : placed(382245, 6354420, 1, 1.1);
        const files = { a: tiff({ lines, type: "f8", tile: 16, tags }), under };
        const field = `[{ file: a, shift: [${shift}, 0], extend: 90, ${fill}]`;
        const text = `crs: EPSG:32756\ntime: { end: 1 }
mesh: { rectangle: { x: [382250, 382430], y: [6354265, 6354400], cells: [${cells}] } }
${isRoughness ? `friction: { manning: ${field} }` : `bed: ${field}`}`;
        const whole = await load(text, { files });
        for (const part of parts)
          await expectSameOnPart(
            text,
            files,
            whole,
            part,
            isRoughness ? ({ friction }) => friction.manning : undefined,
          );
      },
    );
    await fc.assert(property, { numRuns: 20 });
  });

  test("and it reads little else", async () => {
    const files = { a: tiff({ lines: linesOf(512, 512, rough), tile: 16, tags: placed(0, 512, 1, 1) }) };
    const text =
      "mesh: { rectangle: { x: [0, 512], y: [0, 512], cells: [16, 16] } }\ntime: { end: 1 }\nbed: { file: a }";
    const { reads, partition } = await loadAsRank(text, files, { size: 64 });
    expect(partition).toEqual({
      method: "curve",
      imbalance: expect.closeTo(1),
      elements: { min: 8, max: 8 },
    });
    expect(reads.bytes).toBeLessThan(files.a.length / 5);
  });
});

describe("memory", () => {
  const mesh = (cells) => BASE.replace("[4, 2]", `[${cells}]`);

  test("that one process lacks is refused with a number of ranks that is enough", async () => {
    const { remedy } = await refusal(mesh([4000, 2000]));
    const ranks = Number(/MPI ranks, as with mpirun -n (\d+)/.exec(remedy)[1]);
    // A key that is checked just after the memory spares building the mesh.
    const text = `${mesh([4000, 2000])}crs: EPSG:1`;
    await expect(loadAsRank(text, {}, { size: ranks })).rejects.toMatchObject({ key: "crs" });
    await expect(loadAsRank(text, {}, { size: 2 })).rejects.toThrow(/on each of 2 ranks.*\n.*more MPI ranks/);
  });

  test("limits a part that has little work", async () => {
    const text = mesh([60, 30]).replace("] } }", "] }, warp: { x: exp(x), degree: 1 } }");
    const free = await loadAsRank(text, {});
    const tight = await loadAsRank(text, {}, { memoryBytes: 0.95 * free.memoryBytes });
    expect(free.partition.elements.max).toBeGreaterThan(1.1 * 1800);
    expect(tight.partition.elements.max).toBeLessThan(free.partition.elements.max);
    expect(tight.partition.imbalance).toBeGreaterThan(free.partition.imbalance);
  });
});

test("more ranks than elements are refused", async () => {
  await expect(loadAsRank(BASE, {}, { size: 17 })).rejects.toThrow(
    /mesh: .*16 triangles .* 17 ranks.*\n.*fewer ranks/,
  );
});
