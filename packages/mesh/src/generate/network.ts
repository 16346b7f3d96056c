import { MeshError } from "../mesh.js";
import {
  boxAround,
  boxSearch,
  crossing,
  describe,
  gap,
  gapToSegment,
  least,
  nearestOnSegment,
  type Position,
  type Segment,
} from "./plane.js";
import type { LengthField } from "./size-field.js";

/** The numbers of the nodes along a line. A ring ends with its first. */
export type Chain = number[];
export type Edge = readonly [number, number];

/** After this many rounds of settling the tolerance shrinks, which breaks any cycle. */
const PATIENT_ROUNDS = 12;
const MOST_ROUNDS = 60;

export function edgeKey(a: number, b: number): number {
  return a < b ? a * 2 ** 26 + b : b * 2 ** 26 + a;
}

/** Lines snapped into a plane graph: nodes keep their distance from each other and from the edges. */
export class Network {
  readonly nodes: Position[] = [];
  readonly chains: Chain[] = [];
  /** The points that snapping moved, and the lines that it bent, with the distance. */
  readonly moves: { at: Position; distance: number }[] = [];
  /** Nodes by cell, in one grid for each power of two that a tolerance has needed. */
  private readonly grids = new Map<number, Map<string, number[]>>();
  private rails: Segment[] = [];
  private searchRails = boxSearch([]);
  private shrink = 1;

  constructor(
    private readonly toleranceAt: LengthField,
    /** Distances below this are round-off. */
    private readonly noise: number,
  ) {}

  add(line: readonly Position[]): Chain {
    const chain = withoutRepeats(line.map((point) => this.place(point)));
    this.chains.push(chain);
    return chain;
  }

  /** From now on the present lines stay where they are, and new nodes near them move onto them. */
  fixLines(): void {
    this.rails = this.edges().map((edge) => this.segment(edge));
    this.searchRails = boxSearch(this.rails);
  }

  /** The node for a point: one that is near enough, or else a new one. */
  place(point: Position): number {
    const tolerance = this.shrink * this.toleranceAt(point);
    const feet = this.searchRails(boxAround([point], tolerance))
      .map((rail) => nearestOnSegment(point, ...this.rails[rail]))
      .filter((foot) => gap(point, foot) < tolerance);
    const foot = least(feet, (candidate) => gap(point, candidate));
    const target = foot && gap(point, foot) > this.noise ? foot : point;
    const node = this.nodeNear(target, tolerance) ?? this.newNode(target);
    this.noteMove(point, gap(point, this.nodes[node]));
    return node;
  }

  edges(): Edge[] {
    const edges = new Map<number, Edge>();
    for (const chain of this.chains) {
      for (let i = 1; i < chain.length; i++)
        edges.set(edgeKey(chain[i - 1], chain[i]), [chain[i - 1], chain[i]]);
    }
    return [...edges.values()];
  }

  segment([a, b]: Edge): Segment {
    return [this.nodes[a], this.nodes[b]];
  }

  /** Leads every line that uses an edge through the nodes given for it. Returns an edge that changed, if any. */
  reroute(edges: readonly Edge[], via: (edge: Edge, index: number) => number[]): Edge | undefined {
    const detours = new Map<number, { from: number; stops: number[] }>();
    let changed: Edge | undefined;
    edges.forEach((edge, index) => {
      const stops = via(edge, index).filter((node) => !edge.includes(node));
      if (stops.length === 0) return;
      detours.set(edgeKey(...edge), { from: edge[0], stops });
      changed = edge;
    });
    for (const chain of changed ? this.chains : []) {
      const routed = chain.flatMap((node, i) => {
        const detour = i > 0 && detours.get(edgeKey(chain[i - 1], node));
        if (!detour) return node;
        return [...(detour.from === node ? detour.stops.toReversed() : detour.stops), node];
      });
      chain.length = 0;
      for (const node of withoutRepeats(routed)) chain.push(node);
    }
    return changed;
  }

