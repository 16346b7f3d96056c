import type { Field, PlanarProblem } from "@shoal/dg";
import type { Context } from "../context.js";
import type { PlanarSpec } from "../schema/case.js";
import type { Domain } from "../site/domain.js";
import type { FieldReader, PlaneFields } from "../values/fields.js";

/** A level that is below any bed. */
const DRY = -1e30;

const ALTERNATIVES = [
  ["level", "depth"],
  ["u", "discharge"],
];

export async function initialFields<Spec>(
  { source }: Context,
  spec: Readonly<Record<string, NoInfer<Spec> | undefined>> = {},
  fieldAt: FieldReader<Spec>,
): Promise<Record<string, Field | undefined> | undefined> {
  if (spec.from !== undefined) return undefined;
  for (const [first, second] of ALTERNATIVES) {
    if (spec[first] === undefined || spec[second] === undefined) continue;
    throw source.error(
      ["initial", second],
      `both ${first} and ${second} are given`,
      `Keep one of them; --set initial.${first}=null removes the first`,
    );
  }
  const fields: Record<string, Field | undefined> = {};
  for (const [key, value] of Object.entries(spec))
    fields[key] = await fieldAt(["initial", key], value, key === "level" ? DRY : 0);
  return fields;
}

/** Keys beside `stored` replace those parts of the mesh file's flow. */
export async function planeInitial(
  context: Context,
  domain: Domain,
  fieldAt: PlaneFields,
  { stored, ...spec }: PlanarSpec["initial"] = {},
): Promise<PlanarProblem["initial"]> {
  const given = await initialFields(context, spec, fieldAt);
  if (!given) return undefined;
  const hasWater = given.level !== undefined || given.depth !== undefined;
  if (!stored) {
    if (stored === undefined && !hasWater && (domain.stored?.values.depth || domain.stored?.values.level)) {
      const text = `${domain.stored.file} stores water, but the run starts dry. Give initial: { stored: true }, or false.`;
      context.warnings.push(context.source.remark(["mesh", "file"], text));
    }
    return given;
  }
  const { level, depth, ...flow } = (await import("../site/stored-layers.js")).storedState(context, domain, [
    "initial",
    "stored",
  ]);
  return { ...(hasWater ? {} : { level, depth }), ...flow, ...given };
}
