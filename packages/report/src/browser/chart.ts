import type { Range } from "@shoal/io/internal/drawing";
import { finiteRange } from "../packing.js";
import type { Values } from "../report.js";
import { captioned, inUnit, type Unit, unitFor } from "../units.js";
import { atEachWidth, element, INK, label, RULE, SOFT_INK, shape, textWidth, underPointer } from "./dom.js";
import { magnitude, opened, ticksAcross, ticksOf, widest } from "./ticks.js";

export interface Line {
  readonly name?: string;
  readonly x: Values;
  readonly y: Values;
  readonly dots?: boolean;
  readonly colour?: string;
  readonly isDashed?: boolean;
  readonly isBold?: boolean;
  /** The colour below the line. Later lines cover earlier ones. */
  readonly fill?: string;
}

export interface Chart {
  readonly title?: string;
  readonly label: string;
  /** The SI unit of y. */
  readonly unit: string;
  readonly across: { readonly label: string; readonly unit: Unit; readonly range: Range };
  readonly lines: readonly Line[];
  /** Holds the axis still during an animation. */
  readonly range?: Range;
  readonly marks?: readonly { readonly name: string; readonly x: number; readonly colour?: string }[];
  readonly height?: number;
  /** The room for the labels of y, where charts must line up. */
  readonly left?: number;
  /** Whether a chart below it names the axis of x. */
  readonly isStacked?: boolean;
}

/** Okabe and Ito's colours, with dashes that tell lines apart without them. */
const PENS = [
  { stroke: "#0072b2", "stroke-dasharray": "none" },
  { stroke: "#d55e00", "stroke-dasharray": "7 4" },
  { stroke: "#009e73", "stroke-dasharray": "2 4" },
];
const [TOP, RIGHT, TICKS, AXIS_NAME] = [6, 12, 22, 14];

export class ChartView {
  private readonly caption = element("figcaption");
  private readonly key = element("div", { class: "key" });
  private readonly picture = shape("svg", { role: "img" });
  readonly figure = element("figure", {}, this.caption, this.key, this.picture);
  private width = 0;
  /** The x under a point of the window, or undefined beside the plot. */
  xAt: (clientX: number) => number | undefined = () => undefined;

  constructor(private chart: Chart) {
    atEachWidth(this.figure, (width) => {
      this.width = width;
      this.show(this.chart);
    });
  }

  show(chart: Chart): void {
    this.chart = chart;
    const { across, lines, height = 230, isStacked } = chart;
    const [low, high] = opened(chart.range ?? finiteRange(...lines.map(({ y }) => y)));
    const range: Range = [low - 0.04 * (high - low), high + 0.06 * (high - low)];
    const unit = unitFor(chart.unit, magnitude([low, high]));
    const yTicks = ticksOf(range, height / 32, unit.size);
    const left = Math.max(widest(yTicks) + 10, chart.left ?? 36);
    const [right, bottom] = [this.width - RIGHT, height - TICKS - (isStacked ? 0 : AXIS_NAME)];
    const [from, to] = opened(across.range);
    const toX = (x: number): number => left + ((right - left) * (x - from)) / (to - from);
    const toY = (y: number): number => bottom - ((bottom - TOP) * (y - range[0])) / (range[1] - range[0]);
    const heading = [chart.title, captioned(chart.label, unit)].filter(Boolean).join(" · ");
    const readout = element("output");
    const cursor = shape("path", { stroke: SOFT_INK });
    this.caption.textContent = this.picture.ariaLabel = heading;
    this.key.replaceChildren(...lines.flatMap(keyEntry), readout);
    this.picture.setAttribute("viewBox", `0 0 ${this.width} ${height}`);
    this.picture.replaceChildren(
      ...yTicks.flatMap(({ value, text }) => [
        shape("path", { d: `M${left} ${toY(value)}H${right}`, stroke: RULE }),
        label(left - 6, toY(value) + 4, text, "end"),
      ]),
      ...lines.flatMap((line, n) => drawLine(line, n, toX, toY, bottom)),
      ...ticksAcross([from, to], right - left, across.unit.size).flatMap(({ value, text }) => [
        shape("path", { d: `M${toX(value)} ${bottom}v4`, stroke: SOFT_INK }),
        label(toX(value), bottom + 17, text, "middle"),
      ]),
      shape("path", { d: `M${left} ${TOP}V${bottom}H${right}`, stroke: SOFT_INK, fill: "none" }),
      label((left + right) / 2, height - 3, isStacked ? "" : captioned(across.label, across.unit), "middle", {
        fill: SOFT_INK,
      }),
      ...drawMarks(chart, toX, right, bottom),
      cursor,
    );
    const fromX = (pixel: number): number => from + ((to - from) * (pixel - left)) / (right - left);
    this.xAt = (clientX) => {
      const pixel = clientX - this.picture.getBoundingClientRect().left;
      return pixel >= left && pixel <= right ? fromX(pixel) : undefined;
    };
    underPointer(this.picture, (at) => {
      const isInside = at && at[0] >= left && at[0] <= right;
      cursor.setAttribute("d", isInside ? `M${at[0]} ${TOP}V${bottom}` : "");
      readout.value = isInside ? read(chart, fromX(at[0]), unit) : "";
    });
  }
}

