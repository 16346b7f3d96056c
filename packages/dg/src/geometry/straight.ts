import type { Normal } from "@shoal/fluxes";
import { type Domain, Field, indexTable, mapReals, math, table } from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import { elementGeometry, type TriangleMesh } from "@shoal/mesh";
import type { EdgeOperator } from "@shoal/operators";
import { rangeOf } from "../range.js";
import type { Rule } from "../space/rule.js";
import { type Geometry, mappedNormals, type PlainNormal, triangleSize } from "./geometry.js";

/** Half the face's outward normal. Both sides get it from the same vertices, so their fluxes cancel to the bit. */
function faceNormal({ vertices, triangles, neighbours }: TriangleMesh, face: number): PlainNormal {
  const isSecond = neighbours[face] >= 0 && neighbours[face] < face;
  const owner = isSecond ? neighbours[face] : face;
  const [from, to] = [2 * triangles[owner], 2 * triangles[owner % 3 === 2 ? owner - 2 : owner + 1]];
  const half = isSecond ? -0.5 : 0.5;
  const [x, y] = [half * (vertices[to + 1] - vertices[from + 1]), half * (vertices[from] - vertices[to])];
  return { x, y, length: Math.sqrt(x * x + y * y) };
}

/** Straight triangles have one set of geometric factors each. */
export function straightGeometry(
  elements: Domain,
  { faceNodes, faceWeights, pointsPerFace }: Rule,
): Geometry {
  const factors = new Field("geometric factors", elements, ["xr", "xs", "yr", "ys", "jacobian", "size"]);
  const faces = new Field<keyof Normal>("face normals", elements, ["x", "y", "length"], { points: 3 });
  const faceOf = indexTable(faceNodes.map((_, point) => Math.floor(point / pointsPerFace)));
  const faceWeight = table(Array.from(faceNodes, (_, point) => faceWeights[point % pointsPerFace]));
  const pairNormals: Geometry["pairNormals"] = (operator: EdgeOperator) =>
    mappedNormals(operator, () => factors.at());
  return {
    size: factors.at().size,
    jacobian: () => factors.at().jacobian,
    pairNormals,
    edgeNormals: pairNormals,
    facePointNormal: (point) =>
      mapReals(faces.at(faceOf(point)), (part) => math`${faceWeight(point)} * ${part}`),
    load(program, space) {
      const mesh = space.mesh as TriangleMesh;
      const ofElements = recordOf(factors.components, () => new Float64Array(mesh.elementCount));
      const ofFaces = recordOf(faces.components, () => new Float64Array(3 * mesh.elementCount));
      for (let element = 0; element < mesh.elementCount; element++) {
        const normals = [0, 1, 2].map((f) => faceNormal(mesh, 3 * element + f));
        const straight = elementGeometry(mesh, element);
        const values = {
          ...straight,
          size: triangleSize(
            straight.jacobian,
            normals.map(({ length }) => length),
          ),
        };
        for (const name of factors.components) ofElements[name][element] = values[name];
        for (const name of faces.components) {
          for (let f = 0; f < 3; f++) ofFaces[name][3 * element + f] = normals[f][name];
        }
      }
      program.write(factors, ofElements);
      program.write(faces, ofFaces);
      return {
        smallestSize: rangeOf(ofElements.size).min,
        normalAt: (face, point) =>
          recordOf(faces.components, (name) => faceWeights[point] * ofFaces[name][face]),
      };
    },
  };
}
