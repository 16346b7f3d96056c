import type { Place } from "@shoal/dg";
import type { Flow, Ground, Look, Mark, Outlines } from "../../protocol.js";
import type { Colouring } from "./colouring.js";

export interface Gauge extends Mark {
  readonly colour: string;
}

/** What the toolbar asks for. `outlines` are there if an overlay is. */
export interface Layers {
  readonly colouring: Colouring;
  readonly hasMesh: boolean;
  readonly hasLimiter: boolean;
  readonly outlines?: Outlines;
}

export interface ViewEvents {
  /** The view needs other grids. */
  changed(): void;
  /** `resolution` is the size of a pixel, in metres. */
  picked(place: Place, resolution: number): void;
}

/** A map, or profiles. */
export interface View {
  readonly root: HTMLElement;
  grids(): Pick<Look, "ground" | "flow">;
  setLayers(layers: Layers): void;
  setGauges(gauges: readonly Gauge[]): void;
  markFailure(place: Place): void;
  /** Settles once they are drawn. */
  show(flow: Flow, ground?: Ground): Promise<void>;
  close(): void;
}
