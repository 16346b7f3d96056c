import { entropyConservativeFlux, type Normal, type State, shallowWater } from "@shoal/fluxes";
import {
  Field,
  type Index,
  type Kernel,
  kernel,
  mapReals,
  math,
  perPoint,
  reduce,
  sumOf,
  sumOverPairs,
  table,
  write,
} from "@shoal/kernel";
import { gridIndex, recordOf } from "@shoal/kernel/internal";
import { curvesOf, tableOf } from "../exhibits.js";
import { isSoftware } from "../machine.js";
import { byWallClock, type Stopwatch, stopwatchOf } from "../stopwatch.js";
import { announce, type Study } from "../study.js";

const PARTS = ["h", "hu", "hv"] as const;
const equations = shallowWater();

/** The entry in a row and a column of the matrix for x or y. Its value has no bearing on the time. */
export const entryOf = (axis: "x" | "y", row: number, column: number): number =>
  Math.sin(1 + 3 * row + (axis === "x" ? 7 : 11) * column);

export interface VolumeKernels {
  readonly input: Field<"h" | "u" | "v">;
  readonly output: Field<(typeof PARTS)[number]>;
  readonly product: Kernel;
  readonly differencing: Kernel;
}

/** Paper 1, section 5.4: a dense matrix times the flux, and a dense skew matrix's Hadamard product with two-point fluxes. */
export function volumeKernels(points: number, elements: number): VolumeKernels {
  const domain = { name: "elements", items: elements };
  const input = new Field("input", domain, ["h", "u", "v"], { points });
  const output = new Field("output", domain, PARTS, { points });
  const everyPair = Array.from({ length: points ** 2 }, (_, n) => [Math.floor(n / points), n % points]);
  const tablesOf = (pairs: readonly number[][]): ((at: Index) => Normal) => {
    const [x, y] = (["x", "y"] as const).map((axis) => table(pairs.map(([i, j]) => entryOf(axis, i, j))));
    return (at) => ({ x: x(at), y: y(at), length: 1 });
  };

  const matrices = tablesOf(everyPair);
  const [alongX, alongY] = [1, 0].map((x) =>
    perPoint(points, (i) => equations.flux(equations.state(input.at(i)), { x, y: 1 - x, length: 1 })),
  );
  const product = write(output, (i) =>
    reduce(points, (j) => {
      const { x, y } = matrices(gridIndex(i, j, points));
      return recordOf(PARTS, (part) => sumOf(math`${x} * ${alongX(j)[part]} + ${y} * ${alongY(j)[part]}`));
    }),
  );

  const pairs = everyPair.filter(([i, j]) => i < j);
  const normals = tablesOf(pairs);
  const graph = { first: Int32Array.from(pairs, ([i]) => i), second: Int32Array.from(pairs, ([, j]) => j) };
  const kept = perPoint(points, (i) => input.at(i));
  const state = (i: Index): State => equations.state(kept(i));
  const differences = sumOverPairs(points, graph, (i, j, pair) => [
    entropyConservativeFlux(state(i), state(j), normals(pair), equations),
    mapReals(entropyConservativeFlux(state(j), state(i), normals(pair), equations), (part) => math`-${part}`),
  ]);
  return {
    input,
    output,
    product: kernel("product", domain, [product]),
    differencing: kernel("differencing", domain, [write(output, differences)]),
  };
}

/** The best seconds of the product and of flux differencing. */
async function timesOf(
  { runtime, take }: Stopwatch,
  points: number,
  elements: number,
  rounds: number,
): Promise<number[]> {
  const { input, product, differencing } = volumeKernels(points, elements);
  const both = [product, differencing];
  const program = await runtime.load(both);
  try {
    const wave = Float64Array.from({ length: points * elements }, (_, n) => 1 + 0.1 * Math.sin(n));
    program.write(input, { h: wave, u: wave, v: wave });
    let best = [Infinity, Infinity];
    // One more round than is asked for, since the first warms up.
    for (let round = 0; round <= rounds; round++) {
      await program.run(both);
      const times = take();
      best = both.map(({ name }, n) => Math.min(best[n], times.get(name)?.seconds ?? Number.NaN));
    }
    return best;
  } finally {
    await program.dispose();
  }
}

interface Sizes {
  /** The sizes of the matrices. */
  readonly points: readonly number[];
  /** Elements times the entries of a matrix, on the GPU. */
  readonly entries: number;
  readonly rounds: number;
}

const CPU_ENTRIES = 4e6;

export const product: Study<Sizes> = {
  name: "product",
  title: "Flux differencing against a matrix product",
  groups: ["gpu"],
  only: "gpu",
  about:
    "Paper 1, section 5.4: the volume term of an entropy-stable scheme against that of a traditional one, with dense " +
    "matrices of arbitrary entries, in single precision. The GPU evaluates a pair's flux at both of its points, and the CPU, " +
    "on one thread, once. On its GPU the paper found a ratio of 1.5 to 2.5, and more on its CPU.",
  sizes: {
    software: { points: [6, 12, 24], entries: 2e5, rounds: 2 },
    quick: { points: [6, 12, 24, 50, 100], entries: 5e7, rounds: 5 },
    full: { points: [6, 12, 18, 24, 36, 50, 75, 100, 150, 200], entries: 1e8, rounds: 20 },
  },
  async run(session, { points: sizes, entries, rounds }) {
    const devices = [
      {
        device: isSoftware(session) ? "software adapter" : "GPU",
        stopwatch: await stopwatchOf(session),
        work: entries,
      },
      {
        device: "CPU",
        stopwatch: byWallClock(session.cpu({ precision: "f32", threads: 1 })),
        work: Math.min(entries, CPU_ENTRIES),
      },
    ];
    const rows = [];
    for (const { device, stopwatch, work } of devices) {
      for (const points of sizes) {
        announce(session, `${device}, ${points} points`);
        const elements = Math.ceil(work / points ** 2);
        const [plain, differencing] = await timesOf(stopwatch, points, elements, rounds);
        rows.push({ device, points, elements, plain, differencing, ratio: differencing / plain });
      }
    }
    return {
      table: tableOf("ns per point", rows, {
        "back end": ({ device }) => device,
        points: ({ points }) => points,
        elements: ({ elements }) => elements,
        product: ({ plain, points, elements }) => (1e9 * plain) / (points * elements),
        "flux differencing": ({ differencing, points, elements }) =>
          (1e9 * differencing) / (points * elements),
        ratio: ({ ratio }) => ratio,
      }),
      figures: [
        {
          kind: "lines",
          title: "Flux differencing over the product",
          x: { label: "points in an element" },
          y: { label: "ratio of times" },
          curves: curvesOf(
            rows,
            ({ device }) => device,
            ({ points, ratio }) => [points, ratio],
          ),
        },
      ],
    };
  },
};
