import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { STACK_TRACE, workspace } from "./command.js";

const PEERS = "solver,case,cells,error,seconds,side by side\nOther,vortex,8192,0.026,0.1,no\n";

test("bench prints and writes its tables, and a page", async () => {
  const { shoal, json, text } = workspace({ "peers.csv": PEERS });
  const { code, stdout } = await shoal("bench", "vortex", "start-up", "--peers", "peers.csv");
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^\| Other +\| 8192 .* not side by side \|$/m)]);
  const { studies, ...results } = json("bench-out/results.json");
  expect(results).toMatchObject({ version: 1, backend: "cpu", threads: 1, isSoftware: false, pending: [] });
  const [[, firstStep, exit]] = studies[1].table.rows;
  expect([firstStep > 0, exit > firstStep]).toEqual([true, true]);
  expect(text("bench-out/vortex.csv")).toMatch(/^scheme,.*,seconds,hardware\ndegree 1,16,256,/);
  expect(text("bench-out/vortex-peers.csv")).toContain("times faster");
  expect(text("bench-out/index.html")).toMatch(/<section id="vortex">.*Other \(not side by side\).*<svg/s);
});

test.each([
  ["vortx", /no study or group named "vortx".*Did you mean "vortex".*shoal bench --list/s],
  ["volume", /volume does not measure the CPU.*Add --backend gpu/s],
  ["threads --backend gpu", /threads does not measure the GPU/],
  ["--peers absent.csv", /cannot read .*absent.csv/],
  ["--peers bad.csv", /bad.csv:2: "seconds" is "soon".*number above 0/s],
])("bench %s exits 2 and writes nothing", async (args, message) => {
  const { shoal, folder } = workspace({ "bad.csv": PEERS.replace("0.1", "soon") });
  const { code, stdout, stderr } = await shoal("bench", ...args.split(" "));
  expect([code, stdout, existsSync(join(folder, "bench-out"))]).toEqual([2, "", false]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(STACK_TRACE);
});

test("Ctrl-C leaves the results so far, and is no success", async () => {
  const { start, json } = workspace();
  const { child, ended } = start(["bench", "thacker", "--full"]);
  child.stdout.once("data", () => child.kill("SIGINT"));
  expect((await ended).code).toBe(130);
  expect(json("bench-out/results.json").pending).toEqual(["thacker"]);
});
