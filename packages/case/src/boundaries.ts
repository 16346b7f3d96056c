import type { EquationsKind, Series } from "@shoal/dg";
import type { KeyPath } from "./case-error.js";
import { meshAt } from "./case-mesh.js";
import type { Context } from "./context.js";
import { type BoundarySpec, boundarySchemas } from "./schema.js";
import { suggest } from "./schema-parts.js";
import { seriesAt } from "./series.js";
import type { CaseSource } from "./source.js";
import { namedEntries } from "./validate.js";

const OPPOSITE_SIDES = [
  ["left", "right"],
  ["bottom", "top"],
] as const;

/** The conditions that take series, by their keys. */
const FORCED = {
  level: "level",
  discharge: "discharge",
  "depth, discharge": "discharge",
  pressure: "outflow",
  "density, pressure": "inflow",
  "density, pressure, speed": "inflow",
} as const;

const FORMS: Record<EquationsKind, string> = {
  "shallow-water": "{ level }",
  channel: "{ level }, { discharge }, or { discharge, depth } for a supercritical inflow",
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

/** `Condition` is the solver's type for the equations' boundaries. */
export async function assignBoundaries<Mesh extends { readonly boundaryNames: readonly string[] }, Condition>(
  context: Context,
  mesh: Mesh,
  join: (mesh: Mesh, first: string, second: string) => Mesh,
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
    const spec = given.get(name) ?? (isDam ? undefined : given.get("default")) ?? "wall";
    const path = conditionPath(source, name);
    if (isDam && spec === "periodic") throw source.error(path, "a dam cannot be periodic", "Give wall");
    sides.push({ name, kind: kindOf(context, path, spec), named: given.has(name) });
    if (spec !== "periodic") conditions.push([name, await conditionAt(context, path, spec)]);
  }
  const joined = periodicPairs(source, sides).reduce(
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
  spec: BoundarySpec,
): Promise<string | Record<string, Series>> {
  if (typeof spec === "string") return spec;
  const condition: Record<string, Series> = {};
  for (const [key, series] of Object.entries(spec)) {
    if (series !== undefined) condition[key] = await seriesAt(context, [...path, key], series);
  }
  return condition;
}

function periodicPairs(source: CaseSource, sides: readonly Side[]): (readonly [string, string])[] {
  const isPeriodic = (side: string): boolean =>
    sides.some(({ name, kind }) => name === side && kind === "periodic");
  return OPPOSITE_SIDES.filter(([first, second]) => {
    if (isPeriodic(first) === isPeriodic(second)) return isPeriodic(first);
    const [side, opposite] = isPeriodic(first) ? [first, second] : [second, first];
    throw source.error(
      conditionPath(source, side),
      `${side} is periodic, but the opposite side, ${opposite}, is not`,
      `Write ${opposite}: periodic too, or give ${side} another condition`,
    );
  });
}
