// These run the built package in a process of its own.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { testUnless } from "../../../tools/jest/skipping.js";
import { gpu, onGpu } from "./adapter.js";

const root = fileURLToPath(new URL("..", import.meta.url));

const prelude = `
  import { gpuRuntime, listAdapters } from "@shoal/gpu/node";
  import { Field, kernel, write } from "@shoal/kernel";
  async function fill(items, names = ["x"]) {
    const field = new Field("field", { name: "items", items }, names);
    const only = kernel("fill", field.domain, [write(field, () => Object.fromEntries(names.map((x) => [x, 7])))]);
    const program = await (await gpuRuntime()).load([only]);
    await program.run([only]);
    console.log((await program.read(field, { items: 1 })).x[0]);
    return program;
  }
  const report = (error) => console.log(error.kind, error.message);`;

function run(script, { cwd = root, env = {} } = {}) {
  const { status, stdout } = spawnSync(process.execPath, ["--expose-gc", "--input-type=module"], {
    cwd,
    env: { ...process.env, ...env },
    input: prelude + script,
    encoding: "utf8",
    timeout: 100_000,
  });
  return { status, stdout };
}

test("without the optional package, the module loads and says what to install", () => {
  const folder = mkdtempSync(join(tmpdir(), "shoal-gpu-"));
  try {
    for (const part of ["dist", "package.json"])
      cpSync(join(root, part), join(folder, part), { recursive: true });
    mkdirSync(join(folder, "node_modules/@shoal"), { recursive: true });
    symlinkSync(join(root, "../kernel"), join(folder, "node_modules/@shoal/kernel"), "junction");
    expect(run("await fill(1).catch(report);", { cwd: folder, env: { NODE_PATH: "" } })).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^no-package .*npm install webgpu/),
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
});

onGpu("a process", () => {
  test("ends by itself, whether its programs are disposed of, collected or kept", () => {
    const script = `
      await (await fill(9)).dispose();
      await fill(9);
      for (let n = 0; n < 3; n++) { gc(); await new Promise((resume) => setTimeout(resume, 10)); }
      globalThis.kept = await fill(9);`;
    expect(run(script)).toEqual({ status: 0, stdout: "7\n7\n7\n" });
  });

  const onSwiftShader = testUnless(
    !(process.platform === "linux" && /swiftshader/i.test(gpu.adapter?.name)) &&
      "it needs SwiftShader on Linux",
  );

  onSwiftShader("without a driver lists no adapter, and says what to install", () => {
    const script = "console.log(await listAdapters()); await fill(1).catch(report);";
    expect(run(script, { env: { VK_ICD_FILENAMES: join(root, "no-driver.json") } })).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^\[\]\nno-adapter .*VK_ICD_FILENAMES=/),
    });
  });

  onSwiftShader("reports an allocation that fails", () => {
    // SwiftShader's memory is the process's own. It may grow by 0.75 GB, which no buffer of 1 GB fits. A fixed limit
    // might let one in and leave too little for the driver itself, which then crashes.
    const script = `
      import { execFileSync } from "node:child_process";
      import { readFileSync } from "node:fs";
      globalThis.kept = await fill(9);
      const held = 1024 * /VmSize:\\s*(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1];
      execFileSync("prlimit", ["--pid=" + process.pid, "--as=" + (held + 7.5e8)]);
      await fill(2.5e8, [..."xabcde"]).catch(report);`;
    expect(run(script)).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^7\nallocation The GPU could not allocate memory/),
    });
  });
});
