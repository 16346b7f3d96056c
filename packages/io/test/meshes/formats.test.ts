import { describe, expect, test } from "@jest/globals";
import { readAdcircSettings } from "../../src/meshes/index.js";
import { bytesOf, refusal, SAVED_AS } from "../support.js";
import {
  area,
  boundary,
  built,
  CLI,
  cli,
  edgeCounts,
  FORT14,
  FORT14_MESH,
  FORT15,
  gmsh,
  gmshText,
  NODES,
  open,
  SMS,
  selafin,
  TRIANGLES,
  withCli,
} from "./files.js";

const BED = Float64Array.from(NODES, ([, , z]) => z);
const triangles = (physical) => TRIANGLES.map((nodes) => [2, physical, ...nodes]);
const message = (file, options?) => refusal(() => built(file, options)).message;

test.each(SAVED_AS)("text saved as %s reads as a clean file", (_, save) => {
  for (const text of [FORT14, SMS, gmsh(2.2).toString(), gmsh(4.1).toString()])
    expect(built(save(text))).toEqual(built(text));
  expect(built(selafin(), withCli(save(CLI)))).toEqual(built(selafin(), withCli(CLI)));
  expect(readAdcircSettings(save(FORT15), "f", open(FORT14))).toEqual(
    readAdcircSettings(bytesOf(FORT15), "f", open(FORT14)),
  );
});

test("other files are refused by what they are", () => {
  expect(message("")).toMatch(/empty/);
  expect(message("II*\0abc")).toMatch(/TIFF file, not a mesh/);
  expect(message("Point(1) = {0, 0, 0};\n")).toMatch(/not a known kind of mesh/);
  expect(message(SMS, { frame: 1 })).toMatch(/only a Selafin file/);
});

