import { type Colour, chooseDepthScale, quantileAbove, waterColours } from "@shoal/io/internal/drawing";
import { interpolateCividis, interpolateMagma, interpolateViridis } from "d3-scale-chromatic";
import { within } from "../grids.js";
import { finiteRange } from "../packing.js";
import type { MapName } from "../report.js";
import { captioned, type Unit, unitFor } from "../units.js";
import { element, label, SOFT_INK, shape, textWidth } from "./dom.js";
import { magnitude, opened, type Tick, ticksOf } from "./ticks.js";

export interface ColourScale {
  /** Adds the unit to a label. */
  readonly caption: (label: string) => string;
  readonly unit: Unit;
  /** From 0 to 1. */
  readonly position: (value: number) => number;
  readonly colour: (position: number) => Colour;
  readonly ticks: readonly Tick[];
  readonly note?: string;
}

type Ramp = (position: number) => string;

// Each ramp changes steadily in lightness, so its order survives colour blindness and a grey printer.
const fast: Ramp = (position) => interpolateMagma(0.93 - 0.83 * position);
const long: Ramp = (position) => interpolateViridis(1 - position);

export const MAPS: Readonly<Record<MapName, { name: string; label: string; unit: string; ramp?: Ramp }>> = {
  depth: { name: "Depth", label: "Greatest depth", unit: "m" },
  level: { name: "Level", label: "Highest water level", unit: "m", ramp: interpolateViridis },
  speed: { name: "Speed", label: "Greatest speed", unit: "m/s", ramp: fast },
  depthSpeed: { name: "Depth × speed", label: "Greatest depth × speed", unit: "m²/s", ramp: fast },
  arrival: { name: "Arrival time", label: "Arrival time", unit: "s", ramp: interpolateCividis },
  duration: { name: "Duration", label: "Time under water", unit: "s", ramp: long },
};

/** The share of cells at either end that may lie beyond the scale, so that a spike does not flatten the rest. */
export const OUTLIERS = 0.005;

/** Undefined if there is no value to show. */
export function colourScale(name: MapName, values: Float64Array): ColourScale | undefined {
  const { unit: si, ramp } = MAPS[name];
  const whole = finiteRange(values);
  if (!whole) return undefined;
  if (!ramp) return depthScale(values);
  const quantile = (share: number): number => quantileAbove(values, -Infinity, share) ?? 0;
  const usual = [name === "level" ? quantile(OUTLIERS) : Math.min(0, whole[0]), quantile(1 - OUTLIERS)];
  const isSpiky = usual[1] > usual[0] && whole[1] - whole[0] > 1.25 * (usual[1] - usual[0]);
  const [low, high] = opened(isSpiky ? [usual[0], usual[1]] : [Math.min(usual[0], whole[0]), whole[1]]);
  const unit = unitFor(si, magnitude([low, high]));
  const colours = Array.from({ length: 256 }, (_, n) => parse(ramp(n / 255)));
  return {
    caption: (text) => captioned(text, unit),
    unit,
    position: (value) => within((value - low) / (high - low), 0, 1),
    colour: (position) => colours[Math.round(255 * position)],
    ticks: ticksOf([low, high], 8, unit.size),
    note: isSpiky ? "Up to 1 % of the values lie beyond the scale, and have its end colours." : undefined,
  };
}

function depthScale(depths: Float64Array): ColourScale | undefined {
  const scale = chooseDepthScale(depths);
  return (
    scale && {
      caption: (text) => scale.caption.replace(MAPS.depth.label, text),
      unit: unitFor("m", scale.deepest),
      position: scale.position,
      colour: waterColours(),
      ticks: scale.ticks.map(({ depth, label: text }) => ({ value: depth, text })),
    }
  );
}

/** Reads "#rrggbb" or "rgb(r, g, b)". */
function parse(css: string): Colour {
  const isHex = css.startsWith("#");
  const parts = css.match(isHex ? /\w\w/g : /\d+/g) ?? [];
  const [red, green, blue] = parts.map((part) => Number.parseInt(part, isHex ? 16 : 10));
  return [red, green, blue];
}

export function legend({ colour, position, ticks }: ColourScale, room: number): HTMLElement {
  const [width, margin, bands] = [Math.min(room, 560), 24, 64];
  const length = width - 2 * margin;
  const bar = Array.from({ length: bands }, (_, n) => {
    const [x, fill] = [margin + (n * length) / bands, `rgb(${colour((n + 0.5) / bands)})`];
    return shape("rect", { x, width: length / bands + 0.6, height: 12, fill });
  });
  const gap = length * (position(ticks[1]?.value ?? Infinity) - position(ticks[0]?.value ?? 0)) || length;
  const stride = Math.ceil((Math.max(...ticks.map(({ text }) => textWidth(text))) + 6) / gap);
  const marks = ticks.flatMap(({ value, text }, n) => {
    const x = margin + length * position(value);
    return [
      shape("path", { d: `M${x} 12v4`, stroke: SOFT_INK }),
      label(x, 29, n % stride ? "" : text, "middle"),
    ];
  });
  return element("div", { class: "legend" }, shape("svg", { viewBox: `0 0 ${width} 34` }, ...bar, ...marks));
}
