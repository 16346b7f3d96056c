import type { Setting } from "../../variant.js";
import { type Dice, short } from "./dice.js";
import { terrains } from "./terrains.js";

type Settings = Readonly<Record<string, Setting>>;

/** The rectangle that a site fills, in metres. */
interface Plot {
  readonly length: number;
  readonly width: number;
  /** The point at these shares of the sides. */
  point(X: number, Y: number): [number, number];
}

/** Where a flood happens. Its formulas know the shares of the sides as X and Y. */
export interface Site extends Plot {
  readonly terrain: keyof typeof terrains;
  readonly mesh: keyof typeof meshes;
  /** About the height of the ground, in metres. */
  readonly relief: number;
  /** The keys of the case that describe it. */
  readonly keys: Settings;
  /** A formula for the elevation of the bare ground at one point. */
  elevation(X: number, Y: number): string;
}

/** Cells along the site, from degree 1 on, for about 2,000 nodes. */
const CELLS = [16, 12, 9, 7];

function rectangle({ point }: Plot, cells: readonly number[]): Settings {
  const [from, to] = [point(0, 0), point(1, 1)];
  return { rectangle: { x: [from[0], to[0]], y: [from[1], to[1]], cells } };
}

function outline(dice: Dice, { point, length, width }: Plot, cells: number): Settings {
  const dent = (): number => dice.between(0, 0.12);
  const corners = [
    [0, dent()],
    [0.5, dent()],
    [1, dent()],
    [1 - dent(), 0.5],
    [1, 1 - dent()],
    [0.5, 1 - dent()],
    [0, 1 - dent()],
  ];
  return {
    outline: corners.map(([X, Y]) => point(X, Y)),
    size: short((1.3 * Math.sqrt(length * width)) / cells),
  };
}

const across = (cells: number): number => Math.round(0.7 * cells);

const meshes = {
  structured: (dice, plot, cells) => rectangle(plot, [cells, dice.pick([2, across(cells), cells])]),
  unstructured: outline,
  graded(dice, plot, cells): Settings {
    const coarse = outline(dice, plot, 0.7 * cells);
    const centre = plot.point(dice.between(0.3, 0.7), dice.between(0.3, 0.7));
    const size = short((coarse.size as number) / dice.between(3, 6));
    return { ...coarse, grading: 0.5, regions: { fine: { inside: { centre, radius: size }, size } } };
  },
  curved(dice, plot, cells): Settings {
    const bend = dice.between(0.03, 0.09);
    const warp = {
      x: `x + ${short(bend * plot.length)} * sin(pi * X) * cos(1.5 * pi * Y)`,
      y: `y + ${short(bend * plot.width)} * sin(2 * pi * X) * sin(pi * Y)`,
    };
    return { ...rectangle(plot, [cells, across(cells)]), warp };
  },
} satisfies Record<string, (dice: Dice, plot: Plot, cells: number) => Settings>;

/** Blocks on both sides of a street, which the flood must pass between. */
function buildings(dice: Dice, { point }: Plot): Setting {
  return [0.35, 0.65].flatMap((X) =>
    [0.3, 0.7].map((Y) => {
      const [dx, dy, skew] = [dice.between(0.06, 0.11), dice.between(0.08, 0.14), dice.between(-0.03, 0.03)];
      return [
        point(X - dx + skew, Y - dy),
        point(X + dx + skew, Y - dy),
        point(X + dx - skew, Y + dy),
        point(X - dx - skew, Y + dy),
      ];
    }),
  );
}

/** From a flume of 2 m to a valley of 20 km. */
export function randomSite(dice: Dice, degree: number): Site {
  const length = dice.scale(2, 20_000);
  const width = short(length * dice.scale(0.25, 1));
  const [east, north] = dice.chance(0.4) ? [512_000, 6_354_000] : [0, 0];
  const datum = dice.pick([0, 0, -40, 350, 4200]);
  const toTenthOfMillimetre = (metres: number): number => Math.round(1e4 * metres) / 1e4;
  const plot: Plot = {
    length,
    width,
    point: (X, Y) => [toTenthOfMillimetre(east + X * length), toTenthOfMillimetre(north + Y * width)],
  };
  const [terrain, mesh] = [dice.keyOf(terrains), dice.keyOf(meshes)];
  const slope = terrain === "steep" ? dice.scale(0.2, 1.5) : dice.scale(0.001, 0.2);
  const relief = short(Math.min(slope * length, 2000));
  const ground = terrains[terrain](dice);
  const elevation = (X: number | string, Y: number | string): string =>
    `${datum} + ${relief} * (${ground(`${X}`, `${Y}`)})`;
  const bare = elevation("X", "Y");
  const storeys = short(Math.min(dice.between(3, 30), length / 10));
  const keys = {
    define: { X: `(x - ${east}) / ${length}`, Y: `(y - ${north}) / ${width}` },
    mesh: meshes[mesh](dice, plot, CELLS[degree - 1]),
    bed: terrain === "town" ? [{ inside: buildings(dice, plot), add: storeys }, bare] : bare,
  };
  return { ...plot, terrain, mesh, relief, keys, elevation };
}
