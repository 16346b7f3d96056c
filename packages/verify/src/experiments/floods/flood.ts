import type { Precision } from "@shoal/kernel";
import type { Setting, Variant } from "../../variant.js";
import { Dice, short } from "./dice.js";
import { dischargeOver, events, GRAVITY, pulse, rainOf, type Scene } from "./events.js";
import { randomSite, type Site } from "./site.js";

export const FLOOD_CASE = "floods/flood.yaml";

/** A random case, with what is known of it before it runs. */
export interface Flood {
  readonly seed: number;
  readonly degree: number;
  readonly precision: Precision;
  /** What kind it is, under the headings that floods are counted by. */
  readonly traits: Readonly<Record<string, string>>;
  /** The changes to `FLOOD_CASE`. */
  readonly variant: Variant;
  /** Ground counts as flooded under this much water, in metres. */
  readonly wetDepth: number;
  /** The depth of still water that has the Riemann invariant of the event's. */
  readonly head: number;
}

/** Each law has about the resistance of Manning's n at the given depth. */
const frictions = {
  none: () => null,
  manning: (n) => ({ manning: n }),
  patchy: (n) => ({ manning: `${n} * (sin(9 * X) * sin(7 * Y) > 0 ? 3 : 0.5)` }),
  chezy: (n, depth) => ({ chezy: short(depth ** (1 / 6) / n) }),
  drag: (n, depth) => ({ drag: short((GRAVITY * n ** 2) / Math.cbrt(depth)) }),
} satisfies Record<string, (n: number, depth: number) => Setting>;

function depthOf(dice: Dice, event: keyof typeof events, { relief, length }: Site): number {
  if (event === "film") return dice.scale(2e-5, 0.01);
  if (event === "storm") return dice.scale(0.002, 0.2);
  // The sea must climb far enough up the shore to pass some nodes.
  if (event === "tide" || event === "tsunami") return short(Math.max(relief * dice.scale(0.3, 1), 0.005));
  return short(Math.min(Math.max(relief * dice.scale(0.03, 1), 0.005), length / 10, 100));
}

/** Some crossings of the site, at about the speed of the flood's waves. */
function durationOf(dice: Dice, { relief, length }: Site, depth: number, n: number): number {
  const [freeFall, uniform] = [
    Math.sqrt(GRAVITY * relief),
    (depth ** (2 / 3) * Math.sqrt(relief / length)) / n,
  ];
  return short((dice.scale(2, 8) * length) / (2 * Math.sqrt(GRAVITY * depth) + Math.min(freeFall, uniform)));
}

function outlet(scene: Scene, hasFriction: boolean): Setting {
  const { dice, site } = scene;
  return dice.pick<Setting>([
    "wall",
    "open",
    { level: site.elevation(1, 0.5) },
    { discharge: -dischargeOver(scene, dice.scale(0.01, 1)) },
    hasFriction ? { slope: dice.scale(1e-4, 0.1) } : "open",
  ]);
}

/** What else may happen beside the event. */
function circumstances(scene: Scene, hasFriction: boolean): Variant {
  const { dice, site, depth, duration } = scene;
  const little = Math.min(depth, 0.1) * dice.scale(0.01, 1);
  const pump = {
    at: site.point(dice.between(0.3, 0.85), 0.5),
    discharge: `-${dischargeOver(scene, dice.scale(0.003, 0.3))} * ${pulse(scene)}`,
  };
  return {
    boundaries: { right: outlet(scene, hasFriction), default: dice.chance(0.25) ? "open" : "wall" },
    ...(dice.chance(0.2) && { rain: rainOf(scene, little) }),
    ...(dice.chance(0.25) && { infiltration: short((3.6e6 * little) / duration) }),
    ...(dice.chance(0.2) && { "inflows.pump": pump }),
  };
}

export function randomFlood(seed: number): Flood {
  const dice = new Dice(seed);
  const [degree, nodes] = [dice.pick([1, 2, 3, 4]), dice.pick(["lobatto", "legendre"])];
  const [precision, steps] = [
    dice.pick(["f64", "f64", "f32"] as const),
    dice.pick(["local", "local", "global"]),
  ];
  const site = randomSite(dice, degree);
  const event = dice.keyOf(events);
  const depth = depthOf(dice, event, site);
  const friction = dice.chance(0.2) ? "none" : dice.keyOf(frictions);
  const n = friction === "none" ? 0 : dice.scale(0.01, 0.1);
  const scene = { dice, site, depth, duration: durationOf(dice, site, depth, n) };
  const wetDepth = short(depth / 100);
  const { keys, invariant } = events[event](scene);
  return {
    seed,
    degree,
    precision,
    traits: {
      event,
      terrain: site.terrain,
      mesh: site.mesh,
      degree: `${degree}`,
      nodes,
      precision,
      steps,
      friction,
    },
    variant: {
      title: `Flood ${seed}`,
      ...site.keys,
      ...(n > 0 && { friction: frictions[friction](n, depth) }),
      ...circumstances(scene, n > 0),
      ...keys,
      scheme: { degree, nodes },
      time: { end: scene.duration, ...(steps === "global" && { localSteps: false }) },
      "output.diagnostics": short(scene.duration / 16),
      "output.maps": { wetDepth },
    },
    wetDepth,
    head: (invariant / 2) ** 2 * depth,
  };
}
