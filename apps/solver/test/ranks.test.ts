import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, expect, test } from "@jest/globals";
import { grid } from "../../../packages/case/test/load.js";
import { describeUnless, launchers } from "../../../packages/mpi/test/launchers.js";
import { NO_ADAPTER, testUnless } from "../../../tools/jest/skipping.js";
import { command, DAM_BREAK, STACK_TRACE, workspace } from "./command.js";

const terrain = (hole) =>
  grid((x, y) => (hole(x, y) ? NaN : 0.02 * x + 0.1 * Math.sin(y) + 0.01 * Math.sin(37 * x * y)), {
    columns: 100,
    rows: 200,
    cell: 0.1,
  });

/** The inlet runs along every rank's part, and the terrain is averaged and has a hole that two parts share. */
const FILES = {
  "case.yaml": `mesh: { rectangle: { x: [0, 10], y: [0, 20], cells: [6, 12] } }
bed: { file: bed.asc, nodata: nearest }
friction: { manning: 0.03 }
initial: { level: 0.1 }
boundaries: { left: { discharge: 2 + sin(t) }, right: open }
source: { h: 1e-5 * x }
scheme: { degree: 1 }
time: { end: 10 }
output:
  checkpoint: 1
  report: false
  gauges: { every: 0.5, points: { south: [2, 3], north: [8, 17] } }
`,
  "bed.asc": terrain((x, y) => Math.abs(x - 5) < 0.3 && Math.abs(y - 10) < 6),
  "holed.asc": terrain((x, y) => x > 9.8 && y < 0.1),
  // Lets a test find a rank.
  "tell.cjs": `const { PMI_RANK, OMPI_COMM_WORLD_RANK } = process.env;
require("node:fs").writeFileSync("pid-" + (PMI_RANK ?? OMPI_COMM_WORLD_RANK), String(process.pid));`,
};

const PLAIN = "scheme: { degree: 1 }\noutput: { report: false, maps: false }\n";

const RESULTS = /\.(csv|tif)$/;
const results = ({ folder }) =>
  Object.fromEntries(
    readdirSync(join(folder, "case-out")).flatMap((name) =>
      RESULTS.test(name) ? [[name, readFileSync(join(folder, "case-out", name)).toString("latin1")]] : [],
    ),
  );
const times = (text, pattern) => text.split(pattern).length - 1;

const start = (launcher, ranks, { folder }, args, env = {}) =>
  launcher.start(ranks, [process.execPath, "-r", "./tell.cjs", command, ...args.split(" ")], {
    cwd: folder,
    env,
  });

/** A run, once it has written this file. */
async function underWay(launcher, ranks, space, name) {
  const job = start(launcher, ranks, space, "run case.yaml");
  while (!existsSync(join(space.folder, "case-out", name)) && job.child.exitCode === null) await sleep(5);
  return job;
}

const pidOf = (space, rank) => Number(space.text(`pid-${rank}`));

const hasMpi = describeUnless(!launchers.some(({ isInstalled }) => isInstalled) && "MPI is not installed");

