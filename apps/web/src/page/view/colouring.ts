import { quantileAbove } from "@shoal/io/internal/drawing";
import { type ColourScale, colourScale, finiteRange, OUTLIERS } from "@shoal/report/internal/browser";
import type { Water } from "../../painter/water.js";
import type { Flow, Opened } from "../../protocol.js";

export const COLOURINGS = {
  depth: { field: "depth", label: "Depth" },
  level: { field: "level", label: "Water level" },
  speed: { field: "speed", label: "Speed" },
  greatest: { field: "depth", label: "Greatest depth" },
} as const;

export type Colouring = keyof typeof COLOURINGS;

/** From troughs to crests, steadily lighter. */
const SEA = [
  [8, 38, 84],
  [14, 72, 132],
  [30, 116, 170],
  [92, 180, 200],
  [214, 243, 238],
];
/** A scale that is outgrown gains this share more than it needs, so that it seldom changes. */
const HEADROOM = 0.12;
/** A slope is fully lit if it spans the range of the levels this many times across the site. */
const STEEPNESS = 12;

function seaColour(position: number): [number, number, number] {
  const place = position * (SEA.length - 1);
  const n = Math.min(Math.floor(place), SEA.length - 2);
  const [red, green, blue] = SEA[n].map((from, k) => Math.round(from + (place - n) * (SEA[n + 1][k] - from)));
  return [red, green, blue];
}

/** Colours the frames of a run. Its scale only grows, so that they can be compared. */
export class Colourer {
  scale: ColourScale | undefined;
  private range: [number, number] = [Infinity, -Infinity];
  private palette = new Uint8Array(3 * 256);
  private deepest = 0;
  private swell = 0;

  constructor(
    readonly colouring: Colouring,
    private readonly opened: Opened,
  ) {}

  water({ grid, fields }: Flow): Water {
    const { depth, level } = fields;
    const { description, wetDepth } = this.opened;
    const length = Math.sqrt(description.area);
    const whereWet = (values: Float64Array) =>
      values.map((value, n) => (depth[n] > wetDepth ? value : Number.NaN));
    const values = whereWet(fields[COLOURINGS[this.colouring].field]);
    this.widen(values, wetDepth);
    const [low, high] = finiteRange(whereWet(level)) ?? [0, 0];
    this.swell = Math.max(this.swell, high - low);
    this.deepest = Math.max(this.deepest, finiteRange(depth)?.[1] ?? 0);
    // The floor keeps the round-off of still water from being lit as waves.
    const steep = (STEEPNESS * Math.max(this.swell, 0.01 * this.deepest, wetDepth)) / length;
    const { scale, palette } = this;
    return {
      grid,
      depth,
      level,
      wetDepth,
      palette,
      position: values.map((value) => (scale && !Number.isNaN(value) ? scale.position(value) : 0)),
      steep: this.colouring === "speed" ? Infinity : steep,
      clearDepth: Math.max(0.03 * this.deepest, 3 * wetDepth),
    };
  }

  private widen(values: Float64Array, wetDepth: number): void {
    const { field } = COLOURINGS[this.colouring];
    const quantile = (share: number): number => quantileAbove(values, -Infinity, share) ?? Number.NaN;
    const [low, high] = [
      field === "level" ? quantile(OUTLIERS) : 0,
      quantile(field === "depth" ? 1 : 1 - OUTLIERS),
    ];
    if (Number.isNaN(high) || (low >= this.range[0] && high <= this.range[1])) return;
    const room = Math.max(HEADROOM * (high - low), wetDepth / 10);
    this.range = [
      Math.min(this.range[0], field === "level" ? low - room : 0),
      Math.max(this.range[1], high + room),
    ];
    // The spread of the depths decides whether their scale is logarithmic.
    const shown = field === "depth" ? [quantile(0.1), quantile(0.5), this.range[1]] : this.range;
    const scale = colourScale(field, Float64Array.from(shown));
    if (!scale) return;
    const { colour } = field === "level" ? { colour: seaColour } : scale;
    this.scale = { ...scale, colour };
    this.palette = Uint8Array.from(Array.from({ length: 256 }, (_, n) => colour(n / 255)).flat());
  }
}
