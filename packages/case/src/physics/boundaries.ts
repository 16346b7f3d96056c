import type { EquationsKind, Varying } from "@shoal/dg";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import { conditionPath } from "../locate.js";
import { type BoundarySpec, boundarySchemas } from "../schema/boundaries.js";
import type { LevelSpec } from "../schema/forcing.js";
import type { SeriesSpec } from "../schema/values.js";
import type { Domain } from "../site/domain.js";
import type { CaseSource } from "../text/case-source.js";
import { namedEntries } from "../text/validate.js";
import type { PlaneFields } from "../values/fields.js";
import { seriesAt } from "../values/series.js";
import { varyingAt } from "../values/varying.js";
import { suggest } from "../wording.js";
import { type Join, joinPeriodicSides } from "./periodic.js";
import { writtenTide } from "./tide.js";

/** The conditions that take series, by their keys. */
const FORCED: Readonly<Record<string, Side["kind"]>> = {
  level: "level",
  wave: "wave",
  slope: "slope",
  discharge: "discharge",
  "depth, discharge": "discharge",
  pressure: "outflow",
  "density, pressure": "inflow",
  "density, pressure, speed": "inflow",
};

const WATER_FORMS =
  "{ level }, { wave }, { slope }, { discharge }, or { discharge, depth } for a supercritical inflow";

const FORMS: Record<EquationsKind, string> = {
  "shallow-water": WATER_FORMS,
  channel: WATER_FORMS,
  nozzle:
    "{ pressure } for an outflow, { density, pressure } for an inflow, or { density, pressure, speed } for a supersonic one",
};

/** What a side of the mesh was given. */
export interface Side {
  readonly name: string;
  readonly kind:
    | "wall"
    | "open"
    | "periodic"
    | "level"
    | "wave"
    | "slope"
    | "discharge"
    | "inflow"
    | "outflow";
  /** False where the side takes the default. */
  readonly named: boolean;
}

export interface Boundaries<Mesh, Condition> {
  /** With its periodic sides joined. */
  readonly mesh: Mesh;
  readonly boundaries: Record<string, Condition>;
  readonly sides: readonly Side[];
}

/** What a level needs in order to vary along a boundary. */
interface Plane {
  readonly domain: Domain;
  readonly fieldAt: PlaneFields;
}

/** `Condition` is the solver's type for the equations' boundaries. */
export async function assignBoundaries<Mesh extends { readonly boundaryNames: readonly string[] }, Condition>(
  context: Context,
  mesh: Mesh,
  join: Join<Mesh>,
  plane?: Plane,
): Promise<Boundaries<Mesh, Condition>> {
  const { source, equations } = context;
  const given = namedEntries(source, ["boundaries"], boundarySchemas[equations]);
  const known = [...mesh.boundaryNames, "default"];
  const unknown = [...given.keys()].find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const problem = `the mesh has no boundary named "${unknown}"`;
    throw source.error(["boundaries", unknown], problem, suggest(unknown, known, "names"));
  }

  const sides: Side[] = [];
  const conditions: [string, unknown][] = [];
  for (const name of mesh.boundaryNames) {
    const isDam = source.at(["mesh", "dams", name]) !== undefined;
    const spec =
      given.get(name) ?? (isDam || isWithin(source, name) ? undefined : given.get("default")) ?? "wall";
    const path = conditionPath(source, name);
    if (isDam && spec === "periodic") throw source.error(path, "a dam cannot be periodic", "Give wall");
    sides.push({ name, kind: kindOf(context, path, spec), named: given.has(name) });
    if (spec !== "periodic") conditions.push([name, await conditionAt(context, path, name, spec, plane)]);
  }
  if (plane) warnOfLostOpenings(context, plane.domain, sides);
  const joined = joinPeriodicSides(source, mesh, sides, join);
  return { mesh: joined, boundaries: Object.fromEntries(conditions) as Record<string, Condition>, sides };
}

function kindOf({ source, equations }: Context, path: KeyPath, spec: BoundarySpec): Side["kind"] {
  if (typeof spec === "string") return spec;
  const keys = Object.keys(spec).sort().join(", ");
  if (keys in FORCED) return FORCED[keys];
  throw source.error(path, `there is no condition with the keys { ${keys} }`, `Give ${FORMS[equations]}`);
}

async function conditionAt(
  context: Context,
  path: KeyPath,
  side: string,
  spec: BoundarySpec,
  plane?: Plane,
): Promise<string | Record<string, Varying>> {
  if (typeof spec === "string") return spec;
  const varying = async (at: KeyPath, value: LevelSpec): Promise<Varying> => {
    if (typeof value === "object" && "tide" in value) {
      if (value.tide !== "stored") return writtenTide(context, at, value);
      if (plane)
        return (await import("../site/stored-tide.js")).storedTide(context, plane.domain, at, side, value);
      throw context.source.error([...at, "tide"], "a channel has no stored tide", "List the constituents");
    }
    const isLevel = at.at(-1) === "level" || at.at(-1) === "wave";
    // The schema allows only a series elsewhere.
    return plane && isLevel
      ? varyingAt(context, plane.fieldAt, at, value)
      : seriesAt(context, at, value as SeriesSpec);
  };
  const condition: Record<string, Varying> = {};
  for (const [key, value] of Object.entries(spec)) {
    if (value !== undefined) condition[key] = await varying([...path, key], value);
  }
  return condition;
}

/** The holes of an outline and the cuts of a mesh file are walls, whatever the default is. */
function isWithin(source: CaseSource, side: string): boolean {
  const cuts = source.at(["mesh", "cut"]);
  if (Array.isArray(cuts) && cuts.map(String).includes(side)) return true;
  return side === "holes" && source.at(["mesh", "outline"]) !== undefined;
}

/** A file says where water passed in the model that it came from, but not how much. */
function warnOfLostOpenings({ source, warnings }: Context, { stored }: Domain, sides: readonly Side[]): void {
  const unnamed = new Set(
    sides.filter(({ kind, named }) => kind === "wall" && !named).map(({ name }) => name),
  );
  const lost =
    stored?.boundaries.filter(({ name, kind = "wall" }) => kind !== "wall" && unnamed.has(name)) ?? [];
  if (lost.length === 0) return;
  const list = lost
    .slice(0, 10)
    .map(({ name, kind }) => `"${name}" (${kind})`)
    .join(", ");
  const text = `${stored?.file} lets water through ${list}, where the case has a wall. Name each under boundaries.`;
  warnings.push(source.remark(["mesh", "file"], text));
}
