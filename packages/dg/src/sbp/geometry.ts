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
  recordOf,
  table,
} from "@shoal/kernel";
import { elementGeometry, type TriangleMesh } from "@shoal/mesh";
import type { EdgeOperator, SbpOperators } from "@shoal/operators";

type PlainNormal = Record<keyof Normal, number>;

/** Half the face's outward normal. Both sides get it from the same vertices, so their fluxes cancel to the bit. */
export function faceNormal({ vertices, triangles, neighbours }: TriangleMesh, face: number): PlainNormal {
  const isSecond = neighbours[face] >= 0 && neighbours[face] < face;
  const owner = isSecond ? neighbours[face] : face;
  const [from, to] = [2 * triangles[owner], 2 * triangles[owner % 3 === 2 ? owner - 2 : owner + 1]];
  const half = isSecond ? -0.5 : 0.5;
  const [x, y] = [half * (vertices[to + 1] - vertices[from + 1]), half * (vertices[from] - vertices[to])];
  return { x, y, length: Math.sqrt(x * x + y * y) };
}

/** The leg of a right isosceles triangle that is as stiff: by its least height or its inradius, whichever is less. */
export function elementSize(mesh: TriangleMesh, element: number): number {
  const halves = [0, 1, 2].map((f) => faceNormal(mesh, 3 * element + f).length);
  const area = 2 * elementGeometry(mesh, element).jacobian;
  const inradius = area / (halves[0] + halves[1] + halves[2]);
  return Math.min((Math.SQRT2 * area) / Math.max(...halves), (2 + Math.SQRT2) * inradius);
}

/** The geometric factors of straight elements, as kernels see them. They are formed in f64 and rounded last. */
export class Geometry {
  private readonly factors: Field<"xr" | "xs" | "yr" | "ys" | "jacobian" | "size">;
  private readonly faces: Field<keyof Normal>;
  private readonly inverseWeight: (node: Index) => Real;
  private readonly faceOf: (point: Index) => Index;
  private readonly faceWeight: (point: Index) => Real;

  constructor(elements: Domain, { weights, faceNodes, faceWeights, pointsPerFace }: SbpOperators) {
    this.factors = new Field("geometric factors", elements, ["xr", "xs", "yr", "ys", "jacobian", "size"]);
    this.faces = new Field("face normals", elements, ["x", "y", "length"], { points: 3 });
    this.inverseWeight = table(weights.map((weight) => 1 / weight));
    this.faceOf = indexTable(faceNodes.map((_, point) => Math.floor(point / pointsPerFace)));
    this.faceWeight = table(Array.from(faceNodes, (_, point) => faceWeights[point % pointsPerFace]));
  }

  get area(): Real {
    return math`2 * ${this.factors.at().jacobian}`;
  }

  get size(): Real {
    return this.factors.at().size;
  }

  inverseMass(node: Index): Real {
    return math`${this.inverseWeight(node)} * (1 / ${this.factors.at().jacobian})`;
  }

  /** The normal between the nodes of each pair: twice the operator's entry, mapped as in paper 1 (2.34). */
  pairNormals(operator: EdgeOperator): (pair: Index) => Normal {
    const [r, s] = [operator.r, operator.s].map((entries) => table(entries.map((entry) => 2 * entry)));
    const { xr, xs, yr, ys } = this.factors.at();
    return (pair) =>
      normal(math`${ys} * ${r(pair)} - ${yr} * ${s(pair)}`, math`${xr} * ${s(pair)} - ${xs} * ${r(pair)}`);
  }

  /** The outward normal at a face point, scaled by its share of the face. */
  facePointNormal(point: Index): Normal {
    return mapReals(this.faces.at(this.faceOf(point)), (part) => math`${this.faceWeight(point)} * ${part}`);
  }

  load(program: Program, mesh: TriangleMesh): void {
    const factors = recordOf(this.factors.components, () => new Float64Array(mesh.elementCount));
    const faces = recordOf(this.faces.components, () => new Float64Array(3 * mesh.elementCount));
    for (let element = 0; element < mesh.elementCount; element++) {
      const values = { ...elementGeometry(mesh, element), size: elementSize(mesh, element) };
      for (const name of this.factors.components) factors[name][element] = values[name];
      for (let face = 3 * element; face < 3 * element + 3; face++) {
        const values = faceNormal(mesh, face);
        for (const name of this.faces.components) faces[name][face] = values[name];
      }
    }
    program.write(this.factors, factors);
    program.write(this.faces, faces);
  }
}
