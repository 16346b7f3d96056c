import type { Point } from "@shoal/mesh";
import { quoted } from "../format-error.js";
import { refuseForeignFormat } from "../text/foreign-format.js";
import { checkFileSize } from "./limits.js";
import { commasAsBlanks, LineReader, textBytes } from "./line-reader.js";
import type { MeshFile } from "./mesh-file.js";
import { counted, Source } from "./source.js";

/**
 * At time t of the run, adds to the level at node k of a boundary
 * `nodalFactor * amplitude[k] * cos(frequency * (t + startTime - referenceTime) + equilibriumArgument - phase[k])`.
 */
export interface TidalConstituent {
  readonly name: string;
  /** In radians a second. */
  readonly frequency: number;
  readonly nodalFactor: number;
  /** In degrees, as are the phases. */
  readonly equilibriumArgument: number;
  /** By the name of each open boundary, a value for each of its `nodes`. */
  readonly boundaries: ReadonlyMap<string, { readonly amplitude: number[]; readonly phase: number[] }>;
}

/** What fort.15 says about the tide and its setting. Times are in seconds. */
export interface AdcircSettings {
  readonly coordinates: "cartesian" | "geographic";
  /** Longitude and latitude in degrees. */
  readonly projectionCentre: Point;
  readonly gravity: number;
  readonly startTime: number;
  readonly referenceTime: number;
  readonly duration: number;
  /** The tide is multiplied by tanh(2 t / ramp). Absent if the file turns the ramp off. */
  readonly ramp?: number;
  readonly friction: { readonly law: "linear" | "quadratic" | "hybrid"; readonly coefficient: number };
  /** The Coriolis parameter in 1/s, or "latitude" if it follows each node's. */
  readonly coriolis: number | "latitude";
  readonly constituents: readonly TidalConstituent[];
  readonly notes: readonly string[];
}

const DAY = 86400;
const FRICTION_LAWS = ["linear", "quadratic", "hybrid"] as const;
/** A negative one only turns the sphere within ADCIRC. The files keep true longitude and latitude. */
const SPHERICAL = [2, 20, 21, 22, 23, 24];
/** The two-dimensional model, and its variants, whose six digits choose numerical options. */
const isTwoDimensional = (model: number): boolean => model === 0 || (model >= 111111 && model < 600000);

/** Reads ADCIRC's fort.15 as far as the tide on the open boundaries of `mesh`, its fort.14. */
export function readAdcircSettings(
  bytes: Uint8Array,
  name: string,
  mesh: Pick<MeshFile, "lines">,
): AdcircSettings {
  checkFileSize(bytes, name);
  refuseForeignFormat(bytes, name, "ADCIRC's fort.15", "Give the text file of model parameters.");
  const lines = new LineReader(commasAsBlanks(textBytes(bytes)), new Source(name));
  const notes: string[] = [];
  const whole = (what: string): number => lines.expect(what).integer(what);
  const real = (what: string): number => lines.expect(what).number(what);
  lines.skipTitles(2);
  for (const unused of ["NFOVER", "NABOUT", "NSCREEN"]) whole(unused);
  if (whole("IHOT") !== 0) notes.push("The hot start is ignored.");
  const system = whole("ICS");
  if (system !== 1 && !SPHERICAL.includes(Math.abs(system)))
    throw lines.error(`the coordinate system ICS is ${system}`, "Use 1, 2 or 20 to 24.");
  const model = whole("IM");
  if (!isTwoDimensional(model))
    throw lines.error(
      `the model IM is ${model}, not the two-dimensional barotropic one`,
      "Use the settings of a run with IM 0.",
    );
  const law = FRICTION_LAWS[whole("NOLIBF")];
  if (!law) throw lines.error("the friction law NOLIBF is unknown", "Use 0, 1 or 2.");
  if (law === "hybrid")
    notes.push("Of the hybrid friction law, only the drag coefficient of deep water is read.");
  if (["NOLIFA", "NOLICA", "NOLICAT"].map(whole).includes(0))
    notes.push("The file turns nonlinear terms off, which is ignored.");
  for (let left = whole("NWP"); left > 0; left--) {
    notes.push(
      `The nodal attribute ${quoted(lines.expect("a nodal attribute").words.word())} in fort.13 is ignored.`,
    );
  }
  const variableCoriolis = whole("NCOR") !== 0;
  if (whole("NTIP") !== 0) notes.push("The tidal potential is ignored.");
  const weather = whole("NWS") !== 0;
  if (weather) notes.push("Wind, pressure and wave forcing (NWS) are ignored.");
  const rampOption = whole("NRAMP");
  const gravity = real("G");
  if (Math.abs(gravity - 9.81) > 0.1)
    notes.push(`G is ${gravity}, so lengths may not be in metres. They are not converted.`);
  if (real("TAU0") === -5) real("the limits of TAU0");
  real("DTDP");
  const [startTime, referenceTime] = [real("STATIM") * DAY, real("REFTIM") * DAY];
  const { duration, ramps } = readDurations(lines, weather);
  if (rampOption >= 2 && ramps[2] > 0)
    notes.push("The time that rivers get to settle before the tide starts is ignored.");
  // From NRAMP 4 on, the level has its own ramp, DRAMPElev.
  const rampDays = rampOption === 0 ? 0 : ramps[rampOption >= 4 ? 4 : 0];
  if (!(rampDays >= 0))
    throw lines.error(`DRAMP has no duration for NRAMP ${rampOption}`, "Complete the line of DRAMP.");
  real("H0");
  const projectionCentre = { x: real("SLAM0"), y: lines.number("SFEA0") };
  const friction = { law, coefficient: real("the friction coefficient") };
  if (real("ESLM") !== 0) notes.push("The eddy viscosity is ignored.");
  const coriolis = real("CORI");
  for (let left = whole("NTIF"); left > 0; left--) {
    lines.expect("the name of a constituent of the tidal potential");
    real("the amplitude of the tidal potential");
  }
  const constituents = readConstituents(lines, mesh);
  if (mesh.lines.some(({ kind }) => kind === "discharge"))
    notes.push("The discharges of flux boundaries are not read.");
  return {
    coordinates: system === 1 ? "cartesian" : "geographic",
    projectionCentre,
    gravity,
    startTime,
    referenceTime,
    duration,
    ramp: rampDays > 0 ? rampDays * DAY : undefined,
    friction,
    coriolis: variableCoriolis ? "latitude" : coriolis,
    constituents,
    notes,
  };
}

