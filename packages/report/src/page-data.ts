import type { Grid } from "./grids.js";
import type { Equations } from "./quantities.js";
import type { MapName, Place, ProfileName } from "./report.js";
import type { PackedSeries } from "./series.js";

/** Lines against time. */
export interface TimeChart {
  readonly label: string;
  readonly unit: string;
  readonly lines: readonly { readonly name?: string; readonly dots?: true; readonly series: PackedSeries }[];
}

/** A gauge or a cross-section, with a chart of each of its quantities. */
export interface Station {
  readonly name: string;
  readonly points: readonly Place[];
  readonly charts: readonly TimeChart[];
}

export interface StepPlace extends Place {
  /** Of the steps that some place set. */
  readonly share: number;
}

/** Packed fields in base64, with their names in order. */
export interface Fields<Name> {
  readonly grid: Grid;
  readonly names: readonly Name[];
  readonly packed: string;
}

/** What the page's script draws from. */
export interface PageData {
  readonly equations: Equations;
  readonly endTime: number;
  readonly gravity: number;
  readonly wetDepth?: number;
  readonly maps?: Fields<MapName | "bed">;
  readonly profile?: Fields<ProfileName>;
  readonly frames: readonly string[];
  readonly gauges: readonly Station[];
  readonly sections: readonly Station[];
  readonly budget: readonly TimeChart[];
  readonly steps: readonly TimeChart[];
  readonly stepPlaces: readonly StepPlace[];
  readonly failure?: Place;
}
