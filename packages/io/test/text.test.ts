import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { csvLine, decodeText, nearestName } from "../src/internal/index.js";
import { SAVED_AS } from "./support.js";

test.each(SAVED_AS)("text saved as %s decodes to the same string", (_, save) => {
  const text = "Zeit;Höhe (m³)\n0;1\n";
  expect(decodeText(save(text))).toBe(text);
});

test("the Windows code page is not taken for Latin-1", () => {
  expect(decodeText(Uint8Array.of(0x80, 0x96, 0x31))).toBe("€–1");
});

test.each([
  ["levle", "level"],
  ["LEVEL", "level"],
  ["dis", "discharge"],
  ["dischrage", "discharge"],
  ["banana", undefined],
])("the name nearest to %s is %s", (name, nearest) => {
  expect(nearestName(name, ["wall", "level", "discharge"])).toBe(nearest);
});

test("CSV numbers read back exactly", () => {
  fc.assert(
    fc.property(fc.array(fc.double({ noNaN: true }), { minLength: 1 }), (numbers) =>
      csvLine(numbers)
        .split(",")
        .every((cell, index) => Number(cell) === numbers[index]),
    ),
  );
});

test("CSV text is quoted where needed and is never a formula", () => {
  expect(csvLine(["time", 'a "b"', "c,d", "e\nf", "g;=h", -1])).toBe(
    'time,"a ""b""","c,d","e\nf","g;=h",-1\n',
  );
  expect(csvLine(["=1+1", "+a", "-a", "@a", " =a", "\ta"])).toBe("'=1+1,'+a,'-a,'@a,' =a,\"'\ta\"\n");
  expect(csvLine([""])).toBe('""\n');
});
