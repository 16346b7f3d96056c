import * as Plot from "@observablehq/plot";
import { html, type Markup } from "@shoal/io/internal";
import { lastRate } from "../convergence.js";
import type { Axis, ConvergencePlot, Curve, ErrorCurve, LinePlot, Point } from "../figures.js";
import { figure, greatest, least } from "../numbers.js";
import { GROUND, INK, svg } from "./svg.js";

/** Okabe and Ito's colours, which stay apart with any colour vision. Shapes repeat what they say. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555"];
const SYMBOLS = ["circle", "square", "triangle", "diamond", "star", "wye", "cross"] as const;
const SLOPE = "#777777";

type Style = NonNullable<Curve["style"]> | "expected" | "slope";

interface Stroke {
  readonly label: string;
  readonly points: readonly Point[];
  readonly style: Style;
  /** Into the colours and symbols. */
  readonly look: number;
}

function marks({ points, style, look }: Stroke, floor = 0): Plot.Markish {
  const data = points.map(([x, y]) => (Number.isFinite(y) ? [x, y] : [x, Number.NaN]));
  // A colour that comes round again takes another shape.
  const [colour, symbol] = [
    COLOURS[look % COLOURS.length],
    SYMBOLS[(look + Math.floor(look / COLOURS.length)) % SYMBOLS.length],
  ];
  const line = (): Plot.Markish => Plot.line(data, { stroke: colour, strokeWidth: 1.6, clip: true });
  switch (style) {
    case "line":
      return line();
    case "marked":
      return [line(), Plot.dot(data, { fill: colour, symbol, r: 3 })];
    case "outside":
      return [
        Plot.line(data, { stroke: colour, strokeWidth: 1.2, strokeDasharray: "4 3", clip: true }),
        Plot.dot(data, { stroke: colour, fill: "white", symbol, r: 3.5 }),
      ];
    case "exact":
      return Plot.line(data, { stroke: INK, strokeWidth: 1.1, strokeDasharray: "5 4", clip: true });
    case "data":
      return Plot.dot(data, { fill: INK, r: 1.5, clip: true });
    case "ground":
      return Plot.areaY(data, { x: "0", y2: "1", y1: floor, fill: GROUND, clip: true });
    case "expected":
      return Plot.dot(data, { stroke: INK, strokeWidth: 0.8, r: 6.5 });
    case "slope":
      return Plot.line(data, { stroke: SLOPE, strokeWidth: 1, strokeDasharray: "2 3" });
  }
}

function legend(strokes: readonly Stroke[]): Markup {
  const entries = strokes.filter(({ label }, n) => strokes.findIndex((other) => other.label === label) === n);
  const swatch = (stroke: Stroke): Markup => {
    const stations = { expected: [0], data: [-0.6, 0, 0.6], marked: [-2, 0, 2], outside: [-2, 0, 2] }[
      stroke.style as string
    ];
    const points = (stations ?? [-1, 1]).map((x): Point => [x, stroke.style === "ground" ? 0.6 : 0]);
    const scale = { domain: [-1, 1], axis: null };
    return svg({
      width: 26,
      height: 16,
      margin: 0,
      x: scale,
      y: scale,
      marks: [marks({ ...stroke, points }, -0.6)],
    });
  };
  return html`<div class="legend">${entries.map((entry) => html`<span>${swatch(entry)}${entry.label}</span>`)}</div>`;
}

function linearTick(value: number): string {
  return Math.abs(value) >= 1e-4 && Math.abs(value) < 1
    ? String(Number(value.toPrecision(8)))
    : figure(value, 8);
}

function scale({ label, range, log, ticks: given }: Axis, values: readonly number[]): Plot.ScaleOptions {
  const common = { label, labelArrow: "none", labelAnchor: "center", grid: true } as const;
  if (!log) return { ...common, domain: range, ticks: given ?? 6, tickFormat: linearTick };
  const powers = (range ?? values.filter((value) => value > 0 && value < Infinity)).map(Math.log10);
  const low = Math.floor(least(powers)) || 0;
  const high = Math.max(Math.ceil(greatest(powers)) || 0, low + 1);
  const stride = Math.ceil((high - low) / 8);
  const ticks = Array.from(
    { length: Math.floor((high - low) / stride) + 1 },
    (_, n) => 10 ** (high - n * stride),
  );
  return {
    ...common,
    type: "log",
    domain: [10 ** low, 10 ** high],
    ticks: high - low > 2 ? ticks : ticks.flatMap((tick) => [tick, tick / 2, tick / 5]).slice(0, -2),
    tickFormat: (value) => figure(value),
  };
}

