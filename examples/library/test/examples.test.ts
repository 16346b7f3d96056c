// These run the built packages, each example in a process of its own, which must end by itself.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { gpu, onGpu } from "../../../packages/gpu/test/adapter.js";

const folder = fileURLToPath(new URL("..", import.meta.url));

function run(example) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [example], {
    cwd: folder,
    env: process.env,
    encoding: "utf8",
    timeout: 100_000,
  });
  if (status !== 0) throw new Error(`${example} ended with status ${status}:\n${stderr}`);
  return { lines: stdout.trimEnd().split("\n"), stderr };
}

const numbersIn = (line) => line.match(/\d[\d.]*(e[-+]\d+)?/g).map(Number);

test("the README lists every example, and none imports what is internal", () => {
  const examples = readdirSync(folder).filter((name) => name.endsWith(".js"));
  const read = (name) => readFileSync(folder + name, "utf8");
  expect(examples).toHaveLength(5);
  for (const example of examples) {
    expect(read("README.md")).toContain(`(${example})`);
    expect(read(example)).not.toMatch(/from "(\.|[^"]*\/internal)/);
  }
});

test("the dam break has Ritter's depth at the dam", () => {
  expect(run("dam-break.js").lines).toEqual(["Depth at the dam: 0.44 m (exact: 0.44 m)"]);
});

test("the operators gain accuracy with each degree", () => {
  const rows = run("operators.js").lines.map(numbersIn);
  expect(rows.map(([, nodes]) => nodes)).toEqual([6, 10, 15, 24]);
  for (const [degree, , integralError, slopeError] of rows) {
    expect(integralError).toBeLessThan(10 ** (1 - 2 * degree));
    expect(slopeError).toBeLessThan(4 * 10 ** -degree);
  }
});

let printed: string[] | undefined;
const newFlux = () => (printed ??= run("new-flux.js").lines);

test("the new flux obeys the laws that it should and no others, and dissipates energy on the CPU", () => {
  const lines = newFlux();
  expect(lines.filter((line) => line.endsWith("holds"))).toHaveLength(7);
  expect(lines.filter((line) => line.endsWith("fails"))).toEqual([
    "entropyConservation: fails",
    "positivity: fails",
  ]);
  expect(lines).toContain("cpu: the energy falls by 6.6e-5");
  expect(lines.at(-1)).toMatch(gpu.isMissing ? /^Not run on a GPU. \w/ : /^The depths differ/);
});

onGpu("the new flux", () => {
  test("gives the CPU's depths to single precision", () => {
    const [difference] = numbersIn(newFlux().at(-1));
    expect(difference).toBeGreaterThan(0);
    expect(difference).toBeLessThan(1e-5);
  });
});

test("the source term gives the exact velocity", () => {
  const [found, exact] = numbersIn(run("source-term.js").lines[0]);
  expect(exact).toBeCloseTo(0.0433, 4);
  expect(found).toBeCloseTo(exact, 5);
});

test("the sweep shows progress, and a flood that is later on rougher ground", () => {
  const { lines, stderr } = run("sweep.js");
  const arrivals = lines.filter((line) => line.includes("flooded")).map((line) => numbersIn(line)[1]);
  expect(arrivals).toEqual([25, 35, 58]);
  expect(lines.at(-1)).toBe("n = 0.16: still dry after 90 s");
  expect(stderr).toContain("n = 0.16: 90 of 90 s");
  // A cancelled run does not reach its end.
  expect(stderr).not.toContain("n = 0.02: 90 of");
});
