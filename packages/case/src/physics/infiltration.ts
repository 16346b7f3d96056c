import type { Field } from "@shoal/dg";
import type { Context } from "../context.js";
import type { FieldReader } from "../values/fields.js";
import { MILLIMETRE_PER_HOUR } from "../values/series.js";
import { figure, placeText } from "../wording.js";

export async function readInfiltration<Spec>(
  context: Context,
  fieldAt: FieldReader<Spec>,
  spec?: NoInfer<Spec>,
): Promise<Field | undefined> {
  const soil = await fieldAt(["infiltration"], spec, 0);
  return soil && inMetresPerSecond(context, soil);
}

/** A negative rate is refused here, where it can still be quoted in the user's unit. */
function inMetresPerSecond({ source, fromMesh, axes }: Context, soil: Field): Field {
  const converted = (rate: number, where: () => string): number => {
    if (!(rate < 0)) return rate * MILLIMETRE_PER_HOUR;
    throw source.error(["infiltration"], `it is negative, ${figure(rate)} mm/h${where()}`, "Give 0 or more");
  };
  if (typeof soil === "number") return converted(soil, () => "");
  return (x, y, element) =>
    converted(
      soil(x, y, element),
      () => `, at ${axes.includes("y") ? placeText(...fromMesh(x, y)) : placeText(x)}`,
    );
}
