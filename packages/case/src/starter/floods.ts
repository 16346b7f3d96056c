import { elementShape } from "@shoal/mesh";
import { STANDARD_GRAVITY } from "../schema/case.js";
import type { Ground } from "./ground.js";
import type { Terrain } from "./terrain.js";
import { type Flood, MANNING, roundDown } from "./text.js";

// Made-up floods that suit a terrain. Their sizes follow the mesh's, so a tank and a coast both show one.

/** Terrain is a coast if this share of it lies below 0, out to a boundary. */
const SEA_SHARE = 0.2;
/** The river starts where its catchment is this share of that at its mouth. */
const HEADWATER = 0.05;
/** In metres. */
const [DEEPEST_RIVER, HIGHEST_SURGE] = [3, 3];
/** The share of an element's height that a wave crosses in a step, at degree 1. */
const COURANT = 0.14;

const waveSpeed = (depth: number): number => Math.sqrt(STANDARD_GRAVITY * depth);

function greatest<Item>(items: Iterable<Item>, measure: (item: Item) => number): Item {
  return [...items].reduce((best, item) => (measure(item) > measure(best) ? item : best));
}

export function chooseFlood(ground: Ground, terrain: Terrain): Flood {
  if (terrain.stored?.isWet) return release(ground);
  return surge(ground, terrain) ?? river(ground, terrain);
}

/** The boundaries to which a mesh file gives one of these kinds, or, if it gives none, a telling name. */
function boundariesLike({ mesh }: Ground, { stored }: Terrain, kinds: RegExp, names: RegExp): string[] {
  const kindOf = new Map(stored?.lines.map(({ name, kind }) => [name, kind]));
  return mesh.boundaryNames.filter((name) => {
    const kind = kindOf.get(name);
    return kind ? kinds.test(kind) : names.test(name);
  });
}

function release(ground: Ground): Flood {
  return {
    story: "The water that the mesh file stores is let go, between walls.",
    duration: (4 * Math.sqrt(ground.area)) / waveSpeed(Math.max(ground.highest - ground.lowest, 1) / 4),
    water: () => ["initial: { stored: true }"],
    conditions: () => new Map(),
    gauges: { lowest: ground.heights.indexOf(ground.lowest) },
  };
}

function surge(ground: Ground, terrain: Terrain): Flood | undefined {
  const { heights, areas, mesh } = ground;
  const depthOf = (element: number): number => Math.max(-heights[element], 0);
  const seaArea = areas.reduce((sum, area, element) => (heights[element] < 0 ? sum + area : sum), 0);
  if (seaArea < SEA_SHARE * ground.area) return undefined;
  const meanDepth = (name: string): number => {
    const elements = ground.along(name);
    return elements.reduce((sum, element) => sum + depthOf(element), 0) / elements.length;
  };
  const stated = boundariesLike(ground, terrain, /level|wave/, /sea|ocean|offshore|tide|open/i);
  const others = mesh.boundaryNames.filter((name) => name !== "holes");
  const sides = (stated.length > 0 ? stated : [greatest(others, meanDepth)]).filter(
    (name) => meanDepth(name) > 0,
  );
  if (sides.length === 0) return undefined;

  const depth = areas.reduce((sum, area, element) => sum + area * depthOf(element), 0) / seaArea;
  const height = roundDown(Math.min(depth / 4, HIGHEST_SURGE));
  const offshore = greatest(
    sides.flatMap((name) => ground.along(name)),
    depthOf,
  );
  const shallows = greatest(heights.keys(), (element) => -Math.abs(heights[element] + height));
  const reach = ground.distance(
    offshore,
    greatest(heights.keys(), (element) => ground.distance(offshore, element)),
  );
  return {
    story: `Ground below 0 is taken for sea, and a made-up surge of ${height} m comes in.`,
    duration: (3 * reach) / waveSpeed(depth),
    water: () => ["initial: { level: 0 }"],
    conditions: (end) =>
      new Map(
        sides.map((name) => [
          name,
          `{ wave: "${height} * sin(pi * min(t / ${roundDown(0.6 * end)}, 1))^2" }`,
        ]),
      ),
    gauges: { offshore, shallows },
  };
}

