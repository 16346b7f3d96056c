import type { Case } from "@shoal/case";
import type { Description, Range } from "@shoal/dg";
import { scaleDistortion } from "@shoal/io";
import { meshQuality, type TriangleMesh } from "@shoal/mesh";
import { THIN_ANGLE } from "@shoal/mesh/internal";
import { adapterText } from "@shoal/outputs/internal";
import type { OpenCase } from "../commands/open-case.js";
import type { Job } from "../machine/ranks.js";
import { place, printable, printRows, type Row, rounded, stepCount, whole } from "./wording.js";

export function printDescription({ files, loaded, description, adapter, job }: OpenCase): void {
  const { problem, sides, memoryBytes } = loaded;
  const conditions = sides.map(({ name, kind, named }) => `${name}: ${kind}${named ? "" : " (default)"}`);

  console.log(printable(loaded.title ?? files.caseFile));
  printRows([
    ["mesh", mesh(loaded, description)],
    ...(problem.mesh.dimension === 2 ? [quality(problem.mesh)] : []),
    ...system(loaded),
    ["scheme", scheme(description)],
    ...contents(description),
    ["boundaries", printable(conditions.join(", "))],
    ...steps(problem.time, description),
    ["memory", `about ${whole(Math.ceil(memoryBytes / 2 ** 20))} MiB${loaded.partition ? " a rank" : ""}`],
    ...(job ? [ranks(loaded, job)] : []),
    ...(adapter ? [["adapter", adapterText(adapter)] as const] : []),
    ...loaded.notes.map((note): Row => ["note", printable(note)]),
  ]);
}

function ranks({ partition }: Case, { team }: Job): Row {
  if (!partition) return ["ranks", "a case in one dimension is not shared, so it runs on rank 0 alone"];
  const { method, imbalance, elements } = partition;
  const parts = `${whole(elements.min)} to ${whole(elements.max)} elements each`;
  const by = method === "metis" ? "METIS" : "a space-filling curve, as METIS is not installed";
  return [
    "ranks",
    `${team.size} under ${team.library}; ${parts}, imbalance ${imbalance.toFixed(2)}, by ${by}`,
  ];
}

function quality(mesh: TriangleMesh): Row {
  const { size, smallestAngle, thin } = meshQuality(mesh);
  const [min, median, max] = [size.min, size.median, size.max].map((length) => rounded(length, 3));
  const sizes = min === max ? `${min} m` : `${min} to ${max} m, median ${median}`;
  const worst = thin > 0 ? ` at ${place(smallestAngle.at)}; ${whole(thin)} under ${THIN_ANGLE}°` : "";
  return ["elements", `longest edge ${sizes}; smallest angle ${rounded(smallestAngle.degrees, 3)}°${worst}`];
}

/** A case that was projected says so in a note. */
function system({ crs, extent, notes }: Case): Row[] {
  if (!crs || notes.some((note) => note.includes(crs.name))) return [];
  const name = crs.epsg ? `${crs.name} (EPSG:${crs.epsg})` : crs.name;
  return [
    ["system", `${printable(name)}; lengths are true to ${rounded(100 * scaleDistortion(crs, extent), 2)} %`],
  ];
}

function mesh({ extent, problem }: Case, { elements, nodes }: Description): string {
  const span = ([min, max]: readonly [number, number]): string =>
    `${rounded(min, 10)} to ${rounded(max, 10)} m`;
  const size = `${whole(elements)} elements, ${whole(nodes)} nodes; x ${span(extent.x)}`;
  if (problem.mesh.dimension === 1) return size;
  const { curvature } = problem.mesh;
  return `${size}, y ${span(extent.y)}${curvature ? `; curved to degree ${curvature.degree}` : ""}`;
}

function scheme({ method, degree, nodeFamily, limiter, integrator }: Description): string {
  if (method === "modal") return `modal, degree ${degree}, ${nodeFamily} points on faces, ${integrator}`;
  return `degree ${degree}, ${nodeFamily} nodes, limiter ${limiter}, ${integrator}`;
}

function contents(description: Description): Row[] {
  const { equations, bed, section, depth, volume } = description;
  const range = ({ min, max }: Range, unit: string): string =>
    `${rounded(min, 6)} to ${rounded(max, 6)} ${unit}`;
  const [name, unit] = equations === "nozzle" ? ["area", "m²"] : ["width", "m"];
  const sections: Row[] = section ? [[name, range(section, unit)]] : [];
  if (equations === "nozzle")
    return [...sections, ["gas", `density ${range(depth, "kg/m³")}, ${rounded(volume)} kg`]];
  return [...sections, ["bed", range(bed, "m")], ["water", water(description)]];
}

function water({ wetShare, depth, volume }: Description): string {
  const share = `${rounded(100 * wetShare, 3)} % wet`;
  return volume > 0 ? `${share}, up to ${rounded(depth.max)} m deep, ${rounded(volume)} m³` : share;
}

function steps(time: Case["problem"]["time"], { step, expectedSteps, wetShare }: Description): Row[] {
  const from = time.start ? ` from ${rounded(time.start, 10)}` : "";
  const expected = `${stepCount(expectedSteps)}${from} to ${rounded(time.end, 10)} s${time.steady ? " unless steady sooner" : ""}`;
  const seconds = `${rounded(step.seconds, 3)} s`;
  if (time.step !== undefined) {
    return [
      ["step", `${seconds}, fixed`],
      ["expected", expected],
    ];
  }
  const limit = step.limitedAt
    ? `limited by the element at ${place(step.limitedAt)}`
    : "not limited by any wave yet";
  const outlook =
    wetShare > 0 && step.limitedAt
      ? `about ${expected}, judged from the first step only`
      : `not known until water moves; likely many more than ${expected}`;
  return [
    ["first step", `${seconds}, ${limit}`],
    ["expected", outlook],
  ];
}
