export const QUANTITIES = {
  level: { label: "Water level", unit: "m" },
  depth: { label: "Depth", unit: "m" },
  u: { label: "Velocity along x", unit: "m/s" },
  v: { label: "Velocity along y", unit: "m/s" },
  discharge: { label: "Discharge", unit: "m³/s" },
  density: { label: "Density", unit: "kg/m³" },
  pressure: { label: "Pressure", unit: "Pa" },
  mach: { label: "Mach number", unit: "" },
} as const;

export type Quantity = keyof typeof QUANTITIES;

/** What a gauge reads, with the most telling quantity first. */
export const GAUGED = {
  "shallow-water": ["level", "depth", "u", "v"],
  channel: ["level", "depth", "u", "discharge"],
  nozzle: ["pressure", "mach", "density", "u"],
} as const;

export type Equations = keyof typeof GAUGED;

/** What a frame holds, in order. */
export const FRAMED = { ...GAUGED, "shallow-water": ["level", "depth"] } as const;
