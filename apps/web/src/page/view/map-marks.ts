import type { Place } from "@shoal/dg";
import { failureCross, label, shape, textWidth } from "@shoal/report/internal/browser";
import type { Mark } from "../../protocol.js";
import type { Camera } from "./camera.js";
import type { Gauge } from "./view.js";

/** With more gauges than this, names would hide the map. */
const MOST_NAMES = 20;

/** Gauges, inflows, where the run failed, and the cross that the keyboard aims with. */
export function mapMarks(
  camera: Camera,
  gauges: readonly Gauge[],
  inflows: readonly Mark[],
  failure?: Place,
): SVGElement[] {
  const named = ({ name, x, y = 0 }: Mark, ...symbol: SVGElement[]): SVGElement => {
    const [across, down] = camera.pixelOf(x, y);
    const isAtRight = across + textWidth(name) + 12 > camera.width;
    const text = label(isAtRight ? -10 : 10, 4, name, isAtRight ? "end" : "start", { class: "halo" });
    return shape(
      "g",
      { transform: `translate(${across} ${down})` },
      ...symbol,
      gauges.length > MOST_NAMES ? "" : text,
    );
  };
  const rim = { stroke: "#fff", "stroke-width": 2 };
  const cross = `M${camera.middle}m-14 0h10m8 0h10m-14 -14v10m0 8v10`;
  return [
    ...inflows.map((inflow) => named(inflow, shape("path", { d: "M0 8L-8 -6H8Z", ...rim }))),
    ...gauges.map((gauge) => named(gauge, shape("circle", { r: 5.5, fill: gauge.colour, ...rim }))),
    ...(failure ? [named({ ...failure, name: "Failed here" }, ...failureCross([0, 0]))] : []),
    shape("path", { class: "aim", d: cross, stroke: "#fff", "stroke-width": 4 }),
    shape("path", { class: "aim", d: cross, stroke: "currentColor", "stroke-width": 1.5 }),
  ];
}
