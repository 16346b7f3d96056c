import { expect, test } from "@jest/globals";
import { memoryFile } from "@shoal/io/results";
import { GrowingTable } from "../src/growing-table.js";

test("a table reads back exactly, past a header with line ends, and NaN is an empty cell", async () => {
  const file = memoryFile();
  const table = await GrowingTable.open(file, ["time", '水\n1,"2"']);
  for (const row of [
    [0, 0.1 + 0.2],
    [1e-7, NaN],
  ])
    table.add(row);
  await table.write();
  expect(new TextDecoder().decode(file.bytes())).toMatch(/\n1e-7,\n$/);
  expect(await table.columns()).toEqual([
    [0, 1e-7],
    [0.1 + 0.2, NaN],
  ]);
});

test("a long table is thinned as it is read, and keeps its ends and its peaks", async () => {
  const table = await GrowingTable.open(memoryFile(), ["time", "level"]);
  for (let row = 0; row <= 10_000; row++) table.add([row, { 4321: 9, 7777: -9 }[row] ?? Math.sin(row)]);
  await table.write();
  const [times, levels] = await table.columns(400);
  expect(times.length).toBeLessThanOrEqual(202);
  expect([times[0], times.at(-1), Math.min(...levels)]).toEqual([0, 10_000, -9]);
  expect(Math.abs(times[levels.indexOf(9)] - 4321)).toBeLessThan(101);
});
