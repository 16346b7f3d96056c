import type { BoundaryCondition } from "@shoal/dg";
import { joinPeriodic, type TriangleMesh } from "@shoal/mesh";
import type { KeyPath } from "./case-error.js";
import { meshAt } from "./case-mesh.js";
import type { Context } from "./context.js";
import { boundarySchema } from "./schema.js";
import { suggest } from "./schema-parts.js";
import { seriesAt } from "./series.js";
import type { CaseSource } from "./source.js";
import { namedEntries } from "./validate.js";

const OPPOSITE_SIDES = [
  ["left", "right"],
  ["bottom", "top"],
] as const;

/** What a side of the mesh was given. */
export interface Side {
  readonly name: string;
  readonly kind: "wall" | "open" | "periodic" | "level";
  /** False where the side takes the default. */
  readonly named: boolean;
}

export interface Boundaries {
  /** With its periodic sides joined. */
  readonly mesh: TriangleMesh;
  readonly conditions: Record<string, BoundaryCondition>;
  readonly sides: readonly Side[];
}

export async function assignBoundaries(context: Context, mesh: TriangleMesh): Promise<Boundaries> {
  const { source } = context;
  const given = namedEntries(source, ["boundaries"], boundarySchema);
  const known = [...mesh.boundaryNames, "default"];
  const unknown = [...given.keys()].find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const problem = `the mesh has no boundary named "${unknown}"`;
    throw source.error(["boundaries", unknown], problem, suggest(unknown, known, "names"));
  }

  const sides: Side[] = [];
  const conditions: [string, BoundaryCondition][] = [];
  for (const name of mesh.boundaryNames) {
    const spec = given.get(name) ?? given.get("default") ?? "wall";
    sides.push({ name, kind: typeof spec === "string" ? spec : "level", named: given.has(name) });
    if (typeof spec !== "string") {
      const level = await seriesAt(context, [...conditionPath(source, name), "level"], spec.level);
      conditions.push([name, { level }]);
    } else if (spec !== "periodic") conditions.push([name, spec]);
  }
  return { mesh: joinPeriodicSides(source, mesh, sides), conditions: Object.fromEntries(conditions), sides };
}

/** The key from which a side has its condition. */
export function conditionPath(source: CaseSource, side: string): KeyPath {
  return ["boundaries", source.at(["boundaries", side]) === undefined ? "default" : side];
}

function joinPeriodicSides(source: CaseSource, mesh: TriangleMesh, sides: readonly Side[]): TriangleMesh {
  const isPeriodic = (side: string): boolean =>
    sides.some(({ name, kind }) => name === side && kind === "periodic");
  return OPPOSITE_SIDES.reduce((joined, [first, second]) => {
    const [side, opposite] = isPeriodic(first) ? [first, second] : [second, first];
    if (!isPeriodic(side)) return joined;
    const path = conditionPath(source, side);
    if (!isPeriodic(opposite)) {
      throw source.error(
        path,
        `${side} is periodic, but the opposite side, ${opposite}, is not`,
        `Write ${opposite}: periodic too, or give ${side} another condition`,
      );
    }
    return meshAt(source, path, () => joinPeriodic(joined, first, second));
  }, mesh);
}
