import type { Extent, Point } from "@shoal/mesh";
import type { Grid } from "@shoal/report";
import { within } from "@shoal/report/internal/browser";

export type Pixel = readonly [x: number, y: number];

const [FARTHEST, NEAREST] = [0.5, 2000];
/** Around a site that is shown whole, in pixels. */
const MARGIN = 12;
/** A site that may be cropped is enlarged by at most this factor to fill the map. */
const MOST_CROPPING = 1.15;

const middleOf = ({ x, y }: Extent): Point => ({ x: (x[0] + x[1]) / 2, y: (y[0] + y[1]) / 2 });

/** Which part of the site fills the map. */
export class Camera {
  width = 1;
  height = 1;
  private zoom = 1;
  /** The metres in a pixel before any zoom. */
  private fitted = 1;
  private centre: Point;

  constructor(
    readonly site: Extent,
    private mayCrop: boolean,
  ) {
    this.centre = middleOf(site);
  }

  get metresPerPixel(): number {
    return this.fitted / this.zoom;
  }

  get middle(): Pixel {
    return [this.width / 2, this.height / 2];
  }

  resize(width: number, height: number): void {
    [this.width, this.height] = [width, height];
    const { x, y } = this.site;
    const scales = (margin: number): number[] => [
      (x[1] - x[0]) / Math.max(width - 2 * margin, 1),
      (y[1] - y[0]) / Math.max(height - 2 * margin, 1),
    ];
    const [filling, touching] = scales(0).sort((a, b) => a - b);
    if (!this.mayCrop) this.fitted = Math.max(...scales(MARGIN));
    else this.fitted = touching < MOST_CROPPING * filling ? filling : touching;
  }

  /** Shows the whole site. */
  fit(): void {
    [this.zoom, this.centre, this.mayCrop] = [1, middleOf(this.site), false];
    this.resize(this.width, this.height);
  }

  pixelOf(x: number, y: number): Pixel {
    const { centre, metresPerPixel } = this;
    return [
      this.width / 2 + (x - centre.x) / metresPerPixel,
      this.height / 2 - (y - centre.y) / metresPerPixel,
    ];
  }

  placeOf([across, down]: Pixel): Point {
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
