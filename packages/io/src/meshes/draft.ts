import { Column } from "./column.js";
import type { FileLine, Quantity } from "./mesh-file.js";
import type { Source } from "./source.js";

/** Nodes come in Gmsh's order: corners, then each edge's, then any inside. */
export interface Shape {
  readonly corners: 3 | 4;
  readonly order: 1 | 2 | 3;
  readonly nodes: number;
}

export const SHAPES = {
  triangle3: { corners: 3, order: 1, nodes: 3 },
  triangle6: { corners: 3, order: 2, nodes: 6 },
  triangle9: { corners: 3, order: 3, nodes: 9 },
  triangle10: { corners: 3, order: 3, nodes: 10 },
  quad4: { corners: 4, order: 1, nodes: 4 },
  quad8: { corners: 4, order: 2, nodes: 8 },
  quad9: { corners: 4, order: 2, nodes: 9 },
  quad12: { corners: 4, order: 3, nodes: 12 },
  quad16: { corners: 4, order: 3, nodes: 16 },
} as const satisfies Record<string, Shape>;

export interface DraftLine extends Omit<FileLine, "nodes"> {
  readonly place?: number;
  /** Runs of node numbers along edges. */
  readonly chains: number[][];
  /** Whether the line also takes a free outer edge from its last node to its first. */
  readonly closes?: boolean;
}

export interface DraftRegion {
  name: string;
  readonly number: number;
  readonly elements: Column;
}

/** What every reader fills in: a mesh in the file's own numbers, not yet checked. */
export class Draft {
  readonly nodes = { number: new Column(), place: new Column(), x: new Column(), y: new Column() };
  readonly elements = { number: new Column(), place: new Column(), start: new Column() };
  readonly shapes: Shape[] = [];
  /** The node numbers of all elements; each one's begin at its `start`. */
  readonly connections = new Column();
  readonly lines: DraftLine[] = [];
  readonly regions = new Map<number, DraftRegion>();
  /** Values for each node, or element, in the file's order. */
  readonly values: Partial<Record<Quantity, Float64Array>> = {};
  readonly variables = new Map<string, Float64Array>();
  readonly elementVariables = new Map<string, Float64Array>();
  readonly notes: string[] = [];
  /** The share of a coordinate's size that printing it may have lost. */
  rounding = 4 * Number.EPSILON;
  times?: number[];
  date?: string;

  constructor(readonly source: Source) {}

  addNode(place: number, number: number, x: number, y: number): void {
    const { nodes, source } = this;
    source.checkLimit(place, nodes.number.length + 1, "nodes");
    if (!Number.isFinite(x + y)) throw source.error(place, `node ${number} is at (${x}, ${y})`);
    nodes.number.push(number);
    nodes.place.push(place);
    nodes.x.push(x);
    nodes.y.push(y);
  }

  /** Takes the first `shape.nodes` of `nodes`, and returns the element's index. */
  addElement(place: number, number: number, shape: Shape, nodes: ArrayLike<number>): number {
    const { elements, connections } = this;
    this.source.checkLimit(place, this.shapes.length + 1, "elements");
    elements.number.push(number);
    elements.place.push(place);
    elements.start.push(connections.length);
    for (let node = 0; node < shape.nodes; node++) connections.push(nodes[node]);
    return this.shapes.push(shape) - 1;
  }

  addLine(line: DraftLine): void {
    this.source.checkLimit(line.place ?? 0, this.lines.push(line), "groups");
  }

  /** A new region is called `prefix` and its number until it is given a name. */
  addToRegion(element: number, prefix: string, number: number): void {
    let region = this.regions.get(number);
    if (!region) {
      this.source.checkLimit(this.elements.place.at(element), this.regions.size + 1, "groups");
      region = { name: `${prefix}${number}`, number, elements: new Column() };
      this.regions.set(number, region);
    }
    region.elements.push(element);
  }

  elementError(element: number, problem: string, remedy?: string): Error {
    const { place, number } = this.elements;
    return this.source.error(place.at(element), `element ${number.at(element)} ${problem}`, remedy);
  }
}
