import type { Field } from "@shoal/dg";
import { latitudeAt } from "@shoal/io/internal";
import type { Context } from "../context.js";
import type { CoriolisSpec } from "../schema/forcing.js";
import { writtenField } from "../values/fields.js";

/** The Earth's, in radians a second. */
const ROTATION = 7.292115e-5;

const atLatitude = (degrees: number): number => 2 * ROTATION * Math.sin((Math.PI * degrees) / 180);

export function coriolisField(context: Context, spec: CoriolisSpec = false): Field | undefined {
  const { source, crs } = context;
  if (spec === false) return undefined;
  if (typeof spec === "object") return atLatitude(spec.latitude);
  if (typeof spec === "number" && Math.abs(spec) > 2 * ROTATION && crs) {
    const text = `f is ${spec} /s, more than anywhere on the Earth; for a latitude, write { latitude: ${spec} }.`;
    context.warnings.push(source.remark(["coriolis"], text));
  }
  if (spec !== true) return writtenField(context, ["coriolis"], spec);
  if (crs) return (x, y) => atLatitude(latitudeAt(crs, x, y));
  throw source.error(
    ["coriolis"],
    "the latitude is not known, as the case has no coordinate system",
    "Give crs, or write coriolis: { latitude: DEGREES }",
  );
}
