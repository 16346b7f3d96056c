import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { metisParts } from "../src/index.js";
import { describeUnless } from "./launchers.js";

function graphOf(lists, weightOf = () => 1) {
  const starts = [0];
  for (const list of lists) starts.push(starts.at(-1) + list.length);
  return { lists, starts, neighbours: lists.flat(), weights: lists.map((_, vertex) => weightOf(vertex)) };
}

/** Periodic, so that a narrow one has loops and repeated edges. */
const torus = (columns, rows) =>
  Array.from({ length: columns * rows }, (_, vertex) => {
    const at = (right, up) =>
      ((vertex + right) % columns) + columns * ((Math.floor(vertex / columns) + up) % rows);
    return [at(1, 0), at(columns - 1, 0), at(0, 1), at(0, rows - 1)];
  });

function countPieces({ lists }, partOf) {
  const unseen = new Set(lists.keys());
  const visit = (vertex) => {
    if (unseen.delete(vertex))
      for (const other of lists[vertex]) if (partOf[other] === partOf[vertex]) visit(other);
  };
  let pieces = 0;
  for (const vertex of unseen) {
    visit(vertex);
    pieces++;
  }
  return pieces;
}

function imbalance({ weights }, partOf, parts) {
  const loads = Array(parts).fill(0);
  for (const [vertex, part] of partOf.entries()) loads[part] += weights[vertex];
  return (Math.max(...loads) * parts) / loads.reduce((sum, load) => sum + load);
}

const isInstalled = await metisParts(graphOf(torus(2, 2)), 1);

describeUnless(!isInstalled && "METIS is not installed; Debian has it in libmetis5")("METIS", () => {
  test.each([1e-200, 1, 1e200])(
    "balances uneven weights of the order of %d in compact parts",
    async (unit) => {
      const graph = graphOf(torus(60, 60), (vertex) => unit * (vertex < 900 ? 9.5 : 0.7));
      const partOf = await metisParts(graph, 7);
      expect(imbalance(graph, partOf, 7)).toBeLessThan(1.04);
      expect(countPieces(graph, partOf)).toBe(7);
      const cutEnds = graph.lists.flatMap((list, vertex) =>
        list.filter((other) => partOf[other] !== partOf[vertex]),
      );
      expect(cutEnds.length / 2).toBeLessThan(7 * 60);
      expect(await metisParts(graph, 7)).toEqual(partOf);
    },
  );

  test("balances a graph of two islands", async () => {
    const graph = graphOf([
      ...torus(10, 10),
      ...torus(20, 20).map((list) => list.map((other) => other + 100)),
    ]);
    expect(imbalance(graph, await metisParts(graph, 2), 2)).toBeLessThan(1.04);
  });

  test("gives each part one piece, however few the vertices", async () => {
    const side = fc.integer({ min: 1, max: 7 });
    await fc.assert(
      fc.asyncProperty(side, side, fc.nat(), async (columns, rows, choice) => {
        const [graph, parts] = [graphOf(torus(columns, rows)), 1 + (choice % Math.min(columns * rows, 8))];
        const partOf = await metisParts(graph, parts);
        expect([...new Set(partOf)].sort()).toEqual([...Array(parts).keys()]);
        expect(countPieces(graph, partOf)).toBe(parts);
      }),
    );
  });

  test("leaves no part empty in a graph without edges", async () => {
    expect((await metisParts(graphOf([[], [], []]), 3)).sort()).toEqual(Int32Array.of(0, 1, 2));
  });
});

test.each([
  ["more parts than vertices", graphOf([[1], [0]]), 3, /cannot be divided into 3/],
  ["a weight of 0", graphOf([[1], [0]], (vertex) => vertex), 2, /weight of vertex 0/],
  ["an edge listed from one end", graphOf([[1], []]), 2, /Vertex 0 lists 1/],
  ["a neighbour that does not exist", graphOf([[-1], []]), 2, /Vertex 0 lists -1/],
  ["too few starts", { starts: [0], neighbours: [], weights: [1, 1] }, 2, /need 3 starts/],
])("%s is refused", async (_, graph, parts, message) => {
  await expect(metisParts(graph, parts)).rejects.toThrow(message);
});
