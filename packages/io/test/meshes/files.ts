import { geometricFactors } from "@shoal/mesh";
import { readMesh } from "../../src/meshes/index.js";
import { bytesOf } from "../support.js";

export const open = (file, options?) =>
  readMesh(typeof file === "string" ? bytesOf(file) : file, "m", options);
export const built = (file, options?) => open(file, options).build();

/** Gauss's three-point rule, collapsed onto the triangle: exact for the Jacobian of a cubic map. */
const GAUSS = [
  [-Math.sqrt(0.6), 5 / 9],
  [0, 8 / 9],
  [Math.sqrt(0.6), 5 / 9],
];
const RULE = GAUSS.flatMap(([a, wa]) =>
  GAUSS.map(([s, ws]) => [((1 + a) * (1 - s)) / 2 - 1, s, (wa * ws * (1 - s)) / 2]),
);

export function areas(mesh) {
  const factors = geometricFactors(
    mesh,
    RULE.map(([r]) => r),
    RULE.map(([, s]) => s),
  );
  return Array.from({ length: mesh.elementCount }, (_, element) =>
    factors(element).jacobian.reduce((total, jacobian, k) => total + jacobian * RULE[k][2], 0),
  );
}

export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const area = (mesh) => sum(areas(mesh));
export const boundary = (result, name) => result.boundaries.find((line) => line.name === name);
export const edgeCounts = (result) =>
  Object.fromEntries(result.boundaries.map(({ name, faces }) => [name, faces.length]));

/** The small mesh of these tests: 2 by 1, with the bed x + 10 y.   4 5 6
 *                                                                  1 2 3 */
export const NODES = [
  [0, 0],
  [1, 0],
  [2, 0],
  [0, 1],
  [1, 1],
  [2, 1],
].map(([x, y]) => [x, y, x + 10 * y]);
export const TRIANGLES = [
  [1, 2, 5],
  [1, 5, 4],
  [2, 3, 6],
  [2, 5, 6],
];

const rows = (list, row) => list.map((item, k) => `${row(item, k + 1)}\n`).join("");

export const FORT14_MESH = `Bay\n4 6 ! NE, NP\n${rows(NODES, ([x, y, z], n) => `${n} ${x} ${y} ${-z}`)}${rows(TRIANGLES, (t, n) => `${n} 3 ${t.join(" ")}`)}`;
export const FORT14 = `${FORT14_MESH}1 = NOPE\n2\n2\n3\n6\n2\n8\n4 20\n6\n5\n4\n1\n3 22\n1\n2\n3\n`;

export const SMS = `MESH2D\n${rows(TRIANGLES, (t, n) => `E3T ${n} ${t.join(" ")} ${n > 2 ? 7 : 1}`)}${rows(NODES, (p, n) => `ND ${n} ${p.join(" ")}`)}NS 3 -6 1 sea\nMAT 7 "Forêt"\n`;

export const FORT15 = `Bay\nrun\n0\n0\n1\n0\n1 ! ICS\n0\n1\n1\n1\n1\n0 ! NWP\n0\n0\n0 ! NWS\n1 ! NRAMP\n9.81\n0.005\n2.\n1.5 ! STATIM\n0.5 ! REFTIM\n5\n2 ! DRAMP\n0.35 0.30 0.35\n0.1\n-72., 40.\n0.003\n0\n1.0D-4\n0\n2 ! NBFR\nM2\n1.4e-4 1.02 98\nK1\n7.3e-5 0.9 32\nM2\n0.4 10\n0.5 20\nK1\n0.1 30\n0.2 40\n110\n`;

/** Packs values by their C types. */
function packer(littleEndian) {
  const pack =
    (size, method) =>
    (...values) => {
      const view = new DataView(new ArrayBuffer(size * values.length));
      for (const [k, value] of values.entries())
        view[method](size * k, method === "setBigUint64" ? BigInt(value) : value, littleEndian);
      return Buffer.from(view.buffer);
    };
  return {
    int: pack(4, "setInt32"),
    size: pack(8, "setBigUint64"),
    float: pack(4, "setFloat32"),
    double: pack(8, "setFloat64"),
  };
}

