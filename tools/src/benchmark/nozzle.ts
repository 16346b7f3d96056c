import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const inWorkspace = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const REPEATS = 5;

/** The whole command, with its start-up and all its outputs, on the subsonic nozzle. */
export function nozzleRows(): string[][] {
  const out = mkdtempSync(join(tmpdir(), "shoal-nozzle-"));
  const command = [
    inWorkspace("apps/solver/bin/shoal.js"),
    "run",
    inWorkspace("examples/nozzle.yaml"),
    "--out",
    out,
    "--overwrite",
  ];
  try {
    const rows = ["none", "shoreline"].map((limiter) => {
      const times = Array.from({ length: REPEATS }, () => {
        const start = performance.now();
        execFileSync(process.execPath, [...command, "--set", `scheme.limiter=${limiter}`], {
          stdio: "ignore",
        });
        return (performance.now() - start) / 1000;
      }).sort((a, b) => a - b);
      const { steady, steps } = JSON.parse(readFileSync(join(out, "summary.json"), "utf8"));
      return [limiter, `${steady.reached}`, `${steps}`, times[0].toFixed(2), times[REPEATS >> 1].toFixed(2)];
    });
    return [["limiter", "steady", "steps", "best (s)", "median (s)"], ...rows];
  } finally {
    rmSync(out, { recursive: true });
  }
}
