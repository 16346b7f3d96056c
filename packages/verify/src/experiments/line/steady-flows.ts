import { GAMMA, GRAVITY } from "./measures.js";

// Exact steady flows through a throat. Both are found from their conservation laws alone.

/** The root of a function that is positive at `outside` and changes sign once, or `inside` if it only touches 0 there. */
function bisect(f: (x: number) => number, inside: number, outside: number): number {
  const middle = (inside + outside) / 2;
  if (middle === inside || middle === outside || Number.isNaN(middle)) return middle;
  return f(middle) > 0 ? bisect(f, inside, middle) : bisect(f, middle, outside);
}

export interface ChannelFlow {
  readonly jump: number;
  depth(x: number): number;
  froude(x: number): number;
}

/** Paper 3's converging-diverging channel: critical in the throat, with a jump that meets the outlet's depth. */
export function convergingDivergingFlow(): ChannelFlow {
  const [discharge, throat, outlet, outletDepth] = [20, 250, 500, 1.85];
  const width = (x: number): number =>
    Math.abs(x - throat) < 150 ? 5 - 0.7065 * (1 + Math.cos((Math.PI * (x - throat)) / 150)) : 5;
  const critical = (x: number): number => Math.cbrt((discharge / width(x)) ** 2 / GRAVITY);
  const head = (x: number, h: number): number => h + critical(x) ** 3 / (2 * h ** 2);
  const thrust = (x: number, h: number): number => critical(x) ** 3 / h + h ** 2 / 2;
  const depthWith = (total: number, x: number, isFast: boolean): number =>
    bisect((h) => head(x, h) - total, critical(x), isFast ? 0 : total);
  const upstream = (x: number): number => depthWith(head(throat, critical(throat)), x, x > throat);
  const downstream = (x: number): number => depthWith(head(outlet, outletDepth), x, false);
  const jump = bisect((x) => thrust(x, downstream(x)) - thrust(x, upstream(x)), throat + 50, outlet);
  const depth = (x: number): number => (x < jump ? upstream(x) : downstream(x));
  return { jump, depth, froude: (x) => (critical(x) / depth(x)) ** 1.5 };
}

export interface NozzleFlow {
  /** In kg/s. */
  readonly massFlow: number;
  mach(x: number): number;
  pressure(x: number): number;
}

const RESERVOIR = { pressure: 1e5, temperature: 300, gasConstant: 287 };
const THROAT = 5;

const lavalArea = (x: number): number => 1 + (x < THROAT ? 1.5 : 0.5) * (1 - x / THROAT) ** 2;
/** Total over static temperature. */
const heating = (mach: number): number => 1 + ((GAMMA - 1) / 2) * mach ** 2;
const overSonicArea = (mach: number): number =>
  (heating(mach) / heating(1)) ** ((GAMMA + 1) / (2 * (GAMMA - 1))) / mach;
const machIn = (ratio: number, isFast: boolean): number =>
  bisect((mach) => overSonicArea(mach) - ratio, 1, isFast ? 10 : 0);

/** Paper 3's Laval nozzle, for the area in which the flow would be sonic, and the place of a normal shock. */
export function lavalFlow(sonicArea: number, shock?: number): NozzleFlow {
  const ahead = (x: number): number => machIn(lavalArea(x) / sonicArea, shock !== undefined && x > THROAT);
  const sonicAreaBehind = (at: number): number => {
    const behind = Math.sqrt(heating(ahead(at)) / (GAMMA * ahead(at) ** 2 - (GAMMA - 1) / 2));
    return lavalArea(at) / overSonicArea(behind);
  };
  const widened = shock === undefined ? sonicArea : sonicAreaBehind(shock);
  const isBehind = (x: number): boolean => x > (shock ?? Infinity);
  const mach = (x: number): number => (isBehind(x) ? machIn(lavalArea(x) / widened, false) : ahead(x));
  const { pressure, temperature, gasConstant } = RESERVOIR;
  const staticShare = (at: number): number => heating(at) ** (-GAMMA / (GAMMA - 1));
  return {
    massFlow:
      sonicArea * pressure * staticShare(1) * Math.sqrt((GAMMA * heating(1)) / (gasConstant * temperature)),
    mach,
    pressure: (x) => pressure * (isBehind(x) ? sonicArea / widened : 1) * staticShare(mach(x)),
  };
}
