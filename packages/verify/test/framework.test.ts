import { execFileSync } from "node:child_process";
import { describe, expect, test } from "@jest/globals";
import { cpuRuntime } from "@shoal/cpu";
import fc from "fast-check";
import { parseHTML } from "linkedom";
import { convergence } from "../src/convergence.js";
import { interpolant, readColumns } from "../src/data-table.js";
import { sampleMap } from "../src/figures.js";
import { experiments } from "../src/index.js";
import { checkText, choose, experimentsNamed, resultsJson, tally } from "../src/internal/index.js";
import { greatest, least } from "../src/numbers.js";
import { resultsPage } from "../src/page/index.js";
import { above, atLeast, atMost, below, between, near, within } from "../src/targets.js";
import { commandLine } from "../src/variant.js";
import { runExperiments } from "../src/verify.js";

const bytes = (text) => new TextEncoder().encode(text);

const DAM = `mesh: { rectangle: { x: [0, 8], y: [0, 1], cells: [64, 8] } }
initial: { depth: "x < 4 ? 1 : 0.5" }
time: { end: 0.3 }
output: { diagnostics: 0.1 }`;

const shelf = {
  casePath: (name) => `cases/${name}`,
  readCase: () => bytes(DAM),
  dataFolder: "data",
  hasData: (name) => name === "here.txt",
  readData: () => bytes("1 2"),
};

const experiment = (run, rest = {}) => ({
  name: "trial",
  title: "Trial",
  groups: [],
  about: "",
  source: "",
  run,
  ...rest,
});
const resultsOf = (chosen, options = {}) =>
  runExperiments(chosen, { runtime: cpuRuntime(), shelf, ...options });
const outcomeOf = async (run, rest) => (await resultsOf([experiment(run, rest)])).experiments[0];

test.each([
  [within(-2, 0.1), -2.19, -2.21],
  [near(30, 1), 29, 28.9],
  [between(80, 100), 100, 79],
  [below(1), 0.9, 1],
  [above(1), 1.1, 1],
  [atMost(0), 0, 1e-300],
  [atLeast(0), 0, -1e-300],
])("a target accepts what it says, and never NaN (%#)", (target, inside, outside) => {
  expect([inside, outside, Number.NaN].map(target.accepts)).toEqual([true, false, false]);
});

test("an extreme of no values, or of one that is NaN, can pass no check", () => {
  expect([greatest([]), greatest([1, Number.NaN, 2]), least([Number.NaN, 1])]).toEqual([NaN, NaN, NaN]);
  expect([least([3, 1, 2]), greatest([3, 1, 2])]).toEqual([1, 3]);
});

test("a measured value shows as many digits as its target", () => {
  const check = { label: "", measured: 1.99923456, expected: near(1.999239, 1e-5).text, verdict: "pass" };
  expect(checkText(check)).toEqual({ measured: "1.999235", expected: "1.999239 ± 1e-5" });
});

describe("verdicts", () => {
  test("one miss among passes is a miss", async () => {
    const { verdict } = await outcomeOf(async (lab) => {
      for (const value of [0, 2, 0]) lab.check("value", value, below(1));
    });
    expect(verdict).toBe("miss");
  });

  test("reported values alone are no pass", async () => {
    const results = await resultsOf([experiment(async (lab) => lab.report("value", 1))]);
    expect(results.experiments[0]).toMatchObject({
      verdict: "miss",
      reason: expect.stringMatching(/checked nothing/),
    });
    expect(tally(results)).toMatch(/Checks: 0 passed, 0 missed, 1 reported/);
  });

  test("absent data skips an experiment, and names the file", async () => {
    const outcome = await outcomeOf(async (lab) => lab.check("value", 0, below(1)), {
      data: ["here.txt", "gone.txt"],
    });
    expect(outcome).toMatchObject({
      verdict: "skipped",
      checks: [],
      reason: expect.stringMatching(/data lacks gone.txt/),
    });
  });

  test("a run that fails is a miss that names its command, and the next experiment still runs", async () => {
    const failing = experiment(async (lab) => {
      lab.check("value", 0, below(1));
      await lab.run("dam.yaml", { "scheme.limiter": "none", "time.step": 0.1 });
    });
    const results = await resultsOf([failing, experiment(async (lab) => lab.check("value", 0, below(1)))]);
    expect(results.experiments.map(({ verdict }) => verdict)).toEqual(["miss", "pass"]);
    expect(results.experiments[0].reason).toMatch(
      /^shoal run cases\/dam.yaml --set scheme.limiter=none .* failed at t =/,
    );
  });

  test("an abort keeps what has ended, and lists the rest", async () => {
    const controller = new AbortController();
    const first = experiment(async (lab) => lab.check("value", 0, below(1)));
    const second = experiment(
      async (lab) => {
        controller.abort();
        await lab.run("dam.yaml");
      },
      { name: "second" },
    );
    const results = await resultsOf([first, second], { signal: controller.signal });
    expect([results.experiments.length, results.pending]).toEqual([1, ["second"]]);
  });
});

