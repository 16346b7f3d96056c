import type { Grid } from "@shoal/report";
import { Terrain } from "@shoal/report/internal/browser";
import { expose, transfer } from "comlink";
import type { Ground } from "../protocol.js";
import { enlarged } from "./enlarge.js";
import { paintWater, type Water } from "./water.js";

let terrain: Terrain | undefined;

const handedOver = (image: ImageData): ImageData => transfer(image, [image.data.buffer]);

/** Turns fields into pixels, away from the thread that answers the controls. */
const painter = {
  land({ grid, bed }: Ground, pixels: Grid): ImageData {
    terrain = new Terrain(pixels, enlarged(grid, bed, pixels));
    return handedOver(terrain.paint());
  },
  /** On the pixels of the latest land. */
  water: (water: Water): ImageData | undefined => terrain && handedOver(paintWater(water, terrain)),
};

export type Painter = typeof painter;

expose(painter);
