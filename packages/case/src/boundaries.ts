import type { EquationsKind, Varying } from "@shoal/dg";
import { MeshError } from "@shoal/mesh";
import type { KeyPath } from "./case-error.js";
import { meshAt } from "./case-mesh.js";
import type { Context } from "./context.js";
import type { PlaneFields } from "./fields.js";
import { type BoundarySpec, boundarySchemas } from "./schema.js";
import type { LevelSpec } from "./schema-forcing.js";
import { suggest } from "./schema-parts.js";
import type { SeriesSpec } from "./schema-values.js";
import { seriesAt } from "./series.js";
import type { Domain } from "./site/domain.js";
import type { CaseSource } from "./source.js";
import { writtenTide } from "./tide.js";
import { namedEntries } from "./validate.js";
import { varyingAt } from "./varying.js";

const OPPOSITE_SIDES = [
  ["left", "right"],
  ["bottom", "top"],
] as const;

/** The conditions that take series, by their keys. */
const FORCED = {
  level: "level",
  wave: "wave",
  slope: "slope",
  discharge: "discharge",
  "depth, discharge": "discharge",
  pressure: "outflow",
  "density, pressure": "inflow",
  "density, pressure, speed": "inflow",
} as const;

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
  readonly kind: "wall" | "open" | "periodic" | (typeof FORCED)[keyof typeof FORCED];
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
  join: (mesh: Mesh, first: string, second: string) => Mesh,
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
  const joined = periodicPairs(source, sides, (first, second) => join(mesh, first, second)).reduce(
    (sofar, [first, second]) =>
      meshAt(source, conditionPath(source, first), () => join(sofar, first, second)),
    mesh,
  );
  return { mesh: joined, boundaries: Object.fromEntries(conditions) as Record<string, Condition>, sides };
}

/** The key from which a side has its condition. */
export function conditionPath(source: CaseSource, side: string): KeyPath {
  return ["boundaries", source.at(["boundaries", side]) === undefined ? "default" : side];
}

function kindOf({ source, equations }: Context, path: KeyPath, spec: BoundarySpec): Side["kind"] {
  if (typeof spec === "string") return spec;
  const keys = Object.keys(spec).sort().join(", ");
  if (keys in FORCED) return FORCED[keys as keyof typeof FORCED];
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
        return (await import("./site/stored-tide.js")).storedTide(context, plane.domain, at, side, value);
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

/** Opposite sides pair by their names, and others by their shapes. `join` throws if two do not match. */
function periodicPairs(
  source: CaseSource,
  sides: readonly Side[],
  join: (first: string, second: string) => unknown,
): (readonly [string, string])[] {
  const kinds = new Map(sides.map(({ name, kind }) => [name, kind]));
  const isPeriodic = (side: string): boolean => kinds.get(side) === "periodic";
  const pairs: (readonly [string, string])[] = OPPOSITE_SIDES.filter(([first, second]) => {
    if (!kinds.has(first) || !kinds.has(second)) return false;
    if (isPeriodic(first) === isPeriodic(second)) return isPeriodic(first);
    const [side, opposite] = isPeriodic(first) ? [first, second] : [second, first];
    throw source.error(
      conditionPath(source, side),
      `${side} is periodic, but the opposite side, ${opposite}, is not`,
      `Write ${opposite}: periodic too, or give ${side} another condition`,
    );
  });
  const matches = (first: string, second: string): boolean => {
    try {
      return Boolean(join(first, second));
    } catch (error) {
      if (error instanceof MeshError) return false;
      throw error;
    }
  };
  for (
    let rest = [...kinds.keys()].filter((name) => isPeriodic(name) && !pairs.flat().includes(name));
    rest.length > 0;
  ) {
    const [first, ...others] = rest;
    // A last pair is joined untried, for the error that says why they differ.
    const second = others.length === 1 ? others[0] : others.find((other) => matches(first, other));
    if (second === undefined) {
      const problem = `"${first}" is periodic, but no other periodic side is a shifted copy of it`;
      throw source.error(
        conditionPath(source, first),
        problem,
        "Make the opposite side periodic too, and mesh the two alike",
      );
    }
    pairs.push([first, second]);
    rest = others.filter((other) => other !== second);
  }
  return pairs;
}
