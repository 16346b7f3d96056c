import { type Box, formatLength } from "@shoal/io/internal/drawing";
import type { Place } from "../report.js";
import { coordinates, figure, inUnit, levelDigits, unitFor } from "../units.js";
import { type ColourScale, legend } from "./colour-scales.js";
import { atEachWidth, element, label, SOFT_INK, shape, underPointer } from "./dom.js";
import { drawMarks, type Marks, scaleBar } from "./map-marks.js";
import type { Terrain } from "./terrain.js";
import { ticksAcross, ticksOf, widest } from "./ticks.js";

/** Without a scale, nothing was wet. Without values, the map is of the terrain alone. */
export interface Layer {
  readonly label: string;
  readonly values?: Float64Array;
  readonly scale?: ColourScale;
  readonly note?: string;
}

const [TALLEST, TOP, RIGHT, BOTTOM] = [620, 22, 14, 44];

export class MapView {
  private readonly caption = element("figcaption");
  private readonly canvas = element("canvas");
  private readonly overlay = shape("svg", { role: "img" });
  private readonly readout = element("output", { class: "readout" });
  private readonly key = element("div");
  readonly figure = element(
    "figure",
    {},
    this.caption,
    element("div", { class: "map" }, this.canvas, this.overlay),
    this.key,
    this.readout,
  );
  private layer: Layer = { label: "" };
  private width = 0;
  /** As shares of the map's width and height. */
  private pointer?: readonly [number, number];

  constructor(
    private readonly terrain: Terrain,
    private readonly marks: Marks,
  ) {
    [this.canvas.width, this.canvas.height] = [terrain.columns, terrain.rows];
    atEachWidth(this.figure, (width) => {
      this.width = width;
      this.layOut();
      this.describe();
    });
  }

  show(layer: Layer): this {
    this.layer = layer;
    this.canvas.getContext("2d")?.putImageData(this.terrain.paint(layer.values, layer.scale), 0, 0);
    this.describe();
    return this;
  }

  private describe(): void {
    const { label: text, values, scale } = this.layer;
    this.caption.textContent = this.overlay.ariaLabel = scale?.caption(text) ?? text;
    const note =
      values && !scale
        ? "Water reached no part of this map."
        : [this.layer.note, scale?.note].join(" ").trim();
    this.key.replaceChildren(
      scale ? legend(scale, this.width) : "",
      note ? element("p", { class: "note" }, note) : "",
    );
    this.read();
  }

  private read(): void {
    const { extent, columns, rows, bed } = this.terrain;
    const { label: text, values, scale } = this.layer;
    this.readout.value = "";
    if (!this.pointer) return;
    const [across, down] = this.pointer;
    const at = Math.floor(down * rows) * columns + Math.floor(across * columns);
    const place = coordinates({
      x: extent.x[0] + across * (extent.x[1] - extent.x[0]),
      y: extent.y[1] - down * (extent.y[1] - extent.y[0]),
    });
    if (Number.isNaN(bed[at])) {
      this.readout.value = `${place} is outside the mesh`;
      return;
    }
    const value = values?.[at] ?? NaN;
    const reading =
      scale && !Number.isNaN(value)
        ? inUnit(value, scale.unit, levelDigits(value / scale.unit.size))
        : "none";
    const ground = `Bed ${inUnit(bed[at], unitFor("m", bed[at]), levelDigits(bed[at]))} at ${place}`;
    this.readout.value = values ? `${text}: ${reading} · ${ground}` : ground;
  }

  private layOut(): void {
    const { extent, columns, rows } = this.terrain;
    const margin = widest(ticksOf(extent.y, 10)) + 10;
    const room = this.width - margin - RIGHT;
    const width = Math.min(room, (TALLEST * columns) / rows);
    const map: Box = { left: margin + (room - width) / 2, top: TOP, width, height: (width * rows) / columns };
    const [right, bottom] = [map.left + width, TOP + map.height];
    const height = bottom + BOTTOM;
    const pixel = ({ x, y = 0 }: Place): [number, number] => [
      map.left + (width * (x - extent.x[0])) / (extent.x[1] - extent.x[0]),
      bottom - (map.height * (y - extent.y[0])) / (extent.y[1] - extent.y[0]),
    ];
    // In shares of the figure, so that the canvas follows the overlay when a printer scales it.
    Object.assign(this.canvas.style, {
      left: `${(100 * map.left) / this.width}%`,
      top: `${(100 * TOP) / height}%`,
      width: `${(100 * width) / this.width}%`,
      height: `${(100 * map.height) / height}%`,
    });
    const isStretched = stretchOf(this.terrain) !== undefined;
    this.overlay.setAttribute("viewBox", `0 0 ${this.width} ${height}`);
    this.overlay.replaceChildren(
      shape("rect", { x: map.left, y: TOP, width, height: map.height, fill: "none", stroke: SOFT_INK }),
      ...ticksAcross(extent.x, width).flatMap(({ value, text }) => {
        const [x] = pixel({ x: value });
        return [
          shape("path", { d: `M${x} ${bottom}v4`, stroke: SOFT_INK }),
          label(x, bottom + 17, text, "middle"),
        ];
      }),
      ...ticksOf(extent.y, Math.min(10, Math.max(map.height / 36, 2))).flatMap(({ value, text }) => {
        const [, y] = pixel({ x: 0, y: value });
        return [
          shape("path", { d: `M${map.left} ${y}h-4`, stroke: SOFT_INK }),
          label(map.left - 7, y + 4, text, "end"),
        ];
      }),
      label(map.left - margin, TOP - 9, "y (m)", "start", { fill: SOFT_INK }),
      label(map.left + width / 2, bottom + 35, "x (m)", "middle", { fill: SOFT_INK }),
      ...scaleBar(right, TOP - 7, (extent.x[1] - extent.x[0]) / width, isStretched ? " along x" : ""),
      ...drawMarks(this.marks, map, pixel),
    );
    underPointer(this.overlay, ([x, y] = [NaN, NaN]) => {
      const shares = [(x - map.left) / width, (y - TOP) / map.height] as const;
      this.pointer = shares.every((share) => share >= 0 && share < 1) ? shares : undefined;
      this.read();
    });
  }
}

/** In words, or undefined if the map is true to scale but for the rounding of its grid. */
function stretchOf({ extent: { x, y }, columns, rows }: Terrain): string | undefined {
  const ratio = (x[1] - x[0]) / columns / ((y[1] - y[0]) / rows);
  const stretch = Math.max(ratio, 1 / ratio);
  return stretch < 1.02 ? undefined : `${ratio > 1 ? "y" : "x"} is stretched ${figure(stretch, 3)} times`;
}

export function mapNotes(terrain: Terrain, { gauges = [], sections = [] }: Marks): string {
  const stretch = stretchOf(terrain);
  return [
    stretch ? `North is up. Not to scale: ${stretch}.` : "North is up; true to scale.",
    terrain.interval &&
      `Terrain is lit from the north-west, with contours every ${formatLength(terrain.interval)}.`,
    terrain.bed.includes(NaN) && "White is outside the mesh.",
    gauges.length > 0 && "Dots are gauges.",
    sections.length > 0 && "Lines are cross-sections.",
    `Values are sampled on a grid of ${terrain.columns} by ${terrain.rows}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
