import type { PlanarProblem, Series } from "@shoal/dg";
import type { Context } from "../context.js";
import { dragLaws, type WindSpec } from "../schema/forcing.js";
import type { PlaneFields } from "../values/fields.js";
import { functionOf, seriesAt } from "../values/series.js";
import { varyingAt } from "../values/varying.js";
import { figure } from "../wording.js";

/** In kg/m³. */
const AIR_DENSITY = 1.225;
const WATER_DENSITY = 1000;

/** The drag coefficient at a speed 10 m up. Garratt (1977), with the cap usual in surge models; Wu (1982). */
const DRAG: Record<(typeof dragLaws)[number], (speed: number) => number> = {
  garratt: (speed) => Math.min(1e-3 * (0.75 + 0.067 * speed), 0.0035),
  wu: (speed) => 1e-3 * (0.8 + 0.065 * speed),
};

const FORMS = `Give { speed, from, drag }, with drag ${dragLaws.join(", ")} or a coefficient; or { stress: { x, y } } in Pa`;

export async function windStress(
  context: Context,
  fieldAt: PlaneFields,
  spec: WindSpec,
): Promise<PlanarProblem["windStress"]> {
  const { source } = context;
  const { speed, from, drag, stress, waterDensity = WATER_DENSITY } = spec;
  const odd = (["speed", "from", "drag"] as const).find((key) => (spec[key] === undefined) === !stress);
  if (odd)
    throw source.error(
      ["wind", odd],
      stress ? `both stress and ${odd} are given` : "this key is missing",
      FORMS,
    );
  if (speed === undefined || from === undefined || drag === undefined) {
    const component = async (axis: "x" | "y") =>
      stress?.[axis] &&
      varyingAt(
        context,
        fieldAt,
        ["wind", "stress", axis],
        stress[axis],
        (pascals) => pascals / waterDensity,
      );
    return { x: (await component("x")) || undefined, y: (await component("y")) || undefined };
  }

  const speeds = await seriesAt(context, ["wind", "speed"], speed, (value, time) => {
    if (!(value < 0)) return value;
    const problem = `the speed is negative, ${figure(value)} m/s, at t = ${figure(time)} s`;
    throw source.error(["wind", "speed"], problem, "Give 0 or more, and the direction in from");
  });
  const bearings = unwrapped(await seriesAt(context, ["wind", "from"], from));
  const [speedAt, bearingAt] = [speeds, bearings].map(functionOf);
  const [x, y] = [Math.sin, Math.cos].map((along): Series => {
    const at = (time: number): number => {
      const now = speedAt(time);
      const coefficient = typeof drag === "number" ? drag : DRAG[drag](now);
      return (
        (-AIR_DENSITY / waterDensity) * coefficient * now ** 2 * along((Math.PI * bearingAt(time)) / 180)
      );
    };
    return typeof speeds === "number" && typeof bearings === "number" ? at(0) : at;
  });
  return { x, y };
}

/** So that the wind turns the short way between rows: from 350° to 10° through north. */
function unwrapped(bearings: Series): Series {
  if (typeof bearings !== "object") return bearings;
  const values = Array.from(bearings.values);
  for (let row = 1; row < values.length; row++)
    values[row] -= 360 * Math.round((values[row] - values[row - 1]) / 360);
  return { times: bearings.times, values };
}