hasMpi("under a launcher", () => {
  const alone = workspace(FILES);
  beforeAll(async () => {
    expect((await alone.shoal("run", "case.yaml", "--threads", "1")).code).toBe(0);
    expect(Object.keys(results(alone))).toEqual(
      expect.arrayContaining(["gauges.csv", "budget.csv", "max-depth.tif"]),
    );
  });

  for (const launcher of launchers) {
    const isMpich = launcher.family === "mpich";
    launcher.describe(launcher.name, () => {
      test("a killed rank ends the job, and other ranks, with threads, resume to the bits of one process", async () => {
        const space = workspace(FILES);
        const [before, after] = isMpich ? [2, 3] : [3, 2];
        const job = await underWay(launcher, before, space, "latest.checkpoint");
        process.kill(pidOf(space, isMpich ? 1 : 0), "SIGKILL");
        const killed = await Promise.race([job.ended, sleep(20_000, "hangs", { ref: false })]);
        expect(killed.code).toBeGreaterThan(0);

        const threads = isMpich ? 1 : 2;
        const { code, stdout, stderr } = await start(
          launcher,
          after,
          space,
          `run case.yaml --resume --threads ${threads}`,
        ).ended;
        expect([code, times(stdout, "Finished at"), times(stderr, "warning: ")]).toEqual([0, 1, 1]);
        expect(stdout).toMatch(new RegExp(`ranks +${after} under ${launcher.name}.*imbalance 1.0`));
        const summary = space.json("case-out/summary.json");
        const { volume, steps, warnings } = alone.json("case-out/summary.json");
        expect(summary).toMatchObject({ ranks: after, threads, volume, steps, warnings });
        expect(summary.partition.method).toMatch(process.env.SHOAL_REQUIRE_MPI ? "metis" : /metis|curve/);
        expect(summary.resumedFrom).toBeGreaterThan(0);
        expect(summary.resumedFrom).toBeLessThan(summary.time);
        expect(results(space)).toEqual(results(alone));
      });

      // Open MPI's launcher kills its ranks a second after it passes a signal on, which a busy machine may miss.
      test(`${isMpich ? "Ctrl-C to the launcher" : "SIGTERM to one rank"} leaves a checkpoint`, async () => {
        const space = workspace({
          ...FILES,
          "case.yaml": `${DAM_BREAK.split("output")[0].replace("0.5", "1e5")}${PLAIN}`,
        });
        const job = await underWay(launcher, 2, space, "budget.csv");
        if (isMpich) job.child.kill("SIGINT");
        else process.kill(pidOf(space, 1), "SIGTERM");
        const { code, stdout } = await job.ended;
        expect(times(stdout, "Interrupted at")).toBe(1);
        // Once it has passed a signal on, Hydra drops the ranks' exit codes.
        if (!isMpich) expect(code).toBe(143);
        expect(existsSync(join(space.folder, "case-out/latest.checkpoint"))).toBe(true);
      });

      test.each(
        isMpich
          ? [
              ["bed={file: holed.asc}", /2 no-data cells under the mesh, the first at \(9.85, 0.05\)/],
              ["source.h=sqrt(19.9-y)", /source.h: the formula gives NaN/],
            ]
          : [["infiltration=(x>9)*(y>19)*-1", /infiltration: it is negative/]],
      )("%s, which is wrong on one rank's part, is reported once", async (assignment, message) => {
        const space = workspace(FILES);
        const argv = [process.execPath, command, "run", "case.yaml", "--set", assignment];
        const { code, stderr } = await launcher.start(2, argv, { cwd: space.folder }).ended;
        expect([code, times(stderr, "error: ")]).toEqual([2, 1]);
        expect(stderr).toMatch(message);
        expect(stderr).not.toMatch(STACK_TRACE);
      });

      test("a library that does not load is refused once, and nothing runs", async () => {
        const space = workspace(FILES);
        const env = { SHOAL_MPI_LIBRARY: "/nowhere/libmpi.so" };
        const { code, stderr } = await start(launcher, 3, space, "run case.yaml", env).ended;
        expect([code, times(stderr, "did not load")]).toEqual([2, 1]);
        expect(existsSync(join(space.folder, "case-out"))).toBe(false);
      });
    });
  }

  const launcher = launchers.find(({ isInstalled }) => isInstalled);

  test("a channel, and every command but run, is left to rank 0", async () => {
    const channel =
      "equations: channel\nmesh: { interval: { x: [0, 4], cells: 4 } }\ninitial: { depth: 1 }\ntime: { end: 0.1 }\noutput: { report: false }";
    const space = workspace({ ...FILES, "case.yaml": channel });
    const run = await start(launcher, 2, space, "run case.yaml").ended;
    expect([
      run.code,
      times(run.stdout, "on rank 0 alone"),
      space.json("case-out/summary.json").ranks,
    ]).toEqual([0, 1, 1]);
    const check = await start(launcher, 2, space, "check case.yaml --no-picture").ended;
    expect([check.code, times(check.stderr, "on rank 0 alone"), times(check.stdout, "is valid")]).toEqual([
      0, 1, 1,
    ]);
  });

  const hasGpu = process.env.VK_ICD_FILENAMES || process.env.SHOAL_REQUIRE_GPU;
  testUnless(!hasGpu && NO_ADAPTER)("each rank computes on a GPU", async () => {
    const text = DAM_BREAK.replace("[16, 8]", "[6, 3]").replace(
      "output: {",
      "scheme: { degree: 1 }\noutput: { report: false,",
    );
    const [shared, single] = [0, 1].map(() => workspace({ ...FILES, "case.yaml": text }));
    expect((await start(launcher, 2, shared, "run case.yaml --backend gpu").ended).code).toBe(0);
    await single.shoal(
      "run",
      "case.yaml",
      "--precision",
      "f32",
      "--threads",
      "1",
      "--set",
      "time.localSteps=false",
    );
    expect(shared.json("case-out/summary.json")).toMatchObject({ ranks: 2, backend: "gpu" });
    const [rows, expected] = [shared, single].map((space) => space.rows("case-out/gauges.csv").flat());
    expect(rows).toEqual(expected.map((value) => expect.closeTo(value, 3)));
  });
});