describe("Gmsh", () => {
  test.each([2.2, 4.1].flatMap((version) => [undefined, "little", "big"].map((order) => [version, order])))(
    "%s, %s",
    (version, order) => {
      const result = built(gmsh(version, order));
      expect(area(result.mesh)).toBeCloseTo(2, 12);
      expect(result.values.bed).toEqual(BED);
      expect(boundary(result, "sea")).toMatchObject({
        nodes: [3000, 6000],
        vertices: [2, 5],
        kind: undefined,
      });
      expect([...result.elementNumbers]).toEqual([11, 12, 13, 14]);
      expect(result.regions).toMatchObject([{ name: "bay", number: 2 }]);
      expect([...result.variables.get("roughness n")]).toEqual(NODES.map((_, k) => k / 8));
    },
  );

  test("an element that is listed for each of its groups is one element, and the smaller group comes first", () => {
    const lines = [
      [1, 1, 1, 2],
      [1, 1, 2, 3],
      [1, 1, 3, 6],
      [1, 2, 6, 3],
      [1, 3, 2, 3],
    ];
    const result = built(
      gmshText(
        NODES,
        [...lines, ...triangles(5), [2, 6, 6, 3, 2]],
        '1 1 "all"\n1 2 "__proto__"\n2 6 "pond"\n2 9 "lost"',
      ),
    );
    expect(result.mesh.elementCount).toBe(4);
    expect(result.regions.map(({ name, elements }) => [name, [...elements]])).toEqual([
      ["surface5", [0, 1, 2, 3]],
      ["pond", [2]],
    ]);
    expect([...result.elementRegion]).toEqual([0, 0, 1, 0]);
    expect(result.boundaries.map(({ name, faces }) => [name, faces.length])).toEqual([
      ["all", 1],
      ["__proto__", 1],
      ["curve3", 1],
      ["boundary", 3],
    ]);
    expect(result.notes.join(" ")).toMatch(
      /"lost" has no elements.*"all" leaves 2 edges.*3 outer edges.*shares 1 triangle/,
    );
  });

  test("a line through the mesh is kept, and can be cut", () => {
    const file = open(gmshText(NODES, [[1, 1, 2, 5], ...triangles(0)], '1 1 "dam"'));
    expect(file.build().otherLines).toMatchObject([{ name: "dam", nodes: [2, 5] }]);
    expect(file.build().notes.join()).toMatch(/"dam" has 1 edge inside/);
    const cut = file.build({ cut: ["dam"] });
    expect(edgeCounts(cut)).toEqual({ dam: 2, boundary: 6 });
    expect(cut.boundaries[0].faces.map((face) => cut.mesh.neighbours[face])).toEqual([-1, -1]);
    expect(refusal(() => file.build({ cut: ["dyke"] })).message).toMatch(/no line called "dyke"/);
  });

  test("parametric nodes of version 2", () => {
    const text = gmshText(NODES, triangles(0));
    const parametric = text
      .replaceAll("Nodes", "ParametricNodes")
      .replace(/^([1-6])( \d+ \d+ \d+)$/gm, (line, n) => `${line} ${n % 3} 1${" 0.5".repeat(n % 3)}`);
    expect(built(parametric)).toEqual(built(text));
  });

  test("refusals name the element and its line or byte", () => {
    expect(
      message(
        gmshText(NODES, [
          [2, 0, 1, 2, 5],
          [2, 0, 1, 2, 3],
        ]),
      ),
    ).toMatch(/^m:16: element 102 has no area/);
    expect(
      message(
        gmshText(NODES, [
          [2, 0, 1, 2, 5],
          [2, 0, 1, 2, 4],
        ]),
      ),
    ).toMatch(/^m:15: elements 101 and 102 overlap/);
    expect(message(gmshText(NODES, [[2, 0, 1, 2, 7]]))).toMatch(/^m:15: element 101 uses node 7/);
    expect(message(gmshText(NODES, [[4, 0, 1, 2, 3, 4]]))).toMatch(/element 101 is three-dimensional/);
    expect(message(gmshText(NODES, [[23, 0, 1, 2, 3, 4]]))).toMatch(/order 1 to 3/);
    expect(message(gmshText(NODES, [[1, 1, 1, 2]]))).toMatch(/no triangles.*physical group/);
    expect(message("$MeshFormat\n4 0 8\n$EndMeshFormat\n")).toMatch(/version 4 .*msh41/);
    const binary = gmsh(2.2, "little");
    const at = binary.indexOf(Buffer.from([14, 0, 0, 0]));
    binary[at + 12]++;
    expect(message(binary)).toMatch(`m: at byte ${at}, element 14 uses node 2001`);
  });
});

describe("fort.14", () => {
  test("depth is positive down, and segments have names and kinds", () => {
    const result = built(FORT14);
    expect(result.values.bed).toEqual(BED);
    expect(result.boundaries).toMatchObject([
      { name: "open1", kind: "level", nodes: [3, 6] },
      { name: "land1", kind: "wall", code: "20", nodes: [6, 5, 4, 1] },
      { name: "flux2", kind: "discharge", code: "22", vertices: [0, 1, 2] },
    ]);
    expect(result.notes).toEqual([]);
  });

  test("Fortran's numbers and commas, and any title", () => {
    const text = FORT14.replace("5 1 1 -11", "5, .1D+01,1., -0.11+002 ! centre");
    for (const title of ["", "12 34", "MESH2D"])
      expect(built(text.replace("Bay", title))).toEqual(built(FORT14));
    expect(message(FORT14.replace("5 1 1 -11", "5 1,0 1,0 -11,0"))).toMatch(/^m:7: .*decimal points/);
  });

  test("an end after NBOU, and the rarer types", () => {
    expect(edgeCounts(built(`${FORT14_MESH}1\n2\n2 0\n3\n6\n0 ! NBOU\n`))).toEqual({ open1: 1, boundary: 5 });
    expect(built(FORT14.replace("3 22", "3 152")).boundaries[2].kind).toBe("discharge");
    expect(message(FORT14.replace("3 22", "3 94"))).toMatch(/is periodic/);
  });

  test("an island closes, and a barrier has two sides", () => {
    expect(edgeCounts(built(`${FORT14_MESH}0\n0\n1\n6\n6 21\n1\n2\n3\n6\n5\n4\n`))).toEqual({ island1: 6 });
    const result = built(
      `${FORT14_MESH}0\n0\n1\n6\n3 25\n1 4 2 1 1 0 1 1\n2 5 2 1 1 0 1 1\n3 6 2 1 1 0 1 1\n`,
    );
    expect(edgeCounts(result)).toEqual({ barrier1: 4, boundary: 2 });
    expect(result.notes[0]).toMatch(/culverts is ignored on 1 segment: barrier1/);
  });

  test("refusals", () => {
    expect(message(FORT14.replace("6\n5\n4\n1", "6\n5\n1\n4"))).toMatch(
      /^m:20: boundary "land1" goes from node 5 to node 1/,
    );
    expect(message(FORT14.replace("4 20", "4 77"))).toMatch(/unknown type 77/);
    expect(message(FORT14.replace("4 6 !", "3 6 !"))).toMatch(/more elements than/);
    expect(message(FORT14.replace("2 1 0 -1", "1 1 0 -1"))).toMatch(/^m:4: node 1 is defined twice/);
  });
});

