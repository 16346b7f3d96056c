import { encode } from "fast-png";

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly [number, number, number];
export type Point = readonly [number, number];

/** In pixels, with y down. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export const PAPER: Colour = [255, 255, 255];
export const INK: Colour = [32, 38, 46];
export const SOFT_INK: Colour = [92, 100, 110];

const SCAN_LINES_PER_PIXEL = 8;

export function mix(from: Colour, to: Colour, share: number): Colour {
  return [
    from[0] + share * (to[0] - from[0]),
    from[1] + share * (to[1] - from[1]),
    from[2] + share * (to[2] - from[2]),
  ];
}

export function grown({ left, top, width, height }: Box, margin: number): Box {
  return { left: left - margin, top: top - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** A sheet of white pixels to paint anti-aliased shapes on. What falls off the sheet is not drawn. */
export class Canvas {
  private readonly data: Uint8ClampedArray;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.data = new Uint8ClampedArray(3 * width * height).fill(255);
  }

  paint(x: number, y: number, colour: Colour, opacity = 1): void {
    if (x < 0 || x >= this.width || y < 0 || y >= this.height) return;
    const at = 3 * (y * this.width + x);
    for (let channel = 0; channel < 3; channel++) {
      this.data[at + channel] += opacity * (colour[channel] - this.data[at + channel]);
    }
  }

  /** The box must lie on whole pixels. */
  fillBox({ left, top, width, height }: Box, colour: Colour, opacity = 1): void {
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) this.paint(x, y, colour, opacity);
    }
  }

  /** A line one pixel wide, just outside the box. */
  frame(box: Box, colour: Colour): void {
    const outer = grown(box, 1);
    for (const top of [outer.top, box.top + box.height]) this.fillBox({ ...outer, top, height: 1 }, colour);
    for (const left of [outer.left, box.left + box.width]) this.fillBox({ ...outer, left, width: 1 }, colour);
  }

  fillDisc(centre: Point, radius: number, colour: Colour): void {
    this.fillShape([circle(centre, radius)], colour);
  }

  fillRing(centre: Point, inner: number, outer: number, colour: Colour): void {
    this.fillShape([circle(centre, outer), circle(centre, inner).reverse()], colour);
  }

  line(from: Point, to: Point, width: number, colour: Colour): void {
    const scale = width / 2 / Math.hypot(to[0] - from[0], to[1] - from[1]);
    const aside = ([x, y]: Point, side: number): Point => [
      x + side * scale * (to[1] - from[1]),
      y - side * scale * (to[0] - from[0]),
    ];
    this.fillShape([[aside(from, 1), aside(to, 1), aside(to, -1), aside(from, -1)]], colour);
  }

  /** Fills closed rings by the non-zero winding rule. */
  fillShape(rings: readonly (readonly Point[])[], colour: Colour): void {
    const points = rings.flat();
    if (points.length === 0) return;
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    const left = Math.floor(Math.min(...xs));
    const cover = new Float64Array(Math.ceil(Math.max(...xs)) - left);
    for (let y = Math.floor(Math.min(...ys)), bottom = Math.max(...ys); y < bottom; y++) {
      cover.fill(0);
      for (let scan = 0.5; scan < SCAN_LINES_PER_PIXEL; scan++) {
        for (const [from, to] of spans(rings, y + scan / SCAN_LINES_PER_PIXEL)) {
          for (let x = Math.floor(from); x < to; x++)
            cover[x - left] += Math.min(to, x + 1) - Math.max(from, x);
        }
      }
      for (const [x, sum] of cover.entries()) this.paint(left + x, y, colour, sum / SCAN_LINES_PER_PIXEL);
    }
  }

  toPng(software?: string): Uint8Array {
    const { width, height, data } = this;
    return encode({
      width,
      height,
      data,
      channels: 3,
      depth: 8,
      text: software ? { Software: software } : undefined,
    });
  }
}

function circle([x, y]: Point, radius: number): Point[] {
  return Array.from({ length: 32 }, (_, step): Point => {
    const angle = (step * Math.PI) / 16;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** The stretches of the line at height y that lie inside the rings. */
function spans(rings: readonly (readonly Point[])[], y: number): Point[] {
  const crossings: { x: number; turn: number }[] = [];
  for (const ring of rings) {
    for (let corner = 0; corner < ring.length; corner++) {
      const [a, b] = [ring[corner], ring[(corner + 1) % ring.length]];
      if (a[1] <= y === b[1] <= y) continue;
      crossings.push({ x: a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]), turn: b[1] > a[1] ? 1 : -1 });
    }
  }
  crossings.sort((a, b) => a.x - b.x);
  let winding = 0;
  return crossings.flatMap(({ x, turn }, index): Point[] => {
    winding += turn;
    return winding === 0 ? [] : [[x, crossings[index + 1].x]];
  });
}
