import type { Place } from "@shoal/dg";
import { element, failureCross, shape, textWidth } from "@shoal/report/internal/browser";
import type { Mark } from "../../protocol.js";
import type { Camera } from "./camera.js";
import type { Gauge } from "./view.js";

/** With more gauges than this, names would hide the map. */
const MOST_NAMES = 12;
const RIM = { stroke: "#fff", "stroke-width": 2 };

/** Gauges, inflows, and where the run failed. */
export function mapMarks(
  camera: Camera,
  gauges: readonly Gauge[],
  inflows: readonly Mark[],
  failure?: Place,
): HTMLElement[] {
  const mark = ({ name, x, y = 0 }: Mark, ...symbol: SVGElement[]): HTMLElement => {
    const [across, down] = camera.pixelOf(x, y);
    const isAtRight = across + textWidth(name) + 50 > camera.width;
    const made = element(
      "div",
      { class: "mark" },
      shape("svg", { viewBox: "-10 -10 20 20" }, ...symbol),
      name && element("span", { class: isAtRight ? "before" : "after" }, name),
    );
    made.style.translate = `${Math.round(across)}px ${Math.round(down)}px`;
    return made;
  };
  const isCrowded = gauges.length > MOST_NAMES;
  return [
    ...inflows.map((inflow) => mark(inflow, shape("path", { d: "M0 8L-8 -6H8Z", ...RIM }))),
    ...gauges.map((gauge) =>
      mark(
        isCrowded ? { ...gauge, name: "" } : gauge,
        shape("circle", { r: 5.5, fill: gauge.colour, ...RIM }),
      ),
    ),
    ...(failure ? [mark({ ...failure, name: "Failed here" }, ...failureCross([0, 0]))] : []),
  ];
}

/** The cross that the keyboard aims with. */
export function aim(): SVGElement {
  const d = "M-14 0h10m8 0h10M0 -14v10m0 8v10";
  return shape(
    "svg",
    { class: "aim", viewBox: "-15 -15 30 30" },
    shape("path", { d, stroke: "#fff", "stroke-width": 4 }),
    shape("path", { d, stroke: "currentColor", "stroke-width": 1.5 }),
  );
}