/** The small mesh, with the curve "sea" on its right and the surface "bay", and gaps in the node numbers. */
export function gmsh(version, order?: "little" | "big") {
  const text = (...values) => `${values.join(" ")}\n`;
  const { int, size, double } = order ? packer(order === "little") : { int: text, size: text, double: text };
  const tag = (node) => 1000 * node;
  const section = (name, ...parts) => [`$${name}\n`, ...parts.flat(2), `${order ? "\n" : ""}$End${name}\n`];
  const element = (number, type, physical, nodes) =>
    order
      ? [int(type, 1, 2), int(number, physical, 1, ...nodes.map(tag))]
      : [int(number, type, 2, physical, 1, ...nodes.map(tag))];
  const body =
    version === 2.2
      ? [
          section(
            "Nodes",
            "6\n",
            NODES.map((p, k) => [int(tag(k + 1)), double(...p)]),
          ),
          section(
            "Elements",
            "5\n",
            element(9, 1, 1, [3, 6]),
            TRIANGLES.map((t, k) => element(11 + k, 2, 2, t)),
          ),
        ]
      : [
          section(
            "Entities",
            size(0, 1, 1, 0),
            [1, 2].map((physical) => [int(1), double(0, 0, 0, 2, 1, 0), size(1), int(physical), size(0)]),
          ),
          section(
            "Nodes",
            size(1, 6, 1000, 6000),
            int(2, 1, 0),
            size(6),
            NODES.map((_, k) => size(tag(k + 1))),
            NODES.map((p) => double(...p)),
          ),
          section(
            "Elements",
            size(2, 5, 9, 14),
            int(1, 1, 1),
            size(1),
            size(9, 3000, 6000),
            int(2, 1, 2),
            size(4),
            TRIANGLES.map((t, k) => size(11 + k, ...t.map(tag))),
          ),
        ];
  const parts = [
    section("MeshFormat", `${version} ${order ? 1 : 0} 8\n`, order ? int(1) : ""),
    '$PhysicalNames\n2\n1 1 "sea"\n2 2 "bay"\n$EndPhysicalNames\n',
    ...body,
    section(
      "NodeData",
      '1\n"roughness n"\n1\n0.0\n3\n0\n1\n6\n',
      NODES.map((_, k) => [int(tag(k + 1)), double(k / 8)]),
    ),
  ];
  return Buffer.concat(parts.flat().map((part) => Buffer.from(part)));
}

/** A Gmsh 2.2 text from lists of [x, y, z?] and of [type, physical, ...nodes]. */
export function gmshText(nodes, elements, names = "") {
  const groups = names && `$PhysicalNames\n${names.split("\n").length}\n${names}\n$EndPhysicalNames\n`;
  return `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${groups}$Nodes\n${nodes.length}\n${rows(nodes, ([x, y, z = 0], n) => `${n} ${x} ${y} ${z}`)}$EndNodes\n$Elements\n${elements.length}\n${rows(elements, ([type, physical, ...rest], n) => `${100 + n} ${type} 2 ${physical} 1 ${rest.join(" ")}`)}$EndElements\n`;
}

/** Variable k has the value x + 10 y + 100 k + 1000 frame. */
export function selafin({
  little = false,
  double = false,
  names = ["BOTTOM"],
  frames = 1,
  origin = [0, 0],
  date = [],
  planes = 0,
  nodes = NODES,
  triangles = TRIANGLES,
} = {}) {
  const { int, ...reals } = packer(little);
  const real = double ? reals.double : reals.float;
  const records = [
    Buffer.from("Bay".padEnd(72) + (double ? "SERAFIND" : "SERAFIN ")),
    int(names.length, 0),
    ...names.map((name) => Buffer.from(`${name.padEnd(16)}M`.padEnd(32))),
    int(1, 0, ...origin, 0, 0, planes, 0, 0, date.length > 0 ? 1 : 0),
    ...(date.length > 0 ? [int(...date)] : []),
    int(triangles.length, nodes.length, 3, 1),
    int(...triangles.flat()),
    int(...nodes.map(() => 0)),
    ...[0, 1].map((axis) => real(...nodes.map((p) => p[axis]))),
    ...Array.from({ length: frames }, (_, frame) => [
      real(60 * frame),
      ...names.map((_, k) => real(...nodes.map(([x, y]) => x + 10 * y + 100 * k + 1000 * frame))),
    ]).flat(),
  ];
  return Buffer.concat(records.flatMap((record) => [int(record.length), record, int(record.length)]));
}

/** A boundary file from pairs of a node and its three codes. */
export const cli = (nodes) =>
  rows(nodes, ([node, code = "2 2 2"], k) => `${code} 0.0 0.0 0.0 0.0 2 0.0 0.0 0.0 ${node} ${k}`);
export const withCli = (text) => ({
  boundaryFile: { bytes: typeof text === "string" ? bytesOf(text) : text, name: "b.cli" },
});
export const CLI = cli([[1, "4 5 5"], [2], [3, "5 4 4"], [6, "5 4 4"], [5], [4, "4 5 5"]]);
