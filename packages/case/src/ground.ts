import type { Field, WaterProblem } from "@shoal/dg";
import { frictionLaws } from "@shoal/dg/internal";
import type { Context } from "./context.js";
import type { FieldReader } from "./fields.js";
import { figure, placeText } from "./figures.js";
import { MILLIMETRE_PER_HOUR } from "./series.js";

type Law = (typeof frictionLaws)[number];

export async function frictionAndSoil<Spec>(
  context: Context,
  {
    friction,
    infiltration,
  }: { friction?: Partial<Record<Law, NoInfer<Spec>>>; infiltration?: NoInfer<Spec> },
  fieldAt: FieldReader<Spec>,
): Promise<Pick<WaterProblem, Law | "infiltration">> {
  const [law, second] = frictionLaws.filter((each) => friction?.[each] !== undefined);
  if (friction && (!law || second)) {
    throw context.source.error(
      second ? ["friction", second] : ["friction"],
      second ? `both ${law} and ${second} are given` : "no law of friction is given",
      `Give one of ${frictionLaws.join(", ")}, like { manning: 0.03 }`,
    );
  }
  const soil = await fieldAt(["infiltration"], infiltration, 0);
  return {
    ...(law && { [law]: await fieldAt(["friction", law], friction?.[law]) }),
    infiltration: soil && inMetresPerSecond(context, soil),
  };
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
