import { quoted } from "../../format-error.js";
import { Column } from "../column.js";
import { type Draft, SHAPES, type Shape } from "../draft.js";
import { counted } from "../source.js";
import type { Cursor } from "./cursor.js";

export interface ElementType {
  readonly dimension: number;
  readonly nodes: number;
  readonly shape?: Shape;
}

const surface = (shape: Shape): ElementType => ({ dimension: 2, nodes: shape.nodes, shape });

const TYPES = new Map<number, ElementType>([
  [15, { dimension: 0, nodes: 1 }],
  [1, { dimension: 1, nodes: 2 }],
  [8, { dimension: 1, nodes: 3 }],
  [26, { dimension: 1, nodes: 4 }],
  [2, surface(SHAPES.triangle3)],
  [9, surface(SHAPES.triangle6)],
  [20, surface(SHAPES.triangle9)],
  [21, surface(SHAPES.triangle10)],
  [3, surface(SHAPES.quad4)],
  [16, surface(SHAPES.quad8)],
  [10, surface(SHAPES.quad9)],
  [39, surface(SHAPES.quad12)],
  [36, surface(SHAPES.quad16)],
]);

const VOLUME_TYPES = [4, 5, 6, 7, 11, 12, 13, 14, 17, 18, 19, 29, 30, 31, 92, 93];

/** What both versions of the format describe: nodes, elements and physical groups. */
export class Model {
  /** By dimension, the name of each physical number. */
  readonly names = [0, 1, 2, 3].map(() => new Map<number, string>());
  private readonly elevations = new Column();
  private readonly curves = new Map<number, { place: number; chains: number[][] }>();
  private groupedPoints = 0;

  constructor(
    readonly cursor: Cursor,
    readonly draft: Draft,
  ) {}

  /** `what` is the first element of the type. */
  elementType(code: number, what: string): ElementType {
    const type = TYPES.get(code);
    if (type) return type;
    throw VOLUME_TYPES.includes(code)
      ? this.cursor.error(`${what} is three-dimensional`, "Mesh only surfaces, with gmsh -2.")
      : this.cursor.error(
          `${what} has type ${code}, not a line, triangle or quadrilateral of order 1 to 3`,
          "Mesh again with -order 3 or less.",
        );
  }

  readPosition(number: number): void {
    const { cursor } = this;
    const x = cursor.double();
    this.draft.addNode(cursor.place, number, x, cursor.double());
    this.elevations.push(cursor.double());
  }

  /** A negative physical number only reverses the orientation. `cell` is the index of a surface element. */
  addToGroup(physical: number, { dimension }: ElementType, nodes: readonly number[], cell: number): void {
    const number = Math.abs(physical);
    if (number === 0) return;
    if (dimension === 0) this.groupedPoints++;
    else if (dimension === 2) this.draft.addToRegion(cell, "surface", number);
    else {
      const curve = this.curves.get(number) ?? { place: this.cursor.place, chains: [] };
      this.cursor.source.checkLimit(curve.place, this.curves.set(number, curve).size, "groups");
      const last = curve.chains.at(-1);
      if (last?.at(-1) === nodes[0]) last.push(nodes[1]);
      else curve.chains.push([nodes[0], nodes[1]]);
    }
  }

  finish(): Draft {
    const { draft, names, curves } = this;
    const elevations = this.elevations.values();
    if (elevations.some((z) => z !== 0)) draft.values.bed = elevations;
    for (const region of draft.regions.values()) region.name = names[2].get(region.number) || region.name;
    const byName = new Map<string, number[][]>();
    for (const [number, { place, chains }] of [...curves].sort(([a], [b]) => a - b)) {
      const name = names[1].get(number) || `curve${number}`;
      const namesake = byName.get(name);
      if (namesake) for (const chain of chains) namesake.push(chain);
      else {
        byName.set(name, chains);
        draft.addLine({ name, place, chains });
      }
    }
    [curves, draft.regions].forEach((groups, k) => {
      for (const [number, name] of names[k + 1])
        if (!groups.has(number)) draft.notes.push(`The physical group ${quoted(name)} has no elements.`);
    });
    if (this.groupedPoints > 0) draft.notes.push(`Ignored ${counted(this.groupedPoints, "physical point")}.`);
    return draft;
  }
}
