import { incircle, orient2d } from "robust-predicates";
import type { Position } from "./plane.js";

/** The tag of an edge that may be flipped. */
export const LOOSE = -2;
/** The tag of an edge on a break line. Tags from 0 up are the numbers of boundary names. */
export const BREAK = -1;

export const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previous = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);
export const triangleOf = (edge: number): number => (edge / 3) | 0;

/**
 * A constrained Delaunay triangulation that changes by splits and flips. Edge `3t + i` of the anticlockwise
 * triangle `t` starts at its corner `i`.
 */
export class Triangulation {
  readonly x: number[] = [];
  readonly y: number[] = [];
  /** For each vertex, an edge that starts there, or -1. */
  readonly leaving: number[] = [];
  /** For each edge: its first vertex, its match in the next triangle or -1, and its tag. */
  start: number[] = [];
  twin: number[] = [];
  tag: number[] = [];

  get triangleCount(): number {
    return this.start.length / 3;
  }

  addVertex([x, y]: Position): number {
    this.x.push(x);
    this.y.push(y);
    return this.leaving.push(-1) - 1;
  }

  addTriangle(): number {
    this.start.push(0, 0, 0);
    this.twin.push(-1, -1, -1);
    this.tag.push(LOOSE, LOOSE, LOOSE);
    return this.start.length - 3;
  }

  position(vertex: number): Position {
    return [this.x[vertex], this.y[vertex]];
  }

  centroid(triangle: number): Position {
    const { x, y } = this;
    const [a, b, c] = this.start.slice(3 * triangle, 3 * triangle + 3);
    return [(x[a] + x[b] + x[c]) / 3, (y[a] + y[b] + y[c]) / 3];
  }

  end(edge: number): number {
    return this.start[next(edge)];
  }

  apex(edge: number): number {
    return this.start[previous(edge)];
  }

  distance(a: number, b: number): number {
    return Math.sqrt((this.x[a] - this.x[b]) ** 2 + (this.y[a] - this.y[b]) ** 2);
  }

  length(edge: number): number {
    return this.distance(this.start[edge], this.end(edge));
  }

  /** Positive if the point is to the left of the line from vertex a to b; twice the area that they span. */
  side(a: number, b: number, x: number, y: number): number {
    return -orient2d(this.x[a], this.y[a], this.x[b], this.y[b], x, y);
  }

  inCircle(edge: number, px: number, py: number): boolean {
    const { x, y } = this;
    const a = this.start[edge];
    const b = this.end(edge);
    const c = this.apex(edge);
    return incircle(x[a], y[a], x[b], y[b], x[c], y[c], px, py) > 0;
  }

  /** The edges that start at a vertex, one for each triangle around it. */
  star(vertex: number): number[] {
    const first = this.leaving[vertex];
    const edges: number[] = [];
    let edge = first;
    while (edge >= 0) {
      edges.push(edge);
      edge = this.twin[previous(edge)];
      if (edge === first) return edges;
    }
    for (edge = first < 0 ? -1 : this.twin[first]; edge >= 0; edge = this.twin[next(edge)])
      edges.push(next(edge));
    return edges;
  }

  set(edge: number, start: number, twin: number, tag: number): void {
    this.start[edge] = start;
    this.leaving[start] = edge;
    this.twin[edge] = twin;
    this.tag[edge] = tag;
    if (twin < 0) return;
    this.twin[twin] = edge;
    this.tag[twin] = tag;
  }

  /** Joins a vertex to the corners of the triangle that holds it, on an edge or inside. */
  insert(vertex: number, triangle: number): void {
    const edges = [3 * triangle, 3 * triangle + 1, 3 * triangle + 2];
    const on = edges.find(
      (edge) => this.side(this.start[edge], this.end(edge), this.x[vertex], this.y[vertex]) === 0,
    );
    if (on === undefined) this.fan(vertex, edges, [3 * triangle], []);
    else this.split(on, vertex);
  }

  split(edge: number, vertex: number): void {
    const other = this.twin[edge];
    const halves = other < 0 ? [edge] : [edge, other];
    this.fan(
      vertex,
      halves.flatMap((half) => [next(half), previous(half)]),
      halves.map((half) => half - (half % 3)),
      halves.flatMap(() => [this.tag[edge], LOOSE]),
    );
  }

  /** Replaces triangles by those between a vertex and their rim, then restores the Delaunay property. */
  private fan(vertex: number, rim: number[], slots: number[], spokeTags: number[]): void {
    const old = rim.map((edge) => [this.start[edge], this.end(edge), this.twin[edge], this.tag[edge]]);
    while (slots.length < rim.length) slots.push(this.addTriangle());
    const count = rim.length;
    const isOpen = count === 2;
    for (let i = 0; i < count; i++) {
      const [from, to, twin, tag] = old[i];
      this.set(slots[i], from, twin, tag);
      this.set(slots[i] + 1, to, -1, spokeTags[0] ?? LOOSE);
    }
    for (let i = 0; i < count; i++) {
      const twin = isOpen && i === 0 ? -1 : slots[(i + count - 1) % count] + 1;
      this.set(slots[i] + 2, vertex, twin, spokeTags[i] ?? LOOSE);
    }
    this.restoreDelaunay(slots);
  }

  /** Swaps the diagonal of the two triangles on an edge. The new one is `previous(edge)`. */
  flip(edge: number): void {
    const { twin, tag } = this;
    const other = twin[edge];
    const mine = previous(edge);
    const theirs = previous(other);
    const myApex = this.start[mine];
    const theirApex = this.start[theirs];
    this.leaving[this.start[edge]] = next(other);
    this.leaving[this.start[other]] = next(edge);
    this.set(edge, theirApex, twin[theirs], tag[theirs]);
    this.set(other, myApex, twin[mine], tag[mine]);
    this.set(mine, myApex, theirs, LOOSE);
  }

  /** Lawson's flips, spreading from some edges. The list is used up. */
  restoreDelaunay(suspects: number[]): void {
    for (let edge = suspects.pop(); edge !== undefined; edge = suspects.pop()) {
      if (this.tag[edge] !== LOOSE || this.twin[edge] < 0) continue;
      const other = this.twin[edge];
      const far = this.apex(other);
      if (!this.inCircle(edge, this.x[far], this.y[far])) continue;
      this.flip(edge);
      suspects.push(edge, next(edge), other, next(other));
    }
  }

  /** Drops triangles. The edges that faced them become outer ones. */
  keepOnly(isKept: (triangle: number) => boolean): void {
    const edges = [...this.start.keys()].filter((edge) => isKept(triangleOf(edge)));
    const renumbered = new Int32Array(this.start.length).fill(-1);
    for (const [i, edge] of edges.entries()) renumbered[edge] = i;
    this.start = edges.map((edge) => this.start[edge]);
    this.twin = edges.map((edge) => renumbered[this.twin[edge]] ?? -1);
    this.tag = edges.map((edge) => this.tag[edge]);
    this.leaving.fill(-1);
    for (const [edge, vertex] of this.start.entries()) this.leaving[vertex] = edge;
  }
}