const valuesOf = (strokes: readonly Stroke[], axis: 0 | 1): number[] =>
  strokes.flatMap(({ points }) => points.map((point) => point[axis])).filter(Number.isFinite);

function frame(width: number, options: Plot.PlotOptions): Markup {
  const height = Math.min(320, Math.round(0.72 * width));
  return svg({ width, height, marginLeft: 70, marginRight: 24, marginTop: 10, marginBottom: 42, ...options });
}

export function drawLines({ x, y, curves }: LinePlot, width: number): Markup {
  const coloured = curves.filter(({ style = "line" }) => ["line", "marked", "outside"].includes(style));
  const labels = [...new Set(coloured.map(({ label }) => label))];
  const strokes = curves.map(
    ({ label, points, style = "line" }): Stroke => ({
      label,
      style,
      points: y.log ? points.map(([at, value]) => [at, value > 0 ? value : Number.NaN]) : points,
      look: Math.max(0, labels.indexOf(label)),
    }),
  );
  const floor = y.range?.[0] ?? least(valuesOf(strokes, 1));
  const groundFirst = strokes.toSorted((a, b) => Number(b.style === "ground") - Number(a.style === "ground"));
  return html`${legend(strokes.filter(({ points }) => points.length > 0))}${frame(width, {
    x: scale(x, valuesOf(strokes, 0)),
    y: { ...scale(y, valuesOf(strokes, 1)), nice: !y.range && !y.log },
    marks: [groundFirst.map((stroke) => marks(stroke, floor)), Plot.frame({ stroke: SLOPE })],
  })}`;
}

/** Under the last stretch of a curve. */
function slopeBeside({ points, order }: ErrorCurve): Point[] {
  if (order === undefined || !Number.isFinite(lastRate(points))) return [];
  const [[coarse], [fine, error]] = points.slice(-2);
  const start = Math.sqrt(coarse * fine);
  return [
    [start, 0.65 * error * (fine / start) ** order],
    [fine, 0.65 * error],
  ];
}

export function drawConvergence({ x, y, curves }: ConvergencePlot, width: number): Markup {
  const positive = (points: readonly Point[] = []): Point[] => points.filter(([, error]) => error > 0);
  const strokes = [
    ...curves.map(
      ({ label, points }, look): Stroke => ({ label, points: positive(points), style: "marked", look }),
    ),
    ...curves.map(
      (curve): Stroke => ({
        label: "expected",
        points: positive(curve.expected),
        style: "expected",
        look: 0,
      }),
    ),
    ...curves.map(
      (curve): Stroke => ({
        label: "order",
        points: slopeBeside(curve),
        style: "slope",
        look: 0,
      }),
    ),
  ].filter(({ points }) => points.length > 0);
  const orders = curves.map((curve) =>
    Plot.text(slopeBeside(curve).slice(1), {
      text: () => String(curve.order),
      dx: 6,
      textAnchor: "start",
      fill: SLOPE,
    }),
  );
  const ticks = [...new Set(curves.flatMap(({ points }) => points.map(([size]) => size)))];
  // A logarithmic scale's own axis leaves some ticks, such as 80, without a label.
  const sizes = Plot.axisX(ticks, {
    text: (size) => String(size),
    labelArrow: "none",
    labelAnchor: "center",
  });
  return html`${legend(strokes)}${frame(width, {
    x: { ...scale({ label: x }, []), type: "log", ticks, inset: 28 },
    y: scale({ label: y, log: true }, valuesOf(strokes, 1)),
    marks: [strokes.map((stroke) => marks(stroke)), orders, sizes, Plot.frame({ stroke: SLOPE })],
  })}`;
}