describe("fort.15", () => {
  const settings = (text) => readAdcircSettings(bytesOf(text), "f", open(FORT14));

  test("times are in seconds, and amplitudes follow the boundary's nodes", () => {
    expect(settings(FORT15)).toMatchObject({
      startTime: 129600,
      referenceTime: 43200,
      duration: 432000,
      ramp: 172800,
      coriolis: 1e-4,
      projectionCentre: { x: -72, y: 40 },
    });
    expect(settings(FORT15).constituents[1].boundaries.get("open1")).toEqual({
      amplitude: [0.1, 0.2],
      phase: [30, 40],
    });
  });

  test.each(["", "3600\n", "2008 09 01 00 1 0.9\n", "08 9 1 0 0 0\n10 10 40 -70 1 1 3600\n"])(
    "lines for weather (%j) and nodal attributes are passed",
    (lines) => {
      const text = FORT15.replace("0 ! NWS", "3")
        .replace("! REFTIM\n", `\n${lines}`)
        .replace("0 ! NWP", "1\nmannings_n_at_sea_floor");
      expect({ ...settings(text), notes: [] }).toEqual({ ...settings(FORT15), notes: [] });
      expect(settings(text).notes.join(" ")).toMatch(/mannings_n.*Wind/);
    },
  );

  test("the level may have a ramp of its own", () => {
    expect(settings(FORT15.replace("1 ! NRAMP", "4").replace("2 ! DRAMP", "2 2 0 2 0.5")).ramp).toBe(43200);
  });

  test("the tide of another mesh is refused", () => {
    expect(refusal(() => settings(FORT15.replace("0.5 20\n", ""))).message).toMatch(
      /"M2" has fewer .* 2 open boundary nodes/,
    );
    expect(refusal(() => settings(FORT15.replace("0.2 40\n", "0.2 40\n0.3 50\n"))).message).toMatch(
      /"K1" has more/,
    );
  });
});

describe("2dm", () => {
  test("materials and node strings, named or numbered", () => {
    const result = built(`${SMS}NS 1 2\nNS -3 12\nNS 4 -1\nNS 6 -5 "north bank"\nNS 1 -6\nBEGPARAMDEF\n`);
    expect(result.regions.map(({ name }) => name)).toEqual(["material1", "Forêt"]);
    expect([...result.elementRegion]).toEqual([0, 0, 1, 1]);
    expect(edgeCounts(result)).toEqual({ sea: 1, string12: 2, string3: 1, "north bank": 1, boundary: 1 });
    expect(result.notes.join(" ")).toMatch(/BEGPARAMDEF.*"string5" has 1 part on no edge/);
  });

  test("a file that is cut short", () => {
    expect(message(`${SMS}NS 1 2`)).toMatch(/no end/);
    expect(message(`${SMS}E3T 9 1 2 4`)).toMatch(/middle of element 9/);
    expect(message("MESH2D\nE3T 1 1 2 3\nND 1 0 0 1.50e+01\nND 2 1 0 1.50e+01\nND 3 0 1 1.50")).toMatch(
      /middle of a number/,
    );
  });
});

