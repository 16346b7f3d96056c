import { type Domain, Field, math, table } from "@shoal/kernel";
import { rangeOf } from "../range.js";
import type { Geometry } from "./geometry.js";

const outward = [-1, 1];

/** On an interval, normals do not depend on the element. */
export function lineGeometry(elements: Domain): Geometry {
  const factors = new Field("geometric factors", elements, ["jacobian"]);
  const { jacobian } = factors.at();
  const endNormal = table(outward);
  const pairNormals: Geometry["pairNormals"] = ({ r }) => {
    const [x, length] = [table(r.map((entry) => 2 * entry)), table(r.map((entry) => 2 * Math.abs(entry)))];
    return (pair) => ({ x: x(pair), y: 0, length: length(pair) });
  };
  return {
    size: math`2 * ${jacobian}`,
    jacobian: () => jacobian,
    pairNormals,
    edgeNormals: pairNormals,
    facePointNormal: (end) => ({ x: endNormal(end), y: 0, length: 1 }),
    load(program, space) {
      const jacobians = Float64Array.from(
        { length: space.elements },
        (_, element) => space.jacobians(element)[0],
      );
      program.write(factors, { jacobian: jacobians });
      return {
        smallestSize: 2 * rangeOf(jacobians).min,
        normalAt: (face) => ({ x: outward[face % 2], y: 0, length: 1 }),
      };
    },
  };
}
