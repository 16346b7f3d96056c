import { expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu";
import { entropyConservativeFlux, shallowWater } from "@shoal/fluxes";
import { elementsUpTo } from "@shoal/gpu";
import { gpuRuntime } from "@shoal/gpu/node";
import { Field, kernel, Link, math, reduce, sumOf, sumOverPairs, write } from "@shoal/kernel";
import { gpu, onGpu, withProgram } from "../../gpu/test/adapter.js";
import { hardwareOf, resultsOf, runStudy } from "../src/internal/index.js";
import { resultsPage } from "../src/internal/page/index.js";
import { entryOf, volumeKernels } from "../src/studies/product.js";
import { bestCount } from "../src/studies/workgroups.js";
import { workOf } from "../src/work.js";
import { machine, measured, studyNamed } from "./machine.js";

test("work is counted for one item", () => {
  const domain = { name: "items", items: 9 };
  const [input, output] = ["input", "output"].map((name) => new Field(name, domain, ["x"], { points: 3 }));
  const link = new Link("link", domain, input, 3);
  const graph = { first: Int32Array.of(0, 1), second: Int32Array.of(1, 2) };
  const pairs = sumOverPairs(3, graph, (i, j) => {
    const x = math`${input.at(i).x} * ${input.at(j).x}`;
    return [{ x }, { x }];
  });
  const { sum } = reduce(3, (i) => ({ sum: sumOf(input.through(link, i).x) }));
  const only = kernel("only", domain, [write(output, (i) => ({ x: math`${pairs(i).x} / ${sum}` }))]);
  // Four ends of pairs multiply and add, three terms are added, and three points divide.
  expect(workOf(only)).toEqual({ exchanges: 4, operations: 4 * 2 + 3 + 3, bytes: 4 * 3 * 4 });
});

test("the two volume kernels compute what they stand for", async () => {
  const points = [0, 1, 2, 3];
  const { input, output, product, differencing } = volumeKernels(points.length, 1);
  const water = { h: [1, 2, 1.5, 0.7], u: [0.3, -1, 0.2, 0], v: [0, 0.5, -0.4, 1] };
  const equations = shallowWater();
  const states = points.map((i) => equations.state({ h: water.h[i], u: water.u[i], v: water.v[i] }));
  const entry = (i, j, sign = 1) => ({
    x: sign * entryOf("x", i, j),
    y: sign * entryOf("y", i, j),
    length: 1,
  });
  const skew = (i, j) => (i < j ? entry(i, j) : entry(j, i, -Math.sign(i - j)));
  const terms = [
    (i, j) => equations.flux(states[j], entry(i, j)),
    (i, j) => entropyConservativeFlux(states[i], states[j], skew(i, j), equations),
  ];
  const check = async (program) => {
    program.write(input, water);
    for (const [n, each] of [product, differencing].entries()) {
      await program.run([each]);
      const sums = points.map((i) => points.reduce((sum, j) => sum + terms[n](i, j).hu, 0));
      expect([...(await program.read(output)).hu]).toEqual(sums.map((sum) => expect.closeTo(sum, 11)));
    }
  };
  await withProgram([product, differencing], check, cpuRuntime());
});

test("another workgroup is advised only for a clear gain", () => {
  expect([bestCount(10, [1, 4], [12, 9.6]), bestCount(10, [1, 4, 8], [12, 7, 9])]).toEqual([undefined, 4]);
});

test("a software adapter takes the smallest sizes, and is named as such", async () => {
  const study = {
    ...studyNamed("volume"),
    sizes: { software: 1, quick: 2, full: 3 },
    run: (_, size) => ({ size }),
  };
  const on = (isSoftware, full) => ({
    ...machine,
    full,
    runtime: { backend: "gpu", adapter: { name: "A", isSoftware } },
  });
  const sessions = [on(true, false), on(false, false), on(true, true)];
  const outcomes = await Promise.all(sessions.map((session) => runStudy(study, session)));
  expect(outcomes.map(({ size }) => size)).toEqual([1, 2, 3]);
  const labels = sessions.map((session) => [
    hardwareOf(session),
    resultsPage(resultsOf([study], outcomes, session)),
  ]);
  expect(labels.map((texts) => texts.filter((text) => /software adapter/.test(text)).length)).toEqual([
    2, 0, 2,
  ]);
});

onGpu("on an adapter", () => {
  const asked = [];
  const session = {
    runtime: gpu,
    gpu({ timed, elementsPerWorkgroup: count }) {
      asked.push(count);
      return gpuRuntime({ timed, elementsPerWorkgroup: count && elementsUpTo(count) });
    },
  };

  test("the optimised volume kernel saves the pairs of face points", async () => {
    const { rows } = await measured("counts", { degrees: [2], elements: 16 }, session);
    const [{ nodes, ...modal }, sbp] = rows;
    const [facePoints, pairsOf] = [9, (points) => points * (points - 1)];
    expect(modal["in the baseline"]).toBe(pairsOf(nodes + facePoints));
    expect(modal["in the baseline"] - modal["volume fluxes"]).toBe(pairsOf(facePoints));
    expect(sbp["volume fluxes"]).toBe(pairsOf(sbp.nodes));
  });

  test("a step takes a fixed number of dispatches, and many go in a submission", async () => {
    const { rows } = await measured("traffic", { steps: 50 }, session);
    expect(rows.map((row) => row["dispatches per step"])).toEqual([10, 14, 40]);
    for (const row of rows) expect(row["read-backs per 1000 steps"]).toBeLessThan(200);
  });

  test("the baseline has one element in a workgroup, and each version is timed", async () => {
    asked.length = 0;
    const [row] = (await measured("volume", { degrees: [1], elements: 4, steps: 1 }, session)).rows;
    expect(asked).toEqual([1, undefined, undefined]);
    expect(row["several elements (ms)"]).toBeGreaterThan(0);
    expect(row["saved (%)"]).toBeCloseTo(100 * (1 - row["optimised (ms)"] / row["baseline (ms)"]), 9);
  });

  test("each size of workgroup is tried beside the default", async () => {
    asked.length = 0;
    const sizes = {
      schemes: [{ degree: 1, limiter: "none" }],
      counts: [3],
      elements: 4,
      steps: 1,
      rounds: 1,
    };
    const [row] = (await measured("workgroups", sizes, session)).rows;
    expect([asked, row.default > 0, row["up to 3"] > 0]).toEqual([[undefined, 3], true, true]);
  });
});
