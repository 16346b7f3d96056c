import type { Case } from "@shoal/case";
import type { NodalState } from "@shoal/dg";
import type { Panel } from "@shoal/io/picture";
import type { Columns } from "./pieces.js";

const HEIGHT = { main: 260, minor: 110 };

/** The columns of profile.csv. */
export function profileColumns(
  { equations }: Case["problem"],
  state: NodalState<"channel" | "nozzle">,
): Columns {
  if ("mach" in state) {
    const { x, area, density, u, pressure, mach } = state;
    const massFlow = u.map((speed, node) => area[node] * density[node] * speed);
    return { x, area, density, u, pressure, mach, massFlow };
  }
  const { gravity } = equations as { gravity: number };
  const { x, bed, width, level, depth, u, discharge } = state;
  const froude = u.map((speed, node) =>
    speed === 0 ? 0 : Math.abs(speed) / Math.sqrt(gravity * depth[node]),
  );
  return { x, bed, width, level, depth, u, discharge, froude };
}

const minor = (caption: string, ...curves: Panel["curves"]): Panel => ({
  caption,
  curves,
  height: HEIGHT.minor,
  fromZero: true,
});

/** A film has no surface to draw, and its Froude number would dwarf that of the flow. */
export function channelPanels(
  { bed, width, level, depth, discharge, froude }: Columns,
  film: number,
): Panel[] {
  const isWet = (node: number): boolean => depth[node] >= film && depth[node] > 0;
  const whereWet = (values: Float64Array): Float64Array =>
    values.map((value, node) => (isWet(node) ? value : Number.NaN));
  // The surface runs on to the first dry node, so that it meets the bed.
  const surface = level.map((value, node) => ([node - 1, node, node + 1].some(isWet) ? value : Number.NaN));
  const energy = whereWet(level.map((value, node) => value + (depth[node] * froude[node] ** 2) / 2));
  return [
    {
      caption: "Elevation (m)",
      height: HEIGHT.main,
      curves: [
        { label: "energy line", values: energy, style: "guide" },
        { label: "water surface", values: surface, style: "water" },
        { label: "bed", values: bed, style: "ground" },
      ],
    },
    minor("Depth (m)", { values: depth, style: "line" }),
    minor("Width (m)", { values: width, style: "ground" }),
    minor("Discharge (m³/s)", { values: discharge, style: "line" }),
    minor(
      "Froude number",
      { label: "critical flow", values: 1, style: "guide" },
      { values: whereWet(froude), style: "accent" },
    ),
  ];
}

export function nozzlePanels({ area, density, pressure, mach, massFlow }: Columns): Panel[] {
  const [unit, pascals] = pressure.some((value) => value >= 1e4) ? ["kPa", 1000] : ["Pa", 1];
  return [
    minor("Area (m²)", { values: area, style: "ground" }),
    {
      ...minor(
        "Mach number",
        { label: "sonic flow", values: 1, style: "guide" },
        { values: mach, style: "accent" },
      ),
      height: HEIGHT.main,
    },
    {
      ...minor(`Pressure (${unit})`, { values: pressure.map((value) => value / pascals), style: "line" }),
      fromZero: false,
    },
    { ...minor("Density (kg/m³)", { values: density, style: "line" }), fromZero: false },
    minor("Mass flow (kg/s)", { values: massFlow, style: "line" }),
  ];
}
