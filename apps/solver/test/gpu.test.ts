import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@jest/globals";
import { describeUnless, NO_ADAPTER, testUnless } from "../../../tools/jest/skipping.js";
import { DAM_BREAK, repository, STACK_TRACE, workspace } from "./command.js";

const SMALL = DAM_BREAK.replace("[16, 8]", "[6, 3]");
const SWIFTSHADER = "/usr/lib/chromium/vk_swiftshader_icd.json";

const devices = await workspace().shoal("devices");
const onGpu = describeUnless(devices.code !== 0 && !process.env.SHOAL_REQUIRE_GPU && NO_ADAPTER);

/** Runs the small case on the GPU, after a script that makes something go wrong. */
async function runAfter(script, { files = {}, launcher = [] } = {}) {
  const space = workspace({ "case.yaml": SMALL, "before.mjs": script, ...files });
  const env = { NODE_OPTIONS: "--import ./before.mjs" };
  const ended = await space.start(["run", "case.yaml", "--backend", "gpu"], { env, launcher }).ended;
  expect(ended.stderr).not.toMatch(STACK_TRACE);
  return { ...space, ...ended };
}

const withDawn = `import { globals } from "${pathToFileURL(join(repository, "packages/gpu/node_modules/webgpu/index.js"))}";\n`;

test("without the webgpu package the GPU is refused and the CPU runs", async () => {
  const { code, stderr, start } = await runAfter(
    'import { register } from "node:module"; register("./hide.mjs", import.meta.url);',
    {
      files: {
        "hide.mjs":
          'export const resolve = (name, at, next) => next(name === "webgpu" ? "./none.js" : name, at);',
      },
    },
  );
  expect([code, stderr]).toEqual([2, expect.stringMatching(/"webgpu".*did not load.*\n.*install/i)]);
  const env = { NODE_OPTIONS: "--import ./before.mjs" };
  expect((await start(["check", "case.yaml"], { env }).ended).code).toBe(0);
});