describe("Selafin", () => {
  test.each([false, true].flatMap((little) => [false, true].map((double) => ({ little, double }))))(
    "%j",
    (layout) => {
      const names = ["BOTTOM", "WATER DEPTH", "FROTTEMENT", "SALINITY"];
      const file = open(
        selafin({ ...layout, names, frames: 3, origin: [500000, 5000000], date: [1959, 12, 2, 21, 13, 0] }),
        { frame: -2 },
      );
      expect(file).toMatchObject({
        times: [0, 60, 120],
        date: "1959-12-02T21:13:00",
        extent: { x: [500000, 500002], y: [5000000, 5000001] },
      });
      const { values, variables } = file.build();
      const plus = (offset) => BED.map((z) => z + offset);
      expect(values).toEqual({ bed: plus(1000), depth: plus(1100), friction: plus(1200) });
      expect(variables.get("SALINITY")).toEqual(plus(1300));
    },
  );

  test("a missing bed is the level less the depth", () => {
    expect([...built(selafin({ names: ["WATER DEPTH", "FREE SURFACE"] })).values.bed]).toEqual(
      Array(6).fill(100),
    );
  });

  test("refusals", () => {
    expect(message(selafin({ planes: 5 }))).toMatch(/three-dimensional.*2D result/);
    expect(message(selafin(), { frame: 1 })).toMatch(/no frame 1: the file has 1 frame/);
    expect(message(selafin(), withCli(cli([[1], [2], [6]])))).toMatch(
      /^b.cli:2: no outer edge .* node 2 to node 6/,
    );
    expect(message(selafin(), withCli(cli([[1], [2], [3]])))).toMatch(/before the outline is closed/);
    expect(message(selafin(), withCli(cli([[1, "9 9 9"]])))).toMatch(/unknown boundary type 9 9 9/);
  });

  test("liquid boundaries count from the south-west corner, wherever the file starts", () => {
    const rows = CLI.trimEnd().split("\n");
    for (let start = 0; start < 6; start++) {
      const result = built(selafin(), withCli([...rows.slice(start), ...rows.slice(0, start)].join("\n")));
      expect(result.boundaries).toMatchObject([
        { name: "liquid1", kind: "level", code: "5 4 4", nodes: [3, 6] },
        { name: "liquid2", kind: "discharge", code: "4 5 5", nodes: [4, 1] },
        { name: "wall", kind: "wall" },
      ]);
    }
  });

  test("a liquid boundary through that corner is the first, and a change of type starts another", () => {
    const result = built(
      selafin(),
      withCli(cli([[1, "5 4 4"], [2, "5 4 4"], [3, "4 4 4"], [6, "4 4 4"], [5], [4, "5 4 4"]])),
    );
    expect(result.boundaries.slice(0, 2)).toMatchObject([
      { name: "liquid1", nodes: [4, 1, 2, 3] },
      { name: "liquid2", kind: "open", nodes: [3, 6] },
    ]);
  });

  test("islands follow the outline", () => {
    const nodes = [
      [0, 0],
      [9, 0],
      [0, 9],
      [1, 1],
      [3, 1],
      [1, 3],
    ];
    const ring = selafin({
      nodes,
      triangles: [
        [1, 2, 5],
        [1, 5, 4],
        [2, 3, 6],
        [2, 6, 5],
        [3, 1, 4],
        [3, 4, 6],
      ],
    });
    const result = built(
      ring,
      withCli(cli([[1], [2, "5 4 4"], [3, "5 4 4"], [4, "4 5 5"], [6, "4 5 5"], [5, "4 5 5"]])),
    );
    expect(edgeCounts(result)).toEqual({ liquid1: 1, liquid2: 3, wall: 2 });
  });
});
