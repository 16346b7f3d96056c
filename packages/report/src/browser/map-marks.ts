import { type Box, formatLength, roundUp } from "@shoal/io/internal/drawing";
import type { PageData } from "../page-data.js";
import type { Place } from "../report.js";
import { INK, label, shape, textWidth } from "./dom.js";

export type Marks = Partial<Pick<PageData, "gauges" | "sections" | "stepPlaces" | "failure">>;
type Point = readonly [number, number];

const ALARM = "#d55e00";
/** With more gauges than this, names would hide the map, so they appear only under the pointer. */
const MOST_NAMES = 40;

export function drawMarks(marks: Marks, map: Box, pixel: (place: Place) => Point): SVGElement[] {
  const { gauges = [], sections = [], stepPlaces = [], failure } = marks;
  const taken: Box[] = [];
  const named = (name: string, [x, y]: Point): SVGElement[] => {
    const width = textWidth(name);
    const box = [-16, 3]
      .flatMap((down) =>
        [6, -6 - width].map((along) => ({ left: x + along, top: y + down, width, height: 14 })),
      )
      .find((place) => contains(map, place) && !taken.some((other) => overlap(place, other)));
    if (!box) return [];
    taken.push(box);
    const [start, anchor] = box.left > x ? [box.left, "start"] : [x - 6, "end"];
    return [label(start, box.top + 11, name, anchor, { class: "halo" })];
  };
  const isCrowded = gauges.length + sections.length > MOST_NAMES;
  const failed = failure ? [pixel(failure)] : [];
  return [
    ...stepPlaces.map((place) => {
      const [cx, cy] = pixel(place);
      const r = 2.5 + 14 * Math.sqrt(place.share);
      return shape("circle", { cx, cy, r, fill: ALARM, "fill-opacity": 0.7, stroke: "#fff" });
    }),
    ...sections.flatMap(({ name, points }) =>
      points.length > 0 ? outlined(`M${points.map(pixel).join("L")}`, INK, name) : [],
    ),
    ...gauges.map(({ name, points }) => {
      const [cx, cy] = pixel(points[0]);
      const dot = {
        cx,
        cy,
        r: isCrowded ? 2.5 : 4,
        fill: "#fff",
        stroke: INK,
        "stroke-width": isCrowded ? 1 : 1.6,
      };
      return shape("circle", dot, shape("title", {}, name));
    }),
    ...failed.flatMap((at) => [...failureCross(at), ...named("Failed here", at)]),
    ...(isCrowded ? [] : [...gauges, ...sections]).flatMap(({ name, points }) =>
      points.length > 0 ? named(name, pixel(points[0])) : [],
    ),
  ];
}

function outlined(d: string, stroke: string, name: string): SVGElement[] {
  return [
    shape("path", { d, fill: "none", stroke: "#fff", "stroke-width": 5, "stroke-linecap": "round" }),
    shape("path", { d, fill: "none", stroke, "stroke-width": 2.2 }, shape("title", {}, name)),
  ];
}

export function failureCross([x, y]: Point): SVGElement[] {
  return outlined(`M${x - 6} ${y - 6}l12 12m0 -12l-12 12`, ALARM, "Failed here");
}

function contains(outer: Box, { left, top, width, height }: Box): boolean {
  const fitsAcross = left >= outer.left && left + width <= outer.left + outer.width;
  return fitsAcross && top >= outer.top && top + height <= outer.top + outer.height;
}

function overlap(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}

/** A bar of round length that ends at (right, y). */
export function scaleBar(right: number, y: number, metresPerPixel: number, suffix: string): SVGElement[] {
  const metres = roundUp(40 * metresPerPixel);
  const length = metres / metresPerPixel;
  const text = metres >= 1000 ? `${metres / 1000} km` : formatLength(metres);
  return [
    shape("path", {
      d: `M${right - length} ${y - 7}v6H${right}v-6`,
      fill: "none",
      stroke: INK,
      "stroke-width": 1.6,
    }),
    label(right - length - 6, y, text + suffix, "end"),
  ];
}