function penOf({ dots, colour, isDashed, isBold }: Line, n: number): Record<string, string | number> {
  if (dots) return { stroke: INK, "stroke-opacity": 0.75, "stroke-width": 3, "stroke-linecap": "round" };
  if (isDashed) return { stroke: colour ?? INK, "stroke-width": 1.2, "stroke-dasharray": "5 4" };
  return {
    ...(colour ? { stroke: colour } : PENS[n]),
    "stroke-width": isBold ? 5 : 1.8,
    "stroke-linejoin": "round",
  };
}

function keyEntry(line: Line, n: number): HTMLElement[] {
  if (!line.name) return [];
  const sample = shape("path", { d: line.dots ? "M3 5h0M11 5h0M19 5h0" : "M0 5H22", ...penOf(line, n) });
  return [element("span", {}, shape("svg", { viewBox: "0 0 22 10" }, sample), line.name)];
}

type Scale = (value: number) => number;

function drawLine(line: Line, n: number, toX: Scale, toY: Scale, bottom: number): SVGElement[] {
  const runs: string[][] = [[]];
  for (let at = 0; at < line.x.length; at++) {
    if (!Number.isFinite(line.y[at])) runs.push([]);
    else runs[runs.length - 1].push(`${toX(line.x[at]).toFixed(1)} ${toY(line.y[at]).toFixed(1)}`);
  }
  const drawn = runs.filter((run) => run.length > 0);
  const d = drawn.map((run) => `M${run.join(line.dots ? "h0M" : "L")}h0`).join("");
  const stroke = shape("path", { d, fill: "none", ...penOf(line, n) });
  if (!line.fill) return [stroke];
  const below = drawn.map((run) => `M${run.join("L")}V${bottom}H${run[0].split(" ")[0]}Z`).join("");
  return [shape("path", { d: below, fill: line.fill }), stroke];
}

function drawMarks({ marks = [] }: Chart, toX: Scale, right: number, bottom: number): SVGElement[] {
  let free = 0;
  return marks
    .toSorted((a, b) => a.x - b.x)
    .flatMap(({ name, x, colour = SOFT_INK }) => {
      const [at, width] = [toX(x), textWidth(name)];
      const start = at + 4 + width > right ? at - 4 - width : at + 4;
      if (start < free) return [shape("path", { d: `M${at} ${bottom}v-6`, stroke: INK })];
      free = Math.max(start + width, at) + 4;
      return [
        shape("path", { d: `M${at} ${TOP}V${bottom}`, stroke: colour, "stroke-dasharray": "2 3" }),
        label(start, TOP + 10, name, "start", { class: "halo" }),
      ];
    });
}

/** The value of each line at its point nearest to x. */
function read({ lines, across }: Chart, x: number, unit: Unit): string {
  const values = lines.map((line) => {
    let best = 0;
    for (let at = 1; at < line.x.length; at++)
      if (Math.abs(line.x[at] - x) < Math.abs(line.x[best] - x)) best = at;
    return inUnit(line.y[best], unit);
  });
  return `${inUnit(x, across.unit)}: ${values.join(", ")}`;
}
