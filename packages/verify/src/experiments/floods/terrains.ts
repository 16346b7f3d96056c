import type { Dice } from "./dice.js";

/**
 * A formula for ground about 1 high that falls from X = 0 to X = 1, given formulas for X and Y. Both are shares of the
 * site's sides.
 */
export type Ground = (X: string, Y: string) => string;

const several = <Item>(count: number, make: () => Item): Item[] => Array.from({ length: count }, make);

const sumOf =
  (...grounds: readonly Ground[]): Ground =>
  (X, Y) =>
    grounds.map((ground) => ground(X, Y)).join(" + ");

function valley(dice: Dice): Ground {
  const [tilt, banks, power] = [dice.between(0.2, 0.8), dice.between(0, 0.5), dice.pick([1, 2])];
  return (X, Y) => `${tilt} * (1 - ${X}) + ${banks} * abs(2 * ${Y} - 1)^${power}`;
}

function hills(dice: Dice, height: number): Ground {
  const wave = (): Ground => {
    const [kx, ky, phase] = [dice.between(2, 20), dice.between(-15, 15), dice.between(0, 6.28)];
    return (X, Y) => `${height} * sin(${kx} * ${X} + ${ky} * ${Y} + ${phase})`;
  };
  return sumOf(...several(3, wave));
}

/** Unrelated heights on `blocks` squares a side, as in a raster. With thousands, each node has its own. */
function noise(height: number, blocks: number): Ground {
  return (X, Y) =>
    `${height} * sin(437 * sin(12.9 * floor(${blocks} * ${X}) + 78.2 * floor(${blocks} * ${Y})))`;
}

function pit(dice: Dice): Ground {
  const [x, y, radius] = [dice.between(0.1, 0.9), dice.between(0.1, 0.9), dice.scale(0.03, 0.2)];
  const [depth, isSheer] = [dice.between(0.1, 0.7), dice.chance(0.5)];
  return (X, Y) => {
    const squared = `((${X} - ${x})^2 + (${Y} - ${y})^2) / ${radius}^2`;
    return `-${depth} * ${isSheer ? `(${squared} < 1)` : `exp(-${squared})`}`;
  };
}

function cliff(dice: Dice): Ground {
  const [at, skew, height] = [dice.between(0.3, 0.8), dice.pick([0, 0.2, -0.5]), dice.between(0.3, 1)];
  return (X, Y) => `${height} * (${X} + ${skew} * (${Y} - 0.5) < ${at})`;
}

/** Buildings stand on `town` as polygons. */
export const terrains = {
  smooth: (dice) => sumOf(valley(dice), hills(dice, dice.between(0, 0.12))),
  rough: (dice) =>
    sumOf(valley(dice), hills(dice, 0.08), noise(dice.scale(0.01, 0.2), dice.pick([7, 23, 9973]))),
  stepped(dice): Ground {
    const [ground, steps] = [sumOf(valley(dice), hills(dice, 0.05)), dice.pick([3, 6, 15])];
    return (X, Y) => `floor(${steps} * (${ground(X, Y)})) / ${steps}`;
  },
  steep: (dice) => sumOf(valley(dice), hills(dice, 0.04), noise(0.005, 9973)),
  pitted: (dice) => sumOf(valley(dice), ...several(4, () => pit(dice))),
  cliff: (dice) => sumOf(valley(dice), hills(dice, 0.03), cliff(dice)),
  town: (dice) => sumOf(valley(dice), hills(dice, 0.02)),
} satisfies Record<string, (dice: Dice) => Ground>;
