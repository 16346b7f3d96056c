import { readMesh } from "@shoal/io/meshes";
import { rectangleMesh, type TriangleMesh } from "@shoal/mesh";
import { COST_HEADER, costCells, cpuTimed } from "./mesh-cost.js";

type Part = string | Uint8Array;
type Numbers = (values: ArrayLike<number>) => Part;

/** Numbers of nodes and elements count from 1, as in the files. */
interface Grid {
  readonly nodes: readonly (readonly [number: number, x: number, y: number, z: number])[];
  readonly elements: readonly (readonly [number: number, a: number, b: number, c: number])[];
}

function gridOf({ vertices, triangles, elementCount }: TriangleMesh): Grid {
  return {
    nodes: Array.from({ length: vertices.length / 2 }, (_, k) => [
      k + 1,
      vertices[2 * k],
      vertices[2 * k + 1],
      Math.sin(k),
    ]),
    elements: Array.from({ length: elementCount }, (_, k) => [
      k + 1,
      triangles[3 * k] + 1,
      triangles[3 * k + 1] + 1,
      triangles[3 * k + 2] + 1,
    ]),
  };
}

const line: Numbers = (values) => `${Array.from(values).join(" ")}\n`;
const lines = <Row>(rows: readonly Row[], text: (row: Row) => string): string =>
  `${rows.map(text).join("\n")}\n`;
const ints = (values: ArrayLike<number>): Uint8Array => new Uint8Array(Int32Array.from(values).buffer);
const doubles = (values: ArrayLike<number>): Uint8Array => new Uint8Array(Float64Array.from(values).buffer);
const sizes: Numbers = (values) => new Uint8Array(BigUint64Array.from(Array.from(values), BigInt).buffer);

function gmshHead(version: string, binary: boolean): Part[] {
  return [
    `$MeshFormat\n${version} ${Number(binary)} 8\n`,
    binary ? ints([1]) : "",
    "\n$EndMeshFormat\n$Nodes\n",
  ];
}

function gmsh2({ nodes, elements }: Grid, binary: boolean): Part[] {
  const nodeData = binary
    ? join(nodes.flatMap(([number, ...position]) => [ints([number]), doubles(position)]))
    : lines(nodes, (node) => node.join(" "));
  const elementData = binary
    ? join([
        ints([2, elements.length, 2]),
        ints(elements.flatMap(([number, ...corners]) => [number, 1, 1, ...corners])),
      ])
    : lines(elements, ([number, ...corners]) => `${number} 2 2 1 1 ${corners.join(" ")}`);
  return [
    ...gmshHead("2.2", binary),
    `${nodes.length}\n`,
    nodeData,
    `\n$EndNodes\n$Elements\n${elements.length}\n`,
    elementData,
    "\n$EndElements\n",
  ];
}

function gmsh4({ nodes, elements }: Grid, binary: boolean): Part[] {
  const [int, size, double] = binary ? [ints, sizes, doubles] : [line, line, line];
  const block = (count: number, type: number): Part[] => [
    size([1, count, 1, count]),
    int([2, 1, type]),
    size([count]),
  ];
  return [
    ...gmshHead("4.1", binary),
    ...block(nodes.length, 0),
    size(nodes.map(([number]) => number)),
    double(nodes.flatMap(([, ...position]) => position)),
    "\n$EndNodes\n$Elements\n",
    ...block(elements.length, 2),
    size(elements.flat()),
    "\n$EndElements\n",
  ];
}

function selafin({ nodes, elements }: Grid): Part[] {
  const column = (k: number): Uint8Array => doubles(nodes.map((node) => node[k]));
  const records = [
    "SERAFIND".padStart(80),
    ints([1, 0]),
    "BOTTOM".padEnd(32),
    ints([1, 0, 0, 0, 0, 0, 0, 0, 0, 0]),
    ints([elements.length, nodes.length, 3, 1]),
    ints(elements.flatMap(([, ...corners]) => corners)),
    new Uint8Array(4 * nodes.length),
    column(1),
    column(2),
    doubles([0]),
    column(3),
  ];
  return records.flatMap((record) => [ints([record.length]), record, ints([record.length])]);
}

const writers: Record<string, (grid: Grid) => Part[]> = {
  "Gmsh 2.2 text": (grid) => gmsh2(grid, false),
  "Gmsh 2.2 binary": (grid) => gmsh2(grid, true),
  "Gmsh 4.1 text": (grid) => gmsh4(grid, false),
  "Gmsh 4.1 binary": (grid) => gmsh4(grid, true),
  "fort.14": ({ nodes, elements }) => [
    `Grid\n${elements.length} ${nodes.length}\n`,
    lines(nodes, (node) => node.join(" ")),
    lines(elements, ([number, ...corners]) => `${number} 3 ${corners.join(" ")}`),
  ],
  "2dm": ({ nodes, elements }) => [
    "MESH2D\n",
    lines(elements, (element) => `E3T ${element.join(" ")} 1`),
    lines(nodes, (node) => `ND ${node.join(" ")}`),
  ],
  Selafin: selafin,
};

function join(parts: readonly Part[]): Uint8Array {
  return Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part) : part)));
}

/** Reads about so many triangles in each format. Text has every digit of a double, which is the slowest to parse. */
export function meshFileRows(sizes: readonly number[] = [1e5, 1e6]): string[][] {
  const rows = sizes.flatMap((triangles) => {
    const cells = Math.ceil(Math.sqrt(triangles / 2));
    const grid = gridOf(
      rectangleMesh({ x: [5e5, 5e5 + 1e4 / 3], y: [5e6, 5e6 + 1e4 / 3], cells: [cells, cells] }),
    );
    return Object.entries(writers).map(([format, write]) => {
      const bytes = join(write(grid));
      const [{ mesh }, seconds] = cpuTimed(() => readMesh(bytes, format).build());
      return [format, (bytes.length / 1e6).toFixed(0), ...costCells(mesh.elementCount, seconds)];
    });
  });
  return [["format", "MB", ...COST_HEADER], ...rows];
}
