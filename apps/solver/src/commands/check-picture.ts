import { lstatSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { parse } from "node:path";
import { systemCause } from "@shoal/case/internal/node";
import type { Inflow, NodalState, PlanarProblem } from "@shoal/dg";
import type { Panel, SitePlan } from "@shoal/io/picture";
import { mapToElement, type TriangleMesh } from "@shoal/mesh";
import { printable, printRows, printWarnings, whole } from "../terminal/wording.js";
import type { OpenCase } from "./open-case.js";

const SOFTWARE = "shoal check";
/** The PNG chunk that marks the command's own pictures, which are all far smaller than this. */
const [OWN_MARK, LARGEST_OWN] = [`tEXtSoftware\0${SOFTWARE}`, 2e7];

export function checkPicture(opened: OpenCase, limiting: readonly number[]): Promise<Uint8Array> {
  const { loaded, files } = opened;
  const title = loaded.title ?? parse(files.caseFile).name;
  return loaded.problem.mesh.dimension === 1 ? profile(opened, title) : plan(opened, title, limiting);
}

/** A picture that cannot be saved is no fault of the case, so it only gives a warning. */
export function savePicture(path: string, png: Uint8Array): void {
  try {
    const found = lstatSync(path, { throwIfNoEntry: false });
    if (found?.isFile() && found.size < LARGEST_OWN && readFileSync(path).includes(OWN_MARK)) rmSync(path);
    writeFileSync(path, png, { flag: "wx" });
    printRows([["picture", printable(path)]]);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === "write") rmSync(path, { force: true });
    const cause = code === "EEXIST" ? `something is there that ${SOFTWARE} did not draw` : systemCause(error);
    printWarnings([`no picture was written to ${path}: ${cause}. Name another file with --picture.`]);
  }
}

async function plan(
  { loaded, simulation }: OpenCase,
  title: string,
  limiting: readonly number[],
): Promise<Uint8Array> {
  const { drawSitePlan } = await import("@shoal/io/picture");
  const { mesh, inflows = [], sections = [], gauges } = loaded.problem as PlanarProblem;
  const kinds = new Map(loaded.sides.map(({ name, kind }) => [name, kind]));
  const periodic = loaded.sides.filter(({ kind }) => kind === "periodic").map(({ name }) => name);
  const depthsAt = await simulation.greatestDepths();
  return drawSitePlan({
    title,
    subtitle: `${whole(mesh.elementCount)} elements, before the run${loaded.crs?.epsg ? `; ${loaded.crs.name}` : ""}`,
    extent: loaded.extent,
    sample(x, y) {
      const sites = simulation.sitesAt(x, y);
      return { bed: sites.bed, ...depthsAt(sites) };
    },
    mesh,
    conditions: mesh.boundaryNames.map((name) => kinds.get(name) ?? "wall"),
    inflows: inflows.map((inflow, n) => placed(mesh, inflow, loaded.inflowNames[n])),
    sections: sections.flatMap((section) => ("line" in section ? [section] : [])),
    gauges: gauges?.points.map(({ name, x, y = 0 }) => ({ name, x, y })),
    limiting,
    notes: periodic.length > 0 ? [`Periodic sides: ${periodic.join(", ")}.`] : [],
    software: SOFTWARE,
  });
}

function placed(mesh: TriangleMesh, inflow: Inflow, name: string): NonNullable<SitePlan["inflows"]>[number] {
  if ("at" in inflow) return { name, ...inflow.at };
  const { over } = inflow;
  const elements: number[] = [];
  for (let element = 0; element < mesh.elementCount; element++) {
    const { x, y } = mapToElement(mesh, element, -1 / 3, -1 / 3);
    if ((typeof over === "number" ? over : over(x, y, element)) > 0) elements.push(element);
  }
  return { name, elements };
}

async function profile({ loaded, simulation }: OpenCase, title: string): Promise<Uint8Array> {
  const { drawProfile } = await import("@shoal/io/picture");
  const state = (await simulation.state()) as NodalState<"channel" | "nozzle">;
  const ends = loaded.sides.map(({ name, kind }) => `${name}: ${kind}`).join(", ");
  return drawProfile({
    title,
    subtitle: `${whole(loaded.problem.mesh.elementCount)} elements, before the run; ${ends}`,
    stations: state.x,
    panels: "mach" in state ? nozzlePanels(state) : channelPanels(state),
    gauges: loaded.problem.gauges?.points,
    software: SOFTWARE,
  });
}

function channelPanels({ bed, level, depth, width }: NodalState<"channel">): Panel[] {
  const water = { label: "water at the start", values: level, style: "water" } as const;
  return [
    {
      caption: "Elevation (m)",
      height: 280,
      curves: [
        ...(depth.some((value) => value > 0) ? [water] : []),
        { label: "bed", values: bed, style: "ground" },
      ],
    },
    { caption: "Width (m)", height: 140, fromZero: true, curves: [{ values: width, style: "ground" }] },
  ];
}

function nozzlePanels({ area, pressure }: NodalState<"nozzle">): Panel[] {
  return [
    { caption: "Area (m²)", height: 280, fromZero: true, curves: [{ values: area, style: "ground" }] },
    { caption: "Pressure at the start (Pa)", height: 140, curves: [{ values: pressure, style: "line" }] },
  ];
}
