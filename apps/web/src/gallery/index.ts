import valley from "../../../../examples/valley.yaml";
import { withValue } from "../page/editing/case-edits.js";
import hillsPicture from "./hills.svg";
import hills from "./hills.yaml";
import islandPicture from "./island.svg";
import island from "./island.yaml";
import jumpPicture from "./jump.svg";
import jump from "./jump.yaml";
import nozzlePicture from "./nozzle.svg";
import nozzle from "./nozzle.yaml";
import valleyPicture from "./valley.svg";
import vortexPicture from "./vortex.svg";
import vortex from "./vortex.yaml";

export interface Exhibit {
  readonly key: string;
  readonly caption: string;
  readonly picture: string;
  readonly text: string;
  /** Simulated seconds in a second, at which it is good to watch. */
  readonly pace: number;
}

const lighterValley = withValue(valley, ["mesh", "rectangle", "cells"], [80, 45]);

export const gallery: readonly Exhibit[] = [
  { key: "island", caption: "Tsunami", picture: islandPicture, text: island, pace: 30 },
  { key: "valley", caption: "Dam break", picture: valleyPicture, text: lighterValley, pace: 10 },
  { key: "hills", caption: "Rain on hills", picture: hillsPicture, text: hills, pace: 100 },
  { key: "vortex", caption: "Vortex", picture: vortexPicture, text: vortex, pace: 1 },
  { key: "jump", caption: "Channel jump", picture: jumpPicture, text: jump, pace: 10 },
  { key: "nozzle", caption: "Nozzle", picture: nozzlePicture, text: nozzle, pace: 0.03 },
];