onGpu("on an adapter", () => {
  const [, name] = /^(.*) \(default\)/.exec(devices.stdout) ?? [];
  const isSoftware = /^.*\n.*software/.test(devices.stdout);
  const onSwiftShader = testUnless(
    !(/swiftshader/i.test(name) && existsSync(SWIFTSHADER)) && "it needs SwiftShader on Linux",
  );

  test("devices names it, and knows SwiftShader for software", () => {
    expect(devices.stdout).toMatch(/\(default\)\n +kind +(software|hardware)/);
    expect(isSoftware || !/swiftshader/i.test(name)).toBe(true);
  });

  test("a run names its adapter, and gives the gauges of the CPU", async () => {
    const { shoal, json, rows } = workspace({ "case.yaml": SMALL });
    const flags = ["--adapter", name.slice(0, 6).toUpperCase(), "--elements-per-workgroup", "3"];
    const { code, stdout } = await shoal("run", "case.yaml", "--backend", "gpu", "--out", "gpu", ...flags);
    expect(code).toBe(0);
    expect(stdout).toContain(isSoftware ? `${name}; software` : name);
    expect(json("gpu/summary.json")).toMatchObject({
      ...{ status: "finished", backend: "gpu", precision: "f32" },
      adapter: { name, isSoftware },
    });
    await shoal("run", "case.yaml", "--threads", "1", "--out", "cpu");
    const close = rows("cpu/gauges.csv").map((row) => row.map((value) => expect.closeTo(value, 3)));
    expect(rows("gpu/gauges.csv")).toEqual(close);
  });

  test("bench times kernels, and labels a software adapter's figures", async () => {
    const { shoal, json, text } = workspace();
    const { code, stdout } = await shoal("bench", "product", "--backend", "gpu");
    expect(code).toBe(0);
    const { studies, ...results } = json("bench-out/results.json");
    expect(results).toMatchObject({ backend: "gpu", isSoftware, hardware: expect.stringContaining(name) });
    expect(studies[0].table.rows.filter((row) => !(row.at(-1) > 0))).toEqual([]);
    for (const output of [stdout, text("bench-out/product.csv"), text("bench-out/index.html")])
      expect(output.includes("software adapter")).toBe(isSoftware);
  });

  test("verify compares the GPU with the CPU's double precision", async () => {
    const { shoal, json } = workspace();
    expect((await shoal("verify", "f32-clock", "--backend", "gpu")).code).toBe(0);
    const [{ commands }] = json("verify-out/results.json").experiments;
    expect(commands.map((command) => command.endsWith("--backend gpu"))).toEqual([false, true]);
  });

  test.each([
    ["--adapter nonesuch", /No adapter has "nonesuch".*\n.*Use one of "/],
    ["--set mesh.rectangle.cells=[50000,50000]", /too big.*GiB.*\n.*fewer cells/],
  ])("check refuses %s", async (flags, message) => {
    const { shoal } = workspace({ "case.yaml": SMALL });
    const { code, stderr } = await shoal("check", "case.yaml", "--backend", "gpu", ...flags.split(" "));
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  onSwiftShader.each([
    "devices",
    "run case.yaml --backend gpu",
    "verify --backend gpu",
    "bench --backend gpu",
  ])("with no driver, shoal %s names the variable to set and writes nothing", async (line) => {
    const { start, folder } = workspace({ "case.yaml": SMALL });
    const env = { VK_ICD_FILENAMES: join(folder, "none.json") };
    const { code, stderr } = await start(line.split(" "), { env }).ended;
    expect([code, stderr]).toEqual([2, expect.stringContaining(`set VK_ICD_FILENAMES=${SWIFTSHADER}\n`)]);
    expect(["case-out", "verify-out", "bench-out"].some((out) => existsSync(join(folder, out)))).toBe(false);
  });

  test("a device lost during a run leaves the gauges so far and a summary", async () => {
    const { code, stderr, json, rows } = await runAfter(`${withDawn}
        import { existsSync, readFileSync } from "node:fs";
        const { createCommandEncoder } = globals.GPUDevice.prototype;
        globals.GPUDevice.prototype.createCommandEncoder = function (...options) {
          const table = "case-out/gauges.csv";
          if (existsSync(table) && readFileSync(table, "utf8").split("\\n").length > 2) this.destroy();
          return createCommandEncoder.apply(this, options);
        };`);
    expect([code, stderr.match(/error: .*/g)]).toEqual([1, [expect.stringMatching(/GPU was lost/)]]);
    expect(rows("case-out/gauges.csv")[0][0]).toBe(0);
    expect(json("case-out/summary.json")).toMatchObject({
      ...{ status: "failed", backend: "gpu", adapter: { name } },
      failure: { message: expect.stringMatching(/lost/) },
    });
  });

  /** `call` runs as each buffer is made. */
  const onCreateBuffer = (call) => `${withDawn}
    const { createBuffer } = globals.GPUDevice.prototype;
    const held = [];
    globals.GPUDevice.prototype.createBuffer = function (options) {
      ${call};
      return createBuffer.call(this, options);
    };`;

  test("a call that the driver refuses is exit 1 with the cause", async () => {
    const { code, stderr } = await runAfter(onCreateBuffer("options.usage = 0"));
    expect([code, stderr]).toEqual([1, expect.stringMatching(/WebGPU refused the work: .*\n.*driver/)]);
  });

  onSwiftShader("an allocation that fails is exit 1 with the cause", async () => {
    // SwiftShader's memory is the process's own. It may have 3 GiB, and asks for 4.
    const hog = "while (held.length < 8) held.push(createBuffer.call(this, { size: 2 ** 29, usage: 128 }))";
    const { code, stderr } = await runAfter(onCreateBuffer(hog), {
      launcher: ["prlimit", `--as=${3 * 2 ** 30}`],
    });
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/could not allocate memory: .*\n.*fewer elements/),
    ]);
  });
});
