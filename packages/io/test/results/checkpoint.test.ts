import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { CheckpointError, readCheckpoint, writeCheckpoint } from "../../src/internal/results/index.js";
import { memoryFile } from "../../src/results/index.js";
import { AWKWARD, beside, bytesFrom } from "./support.js";

const bytesOf = (checkpoint) => bytesFrom((sink) => writeCheckpoint(sink, checkpoint));
async function read(bytes) {
  const { header, arrays } = await readCheckpoint(memoryFile(bytes), "run.checkpoint");
  const entries = [];
  for (const [name, array] of Object.entries(arrays)) entries.push([name, await array.read(0, array.length)]);
  return { header, arrays: Object.fromEntries(entries) };
}
const faultOf = (bytes) =>
  readCheckpoint(memoryFile(bytes), "run.checkpoint").then(
    () => "accepted",
    (error) => (error instanceof CheckpointError ? error.kind : error),
  );
const hashOf = (array) => createHash("md5").update(array).digest("hex");

const anyBits = fc.bigUint64Array().map(({ buffer }) => new Float64Array(buffer));
const anyCheckpoint = fc.record({
  header: fc.jsonValue({ stringUnit: "binary" }),
  arrays: fc.dictionary(fc.oneof(fc.string(), fc.constant(AWKWARD)), anyBits, { maxKeys: 4 }),
});
const bitsOf = (arrays) => Object.entries(arrays).map(([name, array]) => [name, hashOf(array)]);

const kept = new Uint8Array(readFileSync(beside("format-1.checkpoint")));

test("the stored file of format 1 still reads", async () => {
  expect(await read(kept)).toEqual({
    header: { time: 0.1, title: "Höhe", steps: [1, null, true] },
    arrays: { depth: Float64Array.of(1.5, -0, NaN, -Infinity, 5e-324), empty: new Float64Array() },
  });
});

test("any header and any bits come back the same", async () => {
  await fc.assert(
    fc.asyncProperty(anyCheckpoint, async (checkpoint) => {
      const { header, arrays } = await read(await bytesOf(checkpoint));
      expect(header).toEqual(checkpoint.header);
      expect(bitsOf(arrays)).toEqual(bitsOf(checkpoint.arrays));
    }),
  );
  expect((await read(await bytesOf({ header: [-0, AWKWARD], arrays: {} }))).header).toEqual([-0, AWKWARD]);
});

test("cuts and flipped bytes always give an error", async () => {
  const flips = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 255 })), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(
      anyCheckpoint,
      flips,
      fc.option(fc.nat(), { freq: 2 }),
      async (checkpoint, changes, cut) => {
        const whole = await bytesOf(checkpoint);
        const bytes = whole.slice(0, cut === null ? undefined : cut % whole.length);
        for (const [at, mask] of changes) bytes[at % whole.length] ^= mask;
        fc.pre(hashOf(bytes) !== hashOf(whole));
        expect(["damaged", "not-a-checkpoint"]).toContain(await faultOf(bytes));
      },
    ),
    { numRuns: 300 },
  );
});

test("every cut, and every flip after the magic, is called damage", async () => {
  for (let at = 0; at < kept.length; at++) {
    expect(await faultOf(kept.subarray(0, at))).toBe("damaged");
    expect(await faultOf(kept.with(at, kept[at] ^ 2))).toBe(at < 8 ? "not-a-checkpoint" : "damaged");
  }
  expect(await faultOf(Uint8Array.of(...kept, 0))).toBe("damaged");
  expect(await faultOf(new Uint8Array(kept.length))).toBe("damaged");
});

test("another file and a newer version are named as such", async () => {
  await expect(read(new TextEncoder().encode("title: A\n"))).rejects.toThrow(
    "run.checkpoint: this is not a checkpoint",
  );
  const newer = Uint8Array.of(...kept.subarray(0, 8), 2, 0, 0, 0, 253, 255, 255, 255);
  expect(await faultOf(newer)).toBe("newer-version");
  await expect(read(newer)).rejects.toThrow("has format 2, and this release reads up to format 1");
});

test("a large view of shared memory goes in pieces, which cannot be swapped", async () => {
  const state = new Float64Array(new SharedArrayBuffer(9e6), 8);
  for (let at = 0; at < state.length; at++) state[at] = at / 3;
  const file = memoryFile();
  const writes = [];
  const write = (offset, bytes) => {
    writes.push({ offset, length: bytes.length });
    file.write(offset, bytes);
  };
  await writeCheckpoint({ ...file, write }, { header: null, arrays: { state } });
  expect(Math.max(...writes.map(({ length }) => length))).toBe(2 ** 22);
  expect(hashOf((await read(file.bytes())).arrays.state)).toBe(hashOf(state));
  const [first, second] = writes.filter(({ length }) => length === 2 ** 22).map(({ offset }) => offset);
  const [one, other] = [first, second].map((offset) => file.read(offset, second - first));
  file.write(first, other);
  file.write(second, one);
  expect(await faultOf(file.bytes())).toBe("damaged");
});

test("a long array is written and read a piece at a time, and a later change is noticed", async () => {
  const state = new Float64Array(2 ** 19 + 1000);
  for (let at = 0; at < state.length; at++) state[at] = at / 3;
  const [file, asked, sizes] = [memoryFile(), [], []];
  const read = async (from, to) => asked.push(to - from) && state.slice(from, to);
  await writeCheckpoint(file, { header: null, arrays: { state: { length: state.length, read } } });
  expect(asked).toEqual([2 ** 19, 1000]);
  expect(hashOf(file.bytes())).toBe(hashOf(await bytesOf({ header: null, arrays: { state } })));

  const source = {
    size: file.size,
    read: (offset, length) => sizes.push(length) && file.read(offset, length),
  };
  const stored = (await readCheckpoint(source, "a")).arrays.state;
  expect(await stored.read(2 ** 19 - 2, 2 ** 19 + 3)).toEqual(state.slice(2 ** 19 - 2, 2 ** 19 + 3));
  expect(Math.max(...sizes)).toBe(2 ** 22 + 32);
  await expect(stored.read(1, state.length + 1)).rejects.toThrow("has none from 1 to");
  file.write(1000, Uint8Array.of(1, 2, 3));
  await expect(stored.read(0, 1)).rejects.toThrow("a: the checkpoint is corrupt");
});

test.each([
  [{ header: { step: [1, NaN] } }, "header.step[1], which is NaN"],
  [{ header: { end: Infinity } }, "header.end, which is Infinity"],
  [{ header: { sums: new Float64Array(1) } }, "which is a Float64Array"],
  [{ arrays: { depth: new Float32Array(2) } }, "depth is not a Float64Array"],
])("what would not come back the same is refused before the file is touched: %#", async (fault, message) => {
  const file = memoryFile(kept);
  await expect(writeCheckpoint(file, { header: 1, arrays: {}, ...fault })).rejects.toThrow(message);
  expect(file.bytes()).toEqual(kept);
});