  /** Bends edges through the nodes that they pass closely, and joins those that cross, until neither is left. */
  settle(): void {
    for (let round = 0; ; round++) {
      if (round > PATIENT_ROUNDS) this.shrink *= 0.8;
      const changed = this.bendThroughNodes() ?? this.joinCrossings();
      if (!changed) break;
      if (round === MOST_ROUNDS) {
        throw new MeshError(
          `The lines near ${describe(this.nodes[changed[0]])} are too tangled to snap. Simplify them, or change the snapping distance.`,
        );
      }
    }
    this.shrink = 1;
  }

  private bendThroughNodes(): Edge | undefined {
    const { nodes } = this;
    const edges = this.edges();
    const reach = nodes.map((node) => this.shrink * this.toleranceAt(node));
    const search = boxSearch(
      nodes.map((node, i): Segment => {
        const [minX, minY, maxX, maxY] = boxAround([node], reach[i]);
        return [
          [minX, minY],
          [maxX, maxY],
        ];
      }),
    );
    // Each stop leaves two shorter edges, so this ends. Bending is judged from the first edge, so it cannot creep.
    const stops = (a: number, b: number, candidates: readonly number[]): number[] => {
      const length = gap(nodes[a], nodes[b]);
      const inside = candidates.filter(
        (node) => gap(nodes[node], nodes[a]) < length && gap(nodes[node], nodes[b]) < length,
      );
      if (inside.length === 0) return [];
      const middle = inside[inside.length >> 1];
      return [...stops(a, middle, inside), middle, ...stops(middle, b, inside)];
    };
    return this.reroute(edges, (edge) => {
      const [a, b] = this.segment(edge);
      const offset = (node: number): number => gapToSegment(nodes[node], a, b);
      const near = search(boxAround([a, b])).filter((node) => offset(node) < reach[node]);
      const found = stops(...edge, this.inOrderFrom(a, near));
      for (const node of found) this.noteMove(nodes[node], offset(node));
      return found;
    });
  }

  private joinCrossings(): Edge | undefined {
    const edges = this.edges();
    const segments = edges.map((edge) => this.segment(edge));
    const search = boxSearch(segments);
    const joints = edges.map(() => new Set<number>());
    segments.forEach((segment, i) => {
      for (const j of search(boxAround(segment))) {
        const point = j > i && crossing(segment, segments[j]);
        if (!point) continue;
        const node = this.place(point);
        joints[i].add(node);
        joints[j].add(node);
      }
    });
    return this.reroute(edges, (_, i) => this.inOrderFrom(segments[i][0], [...joints[i]]));
  }

  private inOrderFrom(start: Position, nodes: number[]): number[] {
    return nodes.sort((a, b) => gap(start, this.nodes[a]) - gap(start, this.nodes[b]));
  }

  private noteMove(at: Position, distance: number): void {
    if (distance > this.noise) this.moves.push({ at, distance });
  }

  private nodeNear(point: Position, tolerance: number): number | undefined {
    const cell = 2 ** Math.ceil(Math.log2(2 * tolerance));
    const grid = this.grids.get(cell) ?? new Map<string, number[]>();
    if (!this.grids.has(cell)) {
      this.grids.set(cell, grid);
      for (const node of this.nodes.keys()) this.file(node, grid, cell);
    }
    const [left, bottom, right, top] = boxAround([point], tolerance).map((side) => Math.floor(side / cell));
    const near = [...new Set([left, right])]
      .flatMap((i) => [...new Set([bottom, top])].flatMap((j) => grid.get(`${i} ${j}`) ?? []))
      .filter((node) => gap(point, this.nodes[node]) < tolerance);
    return least(near, (node) => gap(point, this.nodes[node]));
  }

  private newNode(point: Position): number {
    const node = this.nodes.push(point) - 1;
    for (const [cell, grid] of this.grids) this.file(node, grid, cell);
    return node;
  }

  private file(node: number, grid: Map<string, number[]>, cell: number): void {
    const key = `${Math.floor(this.nodes[node][0] / cell)} ${Math.floor(this.nodes[node][1] / cell)}`;
    if (!grid.get(key)?.push(node)) grid.set(key, [node]);
  }
}

function withoutRepeats(chain: Chain): Chain {
  return chain.filter((node, i) => node !== chain[i - 1]);
}
