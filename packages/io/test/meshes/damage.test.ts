import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { FormatError } from "../../src/index.js";
import { readAdcircSettings, readMesh } from "../../src/meshes/index.js";
import { MESH_LIMITS } from "../../src/meshes/limits.js";
import { attempt, bytesOf, refusal } from "../support.js";
import { areas, built, CLI, FORT14, FORT15, gmsh, gmshText, open, SMS, selafin, withCli } from "./files.js";

const CURVED = gmshText(
  [
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
    [1, -0.2],
    [2, 1],
    [1, 2],
    [0, 1],
  ],
  [
    [8, 1, 1, 2, 5],
    [16, 2, 1, 2, 3, 4, 5, 6, 7, 8],
  ],
);

const FILES = [
  ...[2.2, 4.1].flatMap((version) =>
    [undefined, "little", "big"].map((order) => [
      `Gmsh ${version} ${order ?? "text"}`,
      gmsh(version, order),
      built,
    ]),
  ),
  ["curved Gmsh", bytesOf(CURVED), built],
  ["fort.14", bytesOf(FORT14), built],
  ["2dm", bytesOf(SMS), built],
  ["Selafin", selafin({ frames: 2, date: [2000, 1, 1, 0, 0, 0] }), built],
  ["Selafin in double precision", selafin({ little: true, double: true }), built],
  ["cli", bytesOf(CLI), (bytes) => built(selafin(), withCli(bytes))],
];

function damaged(original) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 255, ...bytesOf("0123456789.,- \n$e")));
  const edit = fc.tuple(fc.noBias(fc.nat(original.length - 1)), fc.nat(2), fc.array(byte, { maxLength: 2 }));
  return fc.array(edit, { minLength: 1, maxLength: 2 }).map((edits) => {
    const bytes = [...original];
    for (const [at, removed, inserted] of edits)
      bytes.splice(at, removed === 2 ? inserted.length : removed, ...inserted);
    return Uint8Array.from(bytes);
  });
}

describe.each(FILES)("%s", (name, original, read) => {
  test("cut anywhere, it is refused or gives the same triangles and bed", () => {
    const whole = read(original);
    for (let length = 0; length < original.length; length++) {
      const result = attempt(() => read(original.subarray(0, length)));
      if (result instanceof FormatError) continue;
      expect([result.mesh.vertices, result.mesh.triangles]).toEqual([
        whole.mesh.vertices,
        whole.mesh.triangles,
      ]);
      // Nothing in a 2dm file shows that its last elevation, 12, was not 1.
      if (name === "2dm" && SMS.slice(0, length).endsWith("ND 6 2 1 1")) continue;
      if (name.startsWith("Selafin") && !result.values.bed) expect(result.notes.join()).toMatch(/no frame/);
      else expect(result.values).toEqual(whole.values);
    }
  });

  test("damaged, it is refused or gives a valid mesh", () => {
    fc.assert(
      fc.property(damaged(original), (bytes) => {
        const result = attempt(() => read(bytes));
        if (result instanceof FormatError) return expect(result.message).not.toMatch(/undefined/);
        const { mesh, values, boundaries } = result;
        expect(areas(mesh).every((size) => size > 0)).toBe(true);
        expect(
          Object.values(values).every(
            (list) => list.length === mesh.vertices.length / 2 && list.every(Number.isFinite),
          ),
        ).toBe(true);
        const outer = [...mesh.neighbours.keys()].filter((face) => mesh.neighbours[face] < 0);
        expect(boundaries.flatMap(({ faces }) => faces).sort((a, b) => a - b)).toEqual(outer);
      }),
      { numRuns: 500 },
    );
  });
});

test("fort.15, cut or damaged, is refused or gives a whole tide", () => {
  const [mesh, original] = [open(FORT14), bytesOf(FORT15)];
  const read = (bytes) => attempt(() => readAdcircSettings(bytes, "f", mesh));
  for (let length = 0; length < original.length; length++) {
    const result = read(original.subarray(0, length));
    if (!(result instanceof FormatError)) expect(result).toEqual(read(original));
  }
  fc.assert(
    fc.property(damaged(original), (bytes) => {
      const result = read(bytes);
      if (result instanceof FormatError) return;
      for (const { boundaries } of result.constituents)
        expect(boundaries.get("open1").phase.filter(Number.isFinite)).toHaveLength(2);
    }),
    { numRuns: 500 },
  );
});

test("counts that the file cannot hold, or beyond the limits, are refused at once", () => {
  const message = (file) => refusal(() => open(file)).message;
  expect(message(FORT14.replace("4 6 !", "4 6000000000 !"))).toMatch(/^m:2: the file announces 6000000004/);
  expect(message(gmsh(2.2).toString().replace("$Elements\n5", "$Elements\n5000000"))).toMatch(
    /announces 5000000 elements/,
  );
  expect(message(gmsh(4.1).toString().replace("1 6 1000", "1 60000000000 1000"))).toMatch(
    /announces 60000000000 nodes/,
  );
  const claiming = (elements) => {
    const bytes = selafin();
    bytes.writeInt32BE(elements, bytes.indexOf(Buffer.from([0, 0, 0, 4, 0, 0, 0, 6])));
    return message(bytes);
  };
  expect(claiming(MESH_LIMITS.elements + 1)).toMatch(/the limit is 20000000/);
  expect(claiming(MESH_LIMITS.elements)).toMatch(/the elements has 48 bytes, not 240000000/);
  expect(refusal(() => readMesh({ length: MESH_LIMITS.bytes + 1 }, "m")).message).toMatch(
    /the limit is 2147483648/,
  );
});