describe("runs", () => {
  const runsOf = async (make) => {
    let runs: unknown;
    await outcomeOf(async (lab) => {
      runs = await make(lab);
    });
    return runs;
  };

  test("a cap stops a run at the same step each time", async () => {
    const [first, second] = await runsOf(async (lab) => [
      await lab.attempt("dam.yaml", {}, 30),
      await lab.attempt("dam.yaml", {}, 30),
    ]);
    expect(first.stopped).toMatch(/passed the cap of 30 steps/);
    expect(first.summary.time).toBeLessThan(0.3);
    expect(second.stopped).toBe(first.stopped);
  });

  test("frames hold the flow at their own times, and change no bit of the run", async () => {
    const [film, plain] = await runsOf(async (lab) => [
      await lab.film("dam.yaml", {}),
      await lab.run("dam.yaml"),
    ]);
    expect(film.frames.map(({ time }) => time.toFixed(1))).toEqual(["0.0", "0.1", "0.2", "0.3"]);
    expect(film.frames.map(({ at }) => at(4.75, 0.5).depth > 0.6)).toEqual([false, false, false, true]);
    expect(film.state.depth.every((depth, n) => depth === plain.state.depth[n])).toBe(true);
  });
});

test("a table of errors judges each entry by its own tolerance, and reports those with no expected value", async () => {
  const { checks, tables } = await outcomeOf((lab) =>
    convergence(lab, {
      title: "Study",
      sizes: [2, 4, 8],
      sizeLabel: "cells",
      errorLabel: "error",
      tolerance: (_, size) => (size === 2 ? 0.03 : 0.01),
      rows: [{ label: "degree 1", expected: [1 / 4, 1 / 16], errorAt: async (size) => 1.02 / size ** 2 }],
    }),
  );
  expect(checks.map(({ verdict }) => verdict)).toEqual(["pass", "miss", "reported"]);
  expect(tables[0].rows[0].at(-1)).toBe("2.00");
});

test("a shell reads a command back as the words that it was made of", () => {
  const word = fc.string({ unit: fc.constantFrom(..."ab '\"$*?[]=\\;`") });
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), (words) => {
      const echoed = execFileSync("sh", ["-c", commandLine(["printf", "%s\\n", ...words])], {
        encoding: "utf8",
      });
      expect(echoed.split("\n").slice(0, -1)).toEqual(words);
    }),
    { numRuns: 20 },
  );
});

test("data tables skip their headers, and are not extrapolated", () => {
  const [x, y] = readColumns(bytes("\ufeff# remark\r\nx\ty\r\n-1\t\t2\r\n.5 NaN\r\n\r\n"));
  expect([x, y]).toEqual([
    [-1, 0.5],
    [2, Number.NaN],
  ]);
  expect(
    [-0.1, 0, 1, 2, 2.1].map(
      interpolant([
        [0, 1],
        [2, 5],
      ]),
    ),
  ).toEqual([Number.NaN, 1, 3, 5, Number.NaN]);
});

describe("choosing", () => {
  test("every name is one experiment's, and no group's", () => {
    for (const { name } of experiments)
      expect(choose(experiments, [name]).map((chosen) => chosen.name)).toEqual([name]);
  });

  test("one seed of the floods is chosen alone, but no other experiment has seeds", () => {
    expect(experimentsNamed(["floods:12", "floods:12"]).map(({ name }) => name)).toEqual(["floods:12"]);
    expect(() => experimentsNamed(["vortex:12"])).toThrow(/no experiment or group named "vortex:12"/);
  });

  test("a group and one of its members give each experiment once", () => {
    expect(choose(experiments, ["vortex", "paper-1"])).toEqual(choose(experiments, ["paper-1"]));
  });
});

test("the page keeps text as text, and refers to no other file", async () => {
  const text = '</p><script src="x">&';
  const points = [
    [1, 1],
    [2, 0.25],
  ];
  const results = await resultsOf([
    experiment(
      async (lab) => {
        lab.check(text, Number.NaN, { text, accepts: () => false });
        lab.note(text);
        lab.table({ title: text, header: [text], rows: [[text]] });
        lab.figure({
          kind: "lines",
          title: text,
          x: { label: text },
          y: { label: text },
          curves: [{ label: text, points }],
        });
        lab.figure({
          kind: "convergence",
          title: text,
          caption: text,
          x: text,
          y: text,
          curves: [{ label: text, points, order: 2 }],
        });
        lab.figure(sampleMap({ title: text, label: text, x: [0, 1], y: [0, 1], range: [0, 1] }, (x) => x));
      },
      { name: text, title: text, about: text, source: text, choices: [text] },
    ),
  ]);
  const { document } = parseHTML(resultsPage(results));
  expect(document.querySelectorAll("script, link, img").length).toBe(0);
  expect(document.querySelector(".note").textContent).toBe(text);
  const images = [...document.querySelectorAll("image")].map((image) =>
    image.getAttribute("href").slice(0, 14),
  );
  expect(images).toEqual(["data:image/png", "data:image/png"]);
  expect(JSON.parse(resultsJson(results))).toMatchObject({
    version: 1,
    experiments: [{ checks: [{ measured: null, verdict: "miss" }] }],
  });
});