/** The most lines that a kind of weather puts before RNDAY. */
const WEATHER_LINES = 3;

/**
 * How many lines precede RNDAY and DRAMP depends on NWS and on ADCIRC's version. The line after them is easy
 * to tell: it has the three time weights, which add up to 1.
 */
function readDurations(lines: LineReader, weather: boolean): { duration: number; ramps: number[] } {
  const rows: number[][] = [];
  const row = (reader: LineReader): number[] => reader.expect("RNDAY, DRAMP and the time weights").numbers(9);
  const areWeights = (values: number[]): boolean =>
    values.length === 3 && values[1] > 0 && Math.abs(values[0] + values[1] + values[2] - 1) < 0.02;
  const ahead = new LineReader(lines.bytes, lines.source);
  ahead.skipTitles(lines.line);
  while (rows.length < 3 + (weather ? WEATHER_LINES : 0)) rows.push(row(ahead));
  const at = weather ? rows.findLastIndex(areWeights) : 2;
  if (at < 2 || !(rows[at - 2][0] > 0) || rows[at].length < 3) {
    throw lines.error(
      "RNDAY, DRAMP and the three time weights do not follow REFTIM",
      "Check the lines after this one against NWS.",
    );
  }
  for (let k = 0; k <= at; k++) lines.next();
  return { duration: rows[at - 2][0] * DAY, ramps: rows[at - 1] };
}

function readConstituents(lines: LineReader, mesh: Pick<MeshFile, "lines">): TidalConstituent[] {
  const count = lines.expect("NBFR").natural("the number of constituents (NBFR)");
  lines.source.checkLimit(lines.line, count, "variables");
  const headers = Array.from({ length: count }, () => ({
    name: lines.expect("the name of a constituent").words.word(),
    frequency: lines.expect("a frequency").number("the frequency"),
    nodalFactor: lines.number("the nodal factor"),
    equilibriumArgument: lines.number("the equilibrium argument"),
  }));
  const open = mesh.lines.filter(({ kind }) => kind === "level");
  const total = counted(
    open.reduce((sum, { nodes }) => sum + nodes.length, 0),
    "open boundary node",
  );
  const mismatch = (name: string, amount: string): Error =>
    lines.error(
      `${quoted(name)} has ${amount} amplitudes and phases than the mesh's ${total}`,
      "Use the fort.14 and fort.15 of one model.",
    );
  if (count > 0) lines.expect("the amplitudes and phases");
  return headers.map((header) => {
    const boundaries = new Map(
      open.map(({ name, nodes }) => {
        const pairs = nodes.map(() => {
          const pair = lines.expect("the last amplitude and phase").numbers(3);
          if (pair.length < 2) throw mismatch(header.name, "fewer");
          if (pair.length > 2)
            throw lines.error(
              "there are more numbers than an amplitude and a phase",
              "Write two, with decimal points.",
            );
          return pair;
        });
        return [
          name,
          { amplitude: pairs.map(([amplitude]) => amplitude), phase: pairs.map(([, phase]) => phase) },
        ];
      }),
    );
    // The next constituent's label, or ANGINN.
    if (lines.expect("ANGINN").numbers(2).length === 2) throw mismatch(header.name, "more");
    return { ...header, boundaries };
  });
}
