import type { EquationsKind, Summary } from "@shoal/dg";
import type { Folder, RunSummary } from "@shoal/outputs";
import { printRows, type Row, rounded, stepCount } from "./wording.js";

export function printSummary(kind: EquationsKind, summary: RunSummary): void {
  const { status, time, steps, loopSeconds, steady, error } = summary;
  const finished = steady?.reached ? "Reached a steady state" : "Finished";
  const heading = { finished, failed: "Failed", interrupted: "Interrupted" }[status];
  console.log(
    `${heading} at t = ${rounded(time, 8)} s, after ${stepCount(steps)} in ${loopSeconds.toFixed(1)} s`,
  );
  const rows = kind === "nozzle" ? gasRows(summary) : waterRows(summary);
  const l1 = kind === "nozzle" ? "l1 of the density" : "l1Depth";
  if (error) rows.push(["error", `${l1} ${error.l1Depth.toExponential(3)}, l2 ${error.l2.toExponential(3)}`]);
  printRows(rows);
}

function waterRows({ maxDepth, maxSpeed, volume }: Summary): Row[] {
  return [
    ["greatest", `depth ${rounded(maxDepth)} m, speed ${rounded(maxSpeed)} m/s`],
    ["volume", budget(volume, "m³")],
  ];
}

function gasRows({ minDepth, maxDepth, maxSpeed, minPressure = 0, volume }: Summary): Row[] {
  return [
    ["greatest", `density ${rounded(maxDepth)} kg/m³, speed ${rounded(maxSpeed)} m/s`],
    ["least", `density ${rounded(minDepth)} kg/m³, pressure ${rounded(minPressure)} Pa`],
    ["mass", budget(volume, "kg")],
  ];
}

function budget({ final, error }: Summary["volume"], unit: string): string {
  return `${rounded(final)} ${unit}, relative error ${error.toExponential(1)}`;
}

export async function printFiles(folder: Folder): Promise<void> {
  const own = [...(await folder.list())].flatMap(([name, standing]) => (standing === "own" ? [name] : []));
  const kinds = [
    ...new Set(own.map((name) => name.replace(/\/.*/, "/").replace(/.*(\.tif|\.checkpoint)$/, "*$1"))),
  ];
  printRows([
    ["wrote", `${folder.pathOf("")}: ${kinds.join(" ")}`],
    ...own.filter((name) => name.endsWith(".png")).map((name) => ["picture", folder.pathOf(name)] as const),
    ...(own.includes("report.html") ? [["open", folder.pathOf("report.html")] as const] : []),
  ]);
}
