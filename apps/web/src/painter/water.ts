import { type Terrain, within } from "@shoal/report/internal/browser";
import { carriedAshore, lightOn, type Surface, signedDepths } from "./surface.js";

export interface Water extends Surface {
  /** Red, green and blue at 256 positions. */
  readonly palette: Uint8Array;
  /** The slope of the surface that is fully lit. */
  readonly steep: number;
  /** In shallower water the ground shows through. */
  readonly clearDepth: number;
}

const LIGHTS = 64;
/** Faint enough that a colour can still be read off the legend. */
const [GLINT, SHADE] = [0.3, 0.26];
const OPACITY = { shallow: 0.5 * 255, deep: 0.98 * 255 };

/** Each colour under each light, as transparent pixels. */
function litColours(palette: Uint8Array): Uint32Array {
  const bytes = new Uint8ClampedArray(4 * 256 * LIGHTS);
  for (let n = 0; n < 256 * LIGHTS; n++) {
    const light = (2 * (n % LIGHTS)) / (LIGHTS - 1) - 1;
    for (let channel = 0; channel < 3; channel++) {
      const own = palette[3 * Math.floor(n / LIGHTS) + channel];
      bytes[4 * n + channel] = own + light * (light > 0 ? GLINT * (255 - own) : SHADE * own);
    }
  }
  return new Uint32Array(bytes.buffer);
}

/** For each of `pixels` along a side, the cell before it and its share of the way to the next. */
function between(cells: number, pixels: number): { before: Int32Array; share: Float64Array } {
  const places = Float64Array.from({ length: pixels }, (_, n) =>
    within(((n + 0.5) * cells) / pixels - 0.5, 0, cells - 1),
  );
  const before = Int32Array.from(places, (place) => Math.min(Math.floor(place), cells - 2));
  return { before, share: places.map((place, n) => place - before[n]) };
}

/** The water alone, on the terrain's pixels. Values are interpolated before they become colours, so shores stay sharp. */
export function paintWater(water: Water, { columns: width, rows: height, bed }: Terrain): ImageData {
  const { grid, clearDepth, wetDepth } = water;
  const { columns } = grid;
  const colours = litColours(water.palette);
  const fields = [signedDepths(water), carriedAshore(water, water.position), lightOn(water, water.steep)];
  for (const field of fields) for (let cell = 0; cell < field.length; cell++) field[cell] ||= 0;
  const [across, down] = [between(columns, width), between(grid.rows, height)];
  const lines = fields.map(() => new Float64Array(columns));
  const [[depths], [depth, position, light]] = [fields, lines];
  const cellsInPixel = columns / width;

  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let row = 0; row < height; row++) {
    const above = down.before[row] * columns;
    const lower = down.share[row];
    for (const [n, field] of fields.entries()) {
      const line = lines[n];
      for (let i = 0; i < columns; i++)
        line[i] = field[above + i] + lower * (field[above + columns + i] - field[above + i]);
    }
    for (let column = 0, at = row * width; column < width; column++, at++) {
      const i = across.before[column];
      const t = across.share[column];
      const deep = depth[i] + t * (depth[i + 1] - depth[i]);
      if (deep <= 0 || Number.isNaN(bed[at])) continue;
      const step =
        Math.abs(depth[i + 1] - depth[i]) + Math.abs(depths[above + columns + i] - depths[above + i]);
      let opacity =
        deep < clearDepth
          ? OPACITY.shallow + ((OPACITY.deep - OPACITY.shallow) * deep) / clearDepth
          : OPACITY.deep;
      // Within a pixel of a shore, and in a film, which has none.
      const fringe = Math.max(step * cellsInPixel, 2 * wetDepth);
      if (deep < fringe) opacity *= deep / fringe;
      const hue = (255 * (position[i] + t * (position[i + 1] - position[i])) + 0.5) | 0;
      const lit = (((LIGHTS - 1) / 2) * (light[i] + t * (light[i + 1] - light[i]) + 1) + 0.5) | 0;
      pixels[at] = colours[hue * LIGHTS + lit] | (opacity << 24);
    }
  }
  return image;
}