function river(ground: Ground, terrain: Terrain): Flood {
  const { mesh, heights } = ground;
  const [inlet] = boundariesLike(ground, terrain, /^(discharge|velocity)/, /inlet|inflow|upstream/i);
  const walls = boundariesLike(ground, terrain, /wall|weir/, /wall|bank|land|holes/i);
  const stated = boundariesLike(ground, terrain, /level|open/, /outlet|outflow|downstream/i);
  const free = (stated.length > 0 ? stated : mesh.boundaryNames).filter(
    (name) => name !== inlet && !walls.includes(name),
  );
  const path = riverPath(ground, free, inlet);
  const [head, mouth] = [path[0], path[path.length - 1]];

  const size = path.reduce((sum, element) => sum + elementShape(mesh, element).longestEdge, 0) / path.length;
  const length = Math.max(1.3 * ground.distance(head, mouth), Math.sqrt(ground.area) / 2);
  const slope = roundDown(Math.max((heights[head] - heights[mouth]) / length, 1e-3));
  const depth = Math.min(size / 8, DEEPEST_RIVER);
  const speed = Math.min((depth ** (2 / 3) * Math.sqrt(slope)) / MANNING, waveSpeed(depth));
  const discharge = roundDown(3 * size * depth * speed);
  const rising = (end: number): string => `discharge: "${discharge} * min(t / ${roundDown(end / 10)}, 1)"`;
  const narrowest = path.reduce(
    (least, element) => Math.min(least, elementShape(mesh, element).height),
    Infinity,
  );
  const disc = `inside: { centre: ${ground.written(head)}, radius: ${roundDown(1.5 * size)} }`;
  return {
    story: `A made-up river of ${discharge} m³/s runs ${inlet === undefined ? "down the main valley" : "in at the inlet"}, onto dry ground.`,
    duration: (5 * length) / speed,
    step: (COURANT * narrowest) / (speed + waveSpeed(depth)),
    water: (end) =>
      inlet === undefined ? ["inflows:", "  river:", `    ${disc}`, `    ${rising(end)} # m³/s`] : [],
    conditions: (end) =>
      new Map([
        ...free.map((name) => [name, `{ slope: ${slope} }`] as const),
        ...(inlet === undefined ? [] : [[inlet, `{ ${rising(end)} }`] as const]),
      ]),
    gauges: {
      upstream: path[Math.floor(path.length / 4)],
      downstream: path[Math.floor((3 * path.length) / 4)],
    },
  };
}

/** The elements from the inlet, or else from the head of the largest valley, down to where its water leaves. */
function riverPath(ground: Ground, free: readonly string[], inlet: string | undefined): number[] {
  const { heights } = ground;
  const outlets =
    free.length > 0 ? free.flatMap((name) => ground.along(name)) : [heights.indexOf(ground.lowest)];
  const { next, catchment } = ground.drain(outlets);
  const mouth = greatest(outlets, (element) => catchment[element]);
  let head = inlet === undefined ? mouth : greatest(ground.along(inlet), (element) => -heights[element]);
  while (inlet === undefined && catchment[head] > HEADWATER * catchment[mouth]) {
    const above = Array.from(ground.mesh.neighbours.subarray(3 * head, 3 * head + 3), (face) =>
      Math.floor(face / 3),
    );
    const tributaries = above.filter((element) => next[element] === head);
    if (tributaries.length === 0) break;
    head = greatest(tributaries, (element) => catchment[element]);
  }
  const path: number[] = [];
  for (let element = head; element >= 0; element = next[element]) path.push(element);
  return path;
}
