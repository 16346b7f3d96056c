import { type Normal, normal } from "@shoal/fluxes";
import {
  type Domain,
  Field,
  type Index,
  indexTable,
  mapReals,
  math,
  type Program,
  type Real,
} from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import { curvedEdges } from "@shoal/low-order";
import { type GeometricFactors, geometricFactors, type TriangleMesh } from "@shoal/mesh";
import { type EdgeOperator, referenceNormals, type SbpOperators } from "@shoal/operators";
import { rangeOf } from "../range.js";
import type { Rule } from "../space/rule.js";
import type { Space } from "../space/space.js";
import { type Geometry, type LoadedGeometry, mappedNormals, triangleSize } from "./geometry.js";

/** Half the outward normal that a face would have if the map were everywhere as it is at a point. */
function localNormal({ xr, xs, yr, ys }: GeometricFactors, point: number, face: number): [number, number] {
  const [r, s] = referenceNormals[face];
  return [ys[point] * r - yr[point] * s, xr[point] * s - xs[point] * r];
}

/** Curved triangles have geometric factors at every point, and a normal at every face point. */
export class CurvedGeometry implements Geometry {
  readonly size: Real;
  private readonly sizes: Field<"size">;
  private readonly factors: Field<"xr" | "xs" | "yr" | "ys" | "jacobian">;
  private readonly faces: Field<keyof Normal>;
  private readonly edges = new Map<EdgeOperator, Field<"x" | "y">>();

  /** `operators` are those of the rule, if it has sparse operators too. */
  constructor(
    private readonly elements: Domain,
    private readonly rule: Rule,
    private readonly operators?: SbpOperators,
  ) {
    this.sizes = new Field("element sizes", elements, ["size"]);
    this.factors = new Field("geometric factors", elements, ["xr", "xs", "yr", "ys", "jacobian"], {
      points: rule.points.r.length,
    });
    this.faces = new Field("face normals", elements, ["x", "y", "length"], { points: rule.faceNodes.length });
    this.size = this.sizes.at().size;
  }

  jacobian(node: Index): Real {
    return this.factors.at(node).jacobian;
  }

  pairNormals(operator: EdgeOperator): (pair: Index) => Normal {
    const [first, second] = [indexTable(operator.first), indexTable(operator.second)];
    return mappedNormals(operator, (pair) =>
      mapReals(
        this.factors.at(first(pair)),
        (factor, name) => math`(${factor} + ${this.factors.at(second(pair))[name]}) / 2`,
      ),
    );
  }

  edgeNormals(operator: EdgeOperator): (edge: Index) => Normal {
    const field =
      this.edges.get(operator) ??
      new Field("edge normals", this.elements, ["x", "y"], { points: operator.first.length });
    this.edges.set(operator, field);
    return (edge) => normal(field.at(edge).x, field.at(edge).y);
  }

  facePointNormal(point: Index): Normal {
    return this.faces.at(point);
  }

  load(program: Program, space: Space): LoadedGeometry {
    const mesh = space.mesh as TriangleMesh;
    const { points, pointsPerFace } = this.rule;
    const factorsOf = geometricFactors(mesh, points.r, points.s);
    const size = new Float64Array(mesh.elementCount);
    const normals = recordOf(
      this.faces.components,
      () => new Float64Array(mesh.elementCount * this.faces.points),
    );
    const edges = [...this.edges].map(([operator, field]) => ({
      field,
      vectorsOf: this.closedEdges(operator),
    }));
    for (let element = 0; element < mesh.elementCount; element++) {
      const factors = factorsOf(element);
      program.write(this.factors, factors, { firstItem: element });
      for (const { field, vectorsOf } of edges)
        program.write(field, vectorsOf(factors), { firstItem: element });
      const sizeAt = (point: number): number =>
        triangleSize(
          factors.jacobian[point],
          [0, 1, 2].map((face) => Math.hypot(...localNormal(factors, point, face))),
        );
      size[element] = rangeOf(points.r.map((_, point) => sizeAt(point))).min;
      this.setFaceNormals(normals, mesh, element, factors);
    }
    program.write(this.sizes, { size });
    program.write(this.faces, normals);
    return {
      smallestSize: rangeOf(size).min,
      normalAt: (face, point) =>
        recordOf(this.faces.components, (name) => normals[name][face * pointsPerFace + point]),
    };
  }

  /** The lower-numbered side of a face sets the normals of both, so that their fluxes cancel to the bit. */
  private setFaceNormals(
    normals: Record<keyof Normal, Float64Array>,
    { neighbours }: TriangleMesh,
    element: number,
    factors: GeometricFactors,
  ): void {
    const { faceNodes, faceWeights, pointsPerFace } = this.rule;
    faceNodes.forEach((node, n) => {
      const [side, point] = [Math.floor(n / pointsPerFace), n % pointsPerFace];
      const face = 3 * element + side;
      const opposite = (neighbours[face] + 1) * pointsPerFace - 1 - point;
      const [x, y] =
        neighbours[face] >= 0 && neighbours[face] < face
          ? [-normals.x[opposite], -normals.y[opposite]]
          : localNormal(factors, node, side).map((part) => faceWeights[point] * part);
      const at = face * pointsPerFace + point;
      [normals.x[at], normals.y[at], normals.length[at]] = [x, y, Math.sqrt(x * x + y * y)];
    });
  }

  /** Pairs that only pad an operator stay without a vector. */
  private closedEdges(
    operator: EdgeOperator,
  ): (factors: GeometricFactors) => Record<"x" | "y", Float64Array> {
    if (!this.operators) throw new Error("This rule has no sparse operators.");
    const { first, second, r, s } = operator;
    const isEdge = (_: unknown, pair: number): boolean => r[pair] !== 0 || s[pair] !== 0;
    const pairs = [...first.keys()].filter(isEdge);
    const vectorsOf = curvedEdges(this.operators, {
      first: first.filter(isEdge),
      second: second.filter(isEdge),
      r: r.filter(isEdge),
      s: s.filter(isEdge),
    });
    const doubled = { x: new Float64Array(first.length), y: new Float64Array(first.length) };
    return (factors) => {
      const { x, y } = vectorsOf(factors);
      for (const [edge, pair] of pairs.entries())
        [doubled.x[pair], doubled.y[pair]] = [2 * x[edge], 2 * y[edge]];
      return doubled;
    };
  }
}
