import * as Plot from "@observablehq/plot";
import { html, type Markup } from "@shoal/io/internal";
import { encode } from "fast-png";
import type { Interval, MapPlot } from "../figures.js";
import { figure, spaced } from "../numbers.js";
import { GROUND, svg } from "./svg.js";

const SHADES = 255;
const MARGINS = { marginLeft: 48, marginRight: 14, marginTop: 8, marginBottom: 38 };

const viridis = Plot.scale({ color: { scheme: "viridis", domain: [0, SHADES - 1] } });
const PALETTE = [...spaced(0, SHADES - 1, SHADES).map((shade): string => viridis.apply(shade)), GROUND].map(
  (hex) => [1, 3, 5].map((start) => Number.parseInt(hex.slice(start, start + 2), 16)),
);

function pngUrl(values: ArrayLike<number>, columns: number, [low, high]: Interval): string {
  const data = Uint8Array.from(values, (value) =>
    Number.isNaN(value)
      ? SHADES
      : Math.round((SHADES - 1) * Math.min(1, Math.max(0, (value - low) / (high - low)))),
  );
  const png = encode({
    width: columns,
    height: values.length / columns,
    data,
    channels: 1,
    palette: PALETTE,
  });
  return `data:image/png;base64,${btoa(Array.from(png, (byte) => String.fromCharCode(byte)).join(""))}`;
}

function picture(src: string, width: number, height: number): Plot.Markish {
  return Plot.image([0], { src, width, height, frameAnchor: "middle", preserveAspectRatio: "none" });
}

function axis(label: string, domain: Interval, ticks = 4): Plot.ScaleOptions {
  return {
    label,
    domain,
    ticks,
    labelArrow: "none",
    labelAnchor: "center",
    tickFormat: (value) => figure(value),
  };
}

export function drawMap(
  { x, y, label, range, columns, values, lines = [], edges = [] }: MapPlot,
  width: number,
): Markup {
  const across = width - MARGINS.marginLeft - MARGINS.marginRight;
  const up = Math.round((across * (y[1] - y[0])) / (x[1] - x[0]));
  const map = svg({
    ...MARGINS,
    width,
    height: up + MARGINS.marginTop + MARGINS.marginBottom,
    x: axis("x (m)", x),
    y: axis("y (m)", y),
    marks: [
      picture(pngUrl(values, columns, range), across, up),
      Plot.line(
        edges.flatMap((edge) => [...edge, [Number.NaN, Number.NaN]]),
        { stroke: "black", strokeOpacity: 0.45, strokeWidth: 0.5 },
      ),
      lines.map((line) => [
        Plot.line([...line], { stroke: "black", strokeWidth: 3, clip: true }),
        Plot.line([...line], { stroke: "white", strokeWidth: 1.4, clip: true }),
      ]),
    ],
  });
  const bar = svg({
    ...MARGINS,
    width,
    height: 10 + MARGINS.marginTop + MARGINS.marginBottom,
    x: axis(label, range),
    marks: [picture(pngUrl(spaced(...range, SHADES), SHADES, range), across, 10)],
  });
  return html`${map}${bar}`;
}
