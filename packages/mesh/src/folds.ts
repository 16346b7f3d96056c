import { netMinimum, netMultiplier } from "./bernstein.js";
import { derivativeDegree, derivativeNets } from "./factors.js";
import { elementGeometry, meshExtent, negligibleJacobian, roundOff } from "./geometry.js";
import type { TriangleMesh } from "./mesh.js";

/** A Jacobian below this share of its element's largest counts as zero, which bounds the subdivision. */
const vanishingShare = 1e-8;

/** The first element whose Jacobian is not positive throughout, by the bounds of its Bernstein coefficients. */
export function findFold(mesh: TriangleMesh): number | undefined {
  const degree = derivativeDegree(mesh);
  const netsOf = derivativeNets(mesh);
  const multiply = netMultiplier(degree);
  const tolerance = roundOff(meshExtent({ vertices: mesh.vertices, triangles: mesh.triangles }));
  for (let element = 0; element < mesh.elementCount; element++) {
    const { xr, xs, yr, ys } = netsOf(element);
    const [jacobian, cross] = [multiply(xr, ys), multiply(xs, yr)];
    let floor = negligibleJacobian(elementGeometry(mesh, element), tolerance);
    for (let k = 0; k < jacobian.length; k++) {
      jacobian[k] -= cross[k];
      floor = Math.max(floor, vanishingShare * Math.abs(jacobian[k]));
    }
    if (!(floor > 0 && netMinimum(2 * degree, jacobian, floor, floor / 2) >= floor)) return element;
  }
  return undefined;
}
