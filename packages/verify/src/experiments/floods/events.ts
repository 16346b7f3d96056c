import type { Setting } from "../../variant.js";
import { type Dice, short } from "./dice.js";
import type { Site } from "./site.js";

export const GRAVITY = 9.81;

/** What an event is scaled by. */
export interface Scene {
  readonly dice: Dice;
  readonly site: Site;
  /** Of the water that it brings, in metres. */
  readonly depth: number;
  readonly duration: number;
}

/** What brings the water. */
export interface Event {
  /** The keys of the case, by their paths. */
  readonly keys: Readonly<Record<string, Setting>>;
  /** The Riemann invariant |u| + 2c of its water, in units of √(g × depth). It is 2 for still water. */
  readonly invariant: number;
}

/** The critical discharge of the scene's depth over a share of the site's width, in m³/s. */
export const dischargeOver = ({ site, depth }: Scene, share: number): number =>
  short(share * site.width * Math.sqrt(GRAVITY * depth ** 3));

/** A formula in time between 0 and 1: sudden, cut off, or a rise and fall. */
export function pulse({ dice, duration }: Scene): string {
  const time = short(duration * dice.between(0.2, 0.7));
  return dice.pick(["1", `(t < ${time})`, `exp(-(3 * (t / ${time} - 1))^2)`, `min(t / ${time}, 1)`]);
}

/** Rain of up to the scene's depth in all, in mm/h. */
export function rainOf(scene: Scene, depth: number): string {
  const pattern = scene.dice.pick(["1", "1", "(X < 0.5)", "exp(-9 * (X - 0.3)^2)"]);
  return `${short((3.6e6 * depth) / scene.duration)} * ${pulse(scene)} * ${pattern}`;
}

/** The sea reaches a part of the way up the site. */
const seaLevel = ({ site, depth }: Scene): string => `${site.elevation(0.85, 0.5)} + ${short(depth / 4)}`;

export const events = {
  "dam break"({ dice, site, depth }): Event {
    const dam = dice.between(0.15, 0.4);
    const tailwater = dice.chance(0.3) ? site.elevation(0.9, 0.5) : "-9999";
    const level = `X < ${dam} ? ${site.elevation(0, 0.5)} + ${depth} : X > 0.7 ? ${tailwater} : -9999`;
    return { keys: { initial: { level } }, invariant: 2 };
  },
  "thrown water"({ dice, depth }): Event {
    const [X, Y, froude] = [dice.between(0.2, 0.8), dice.between(0.3, 0.7), dice.between(0, 3)];
    const [speed, heading] = [short(froude * Math.sqrt(GRAVITY * depth)), dice.between(0, 6.28)];
    const initial = {
      depth: `${depth} * ((X - ${X})^2 + (Y - ${Y})^2 < 0.05)`,
      u: `${speed} * cos(${heading})`,
      v: `${speed} * sin(${heading})`,
    };
    return { keys: { initial }, invariant: 2 + froude };
  },
  film: ({ dice, depth }): Event => ({
    keys: { initial: { depth: `${depth} * (X < ${dice.between(0.3, 0.8)})` } },
    invariant: 2,
  }),
  storm: (scene): Event => ({ keys: { rain: rainOf(scene, scene.depth) }, invariant: 2 }),
  river: (scene): Event => ({
    keys: {
      "boundaries.left": {
        discharge: `${dischargeOver(scene, scene.dice.scale(0.03, 0.3))} * ${pulse(scene)}`,
      },
    },
    invariant: 3,
  }),
  spillway(scene): Event {
    const froude = scene.dice.between(1.2, 4);
    const discharge = `${dischargeOver(scene, 0.76 * froude)} * ${pulse(scene)}`;
    return { keys: { "boundaries.left": { discharge, depth: scene.depth } }, invariant: 2 + froude };
  },
  "burst main"(scene): Event {
    const { dice, site } = scene;
    const at = site.point(dice.between(0.1, 0.6), dice.between(0.2, 0.8));
    const discharge = `${dischargeOver(scene, dice.scale(0.02, 0.1))} * ${pulse(scene)}`;
    return { keys: { "inflows.burst": { at, discharge } }, invariant: 3 };
  },
  tide(scene): Event {
    const period = short(scene.duration / scene.dice.between(0.7, 2.3));
    const level = `${seaLevel(scene)} + ${short(0.75 * scene.depth)} * sin(2 * pi * t / ${period})`;
    return { keys: { initial: { level: seaLevel(scene) }, "boundaries.right": { level } }, invariant: 3 };
  },
  tsunami(scene): Event {
    const wave = `${seaLevel(scene)} + ${short(0.75 * scene.depth)} * ${pulse(scene)}`;
    return { keys: { initial: { level: seaLevel(scene) }, "boundaries.right": { wave } }, invariant: 4 };
  },
} satisfies Record<string, (scene: Scene) => Event>;
