import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { describeUnless, launchers } from "./launchers.js";

// The ranks run the built package.
const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const node = (script, argument) => [process.execPath, "--expose-gc", path(`ranks/${script}.js`), argument];
const soon = { timeout: 20_000 };

for (const launcher of launchers) {
  launcher.describe(launcher.name, () => {
    test("runs the README's examples on three ranks", async () => {
      const printed = [];
      for (const [, program] of readFileSync(path("../README.md"), "utf8").matchAll(/```js\n(.*?)```/gs)) {
        const argv = [process.execPath, "--input-type=module", "-e", program];
        printed.push((await launcher.start(3, argv, { cwd: path("..") }).ended).stdout);
      }
      expect(printed).toEqual(["The sum is 5050.\n", "20 0 10\n"]);
    });

    test.each([1, 2, 3])("answers every call on %i ranks", async (size) => {
      const { code, stdout, stderr } = await launcher.start(size, node("calls", launcher.family)).ended;
      expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
      expect(JSON.parse(stdout)).toEqual(
        Array.from({ length: size }, (_, rank) => ({
          launch: { family: launcher.family, rank, size },
          rank,
          size,
          localRank: rank,
          localSize: size,
          library: expect.stringMatching(new RegExp(`^${launcher.name} \\d[\\w.]+$`)),
          hasSlept: true,
        })),
      );
    });

    test("an abort ends the job with its message and code", async () => {
      const { code, stderr } = await launcher.start(2, node("ending", "abort"), soon).ended;
      expect(stderr).toContain("The last rank gives up.\n");
      expect(code).toBe(7);
    });

    test.each([
      ["kill", /signal 9/],
      ["exit", /Rank 1 ended without leaving/],
    ])("a rank's %s fails the job", async (ending, message) => {
      const { code, stdout, stderr } = await launcher.start(2, node("ending", ending), soon).ended;
      expect(code).not.toBe(0);
      expect(stdout + stderr).toMatch(message);
      expect(stdout).not.toContain("carried on");
    });
  });
}

describeUnless(!launchers.every(({ isInstalled }) => isInstalled) && "MPICH or Open MPI is not installed")(
  "the other launcher's library",
  () => {
    test.each([
      ["MPICH", "libmpi.so.40", launchers[0]],
      ["Open MPI", "libmpich.so.12", launchers[1]],
    ])("%s with %s is refused", async (_, library, launcher) => {
      const env = { SHOAL_MPI_LIBRARY: library };
      const { code, stderr } = await launcher.start(2, node("ending", "abort"), { env, ...soon }).ended;
      expect(stderr).toMatch(/refused: The launcher started 2 ranks, but .* sees 1.*SHOAL_MPI_LIBRARY/);
      expect(code).toBe(2);
    });
  },
);

const asRank = (script, env) =>
  spawnSync(process.execPath, [script], { env: { PMI_RANK: "0", PMI_SIZE: "2", ...env }, encoding: "utf8" });

describeUnless(!launchers.some(({ isInstalled }) => isInstalled) && "MPI is not installed")(
  "a library",
  () => {
    test.each([
      ["/nowhere/libmpi.so", /\(\/nowhere\/libmpi.so\) did not load .*No such file.*Install MPI/],
      ["libm.so.6", /\(libm.so.6\) is neither Open MPI nor compatible with MPICH/],
    ])("named %s is refused", (library, message) => {
      const { status, stderr } = asRank(path("ranks/ending.js"), { SHOAL_MPI_LIBRARY: library });
      expect(stderr).toMatch(message);
      expect(status).toBe(2);
    });
  },
);

test("without koffi a launch is refused, and METIS is absent", () => {
  const copy = mkdtempSync(join(tmpdir(), "shoal-mpi-"));
  try {
    for (const name of ["package.json", "dist", "test/ranks"])
      cpSync(path(`../${name}`), join(copy, name), { recursive: true });
    const { status, stderr } = asRank(join(copy, "test/ranks/ending.js"));
    expect(stderr).toMatch(/refused: MPI needs the optional package koffi.*Install again/);
    expect(status).toBe(2);
    const divide = `import("./dist/index.js")
      .then(({ metisParts }) => metisParts({ starts: [0, 1, 2], neighbours: [1, 0], weights: [1, 1] }, 2))
      .then(console.log)`;
    expect(spawnSync(process.execPath, ["-e", divide], { cwd: copy, env: {}, encoding: "utf8" }).stdout).toBe(
      "undefined\n",
    );
  } finally {
    rmSync(copy, { recursive: true });
  }
});
