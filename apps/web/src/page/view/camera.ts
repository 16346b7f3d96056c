import type { Extent } from "@shoal/mesh";
import type { Grid } from "@shoal/report";
import { within } from "@shoal/report/internal/browser";

export type Pixel = readonly [x: number, y: number];

const [FARTHEST, NEAREST] = [0.5, 2000];

/** Which part of the site fills the map. */
export class Camera {
  width = 1;
  height = 1;
  private zoom = 1;
  private centre = { x: 0, y: 0 };

  constructor(readonly site: Extent) {
    this.fit();
  }

  get metresPerPixel(): number {
    const { x, y } = this.site;
    return Math.max((x[1] - x[0]) / this.width, (y[1] - y[0]) / this.height) / this.zoom;
  }

  get middle(): Pixel {
    return [this.width / 2, this.height / 2];
  }

  fit(): void {
    const { x, y } = this.site;
    [this.zoom, this.centre] = [1, { x: (x[0] + x[1]) / 2, y: (y[0] + y[1]) / 2 }];
  }

  pixelOf(x: number, y: number): Pixel {
    const { centre, metresPerPixel } = this;
    return [
      this.width / 2 + (x - centre.x) / metresPerPixel,
      this.height / 2 - (y - centre.y) / metresPerPixel,
    ];
  }

  placeOf([across, down]: Pixel): { x: number; y: number } {
    const { centre, metresPerPixel } = this;
    return {
      x: centre.x + (across - this.width / 2) * metresPerPixel,
      y: centre.y - (down - this.height / 2) * metresPerPixel,
    };
  }

  /** Carries the place at one pixel to another, and enlarges around it. */
  move(from: Pixel, to: Pixel, factor = 1): void {
    const held = this.placeOf(from);
    this.zoom = within(this.zoom * factor, FARTHEST, NEAREST);
    const [now, { centre, site }] = [this.placeOf(to), this];
    this.centre = {
      x: within(centre.x + held.x - now.x, ...site.x),
      y: within(centre.y + held.y - now.y, ...site.y),
    };
  }

  /** Covers what is in sight of the site with at most so many cells, none smaller than `finest` pixels. */
  grid(cells: number, finest: number): Grid {
    const [topLeft, bottomRight] = [this.placeOf([0, 0]), this.placeOf([this.width, this.height])];
    const x = [within(topLeft.x, ...this.site.x), within(bottomRight.x, ...this.site.x)] as const;
    const y = [within(bottomRight.y, ...this.site.y), within(topLeft.y, ...this.site.y)] as const;
    const [width, height] = [x[1] - x[0], y[1] - y[0]];
    const cell = Math.max(Math.sqrt((width * height) / cells), finest * this.metresPerPixel);
    const [columns, rows] = [width, height].map((length) => Math.max(Math.round(length / cell), 2));
    return { extent: { x, y }, columns, rows };
  }
}
