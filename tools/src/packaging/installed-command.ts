import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { localLaunchers } from "@shoal/mpi/internal";
import { type Ended, isInstalled, pnpm, run, start, userEnvironment } from "./programs.js";
import { installByNpm, writeFiles } from "./projects.js";
import type { Tally } from "./tally.js";
import { tarballOf } from "./tarballs.js";
import { packageIn, repository } from "./workspace.js";

const COMMAND = "node_modules/.bin/shoal";

const FLOOD = `mesh: { rectangle: { x: [0, 100], y: [0, 50], cells: [24, 12] } }
bed: 2 - 0.02 * x + 0.3 * sin(y / 5)
friction: { manning: 0.03 }
initial: { level: "x < 20 ? 4 : -1" }
boundaries: { left: { discharge: 20 }, default: wall }
time: { end: 2 }
`;

const shoal = (project: string, ...words: string[]): Promise<Ended> =>
  run([join(project, COMMAND), ...words], { cwd: project });

/** Installs the command in two empty folders: from its tarball, and from the repository at `gitFolder`. */
export async function checkCommand(tally: Tally, scratch: string, gitFolder: string): Promise<void> {
  const sources = {
    "its tarball": async () => {
      await run([...pnpm, "pack", "--pack-destination", scratch], { cwd: repository });
      return tarballOf(packageIn("."), scratch);
    },
    "the git URL": async () => `git+${pathToFileURL(gitFolder)}`,
  };
  for (const [k, [name, source]] of Object.entries(sources).entries()) {
    const project = join(scratch, `command-${k}`);
    const install = async (): Promise<void> => installByNpm(project, `npm install "${await source()}"`);
    if (!(await tally.check(`shoal installs from ${name}`, install))) continue;
    await tally.check(`shoal from ${name} runs a flood on two threads`, () => flood(project));
    await tally.check(`shoal from ${name} serves its page`, () => serve(project));
    if (k === 0) await checkWhatLoadsLate(tally, project);
  }
}

function summaryOf(project: string, out: string) {
  const summary = JSON.parse(readFileSync(join(project, out, "summary.json"), "utf8"));
  assert.deepEqual([summary.status, summary.time], ["finished", 2]);
  return summary;
}

async function flood(project: string): Promise<void> {
  writeFiles(project, { "flood.yaml": FLOOD });
  assert.equal((await shoal(project, "--version")).stdout.trim(), packageIn(".").version);
  await shoal(project, "run", "flood.yaml", "--threads", "2", "--out", "out");
  const { threads, minDepth, volume } = summaryOf(project, "out");
  assert.equal(threads, 2);
  assert(minDepth >= 0, `The least depth is ${minDepth}.`);
  assert(volume.boundary > 0 && Math.abs(volume.error) < 1e-12, `The volumes are ${JSON.stringify(volume)}.`);
  assert.match(readFileSync(join(project, "out/report.html"), "utf8"), /<script[^>]*>[^<]{100}/);
}

async function serve(project: string): Promise<void> {
  const { child, ended } = start([join(project, COMMAND), "serve", "--port", "0"], { cwd: project });
  try {
    const [said] = await Promise.race([
      once(child.stdout as Readable, "data"),
      ended.then(({ output }) => [output]),
    ]);
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(said)?.[0];
    assert(address, said);
    for (const file of ["", "page.js", "solver.js", "thread.js", "third-party-licences.txt"]) {
      const response = await fetch(address + file);
      assert(response.ok && (await response.text()), `/${file} gives ${response.status}.`);
    }
  } finally {
    child.kill();
    await ended;
  }
}

/** What a plain flood leaves unloaded: the packages' data, the large readers and the optional dependencies. */
async function checkWhatLoadsLate(tally: Tally, project: string): Promise<void> {
  const brief = ["flood.yaml", "--set", "mesh.rectangle.cells=[6, 3]", "--set", "output.report=false"];
  await tally.check("the installed shoal checks a case, with a picture", async () => {
    await shoal(project, "check", ...brief);
    assert(existsSync(join(project, "flood-check.png")));
  });
  await tally.check("the installed shoal verifies an experiment", async () => {
    assert.match(
      (await shoal(project, "verify", "channel-lake", "--threads", "1")).stdout,
      /1 passed, 0 missed/,
    );
    assert(existsSync(join(project, "verify-out/index.html")));
  });
  await tally.checkUnless(
    !isInstalled("gdal_translate") && "GDAL, which writes the files, is not installed",
    "the installed shoal sets up cases on GeoTIFF and NetCDF-4 terrain",
    async () => {
      const terrain = "node_modules/shoal/examples/village/terrain.asc";
      for (const [file, option] of [
        ["one.tif", "COMPRESS=ZSTD"],
        ["other.nc", "FORMAT=NC4"],
      ]) {
        await run(["gdal_translate", "-a_srs", "EPSG:27700", "-co", option, terrain, file], { cwd: project });
        await shoal(project, "init", file);
      }
      for (const file of ["one.yaml", "other.yaml"]) assert(existsSync(join(project, file)));
    },
  );
  const noDriver = !userEnvironment.VK_ICD_FILENAMES && "there is no Vulkan driver in VK_ICD_FILENAMES";
  await tally.checkUnless(noDriver, "the installed shoal finds a WebGPU adapter", async () => {
    assert.match((await shoal(project, "devices")).stdout, /\(default\)/);
  });
  const [launcher] = localLaunchers;
  await tally.checkUnless(launcher.absence, "the installed shoal runs on two ranks", async () => {
    const words = [join(project, COMMAND), "run", ...brief, "--threads", "1", "--out", "ranks"];
    const { code, stderr } = await launcher.start(2, words, { cwd: project }).ended;
    assert.equal(code, 0, stderr);
    assert.equal(summaryOf(project, "ranks").ranks, 2);
  });
}
