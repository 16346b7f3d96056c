import type { Point } from "@shoal/mesh";
import { gaussLegendre, type TrianglePoints } from "@shoal/operators";
import { type Bound, isWithin, ProblemError, type ProblemPath, place, rounded } from "./errors.js";
import { fillCopies } from "./parallel/part.js";
import type { Field } from "./problem.js";
import type { Place } from "./results.js";
import { Digester, digestFrom } from "./saving/digest.js";
import { keyOf, type SetUp } from "./saving/set-up.js";
import { dot } from "./space/rule.js";
import { mapColumns, type Space } from "./space/space.js";
import type { Sampled } from "./systems/system.js";

/** How far towards the element's centre a field is probed for a jump: well above round-off in map coordinates. */
const hair = 1e-6;

/** The value at a point, or its limit from inside the element if the field jumps right there. */
export function valueFromInside(field: Field, { x, y }: Point, centre: Point, element: number): number {
  if (typeof field === "number") return field;
  const inside = (share: number): number =>
    field(x + share * (centre.x - x), y + share * (centre.y - y), element);
  const here = field(x, y, element);
  const near = inside(hair);
  const change = Math.abs(near - here);
  // Two hairs in, a continuous field has changed as much again.
  const jumps = change > 1e-13 * Math.abs(here) && change > 1000 * Math.abs(inside(2 * hair) - near);
  return jumps ? near : here;
}

const remedies: Record<Bound, string> = {
  finite:
    "It must be finite all over the mesh: look for a division by zero, or a root or logarithm of a negative number.",
  "not negative": "It cannot be negative: write max(0, …) if 0 is meant there.",
  positive: "It must be above 0 all over the mesh.",
};

/** Evaluates fields at the same points of every element, and checks their values. A rank evaluates only its own elements. */
export class Sampler {
  constructor(
    private readonly space: Space,
    private readonly points: TrianglePoints = space.rule,
    private readonly digesters = new Map<string, Digester>(),
  ) {}

  /** Stands for all the values that it has given on any rank, by their paths. */
  digests(): SetUp {
    const { crew } = this.space.part;
    const keys = [...new Set(crew.all([...this.digesters.keys()]).flat())];
    return Object.fromEntries(keys.map((key) => [key, digestFrom(crew.sums(this.digester(key).sums))]));
  }

  at(points: TrianglePoints): Sampler {
    return new Sampler(this.space, points, this.digesters);
  }

  /** Takes note of nodal values. */
  noted(path: ProblemPath, values: Float64Array): Float64Array {
    const { space } = this;
    const [digester, { elements }] = [this.digester(keyOf(path)), space.part];
    for (let element = 0; element < elements.count; element++) {
      if (elements.isOwn(element))
        digester.add(space.within(values, element), elements.inWhole(element) * space.nodesPerElement);
    }
    return values;
  }

  sample(field: Field, path: ProblemPath, bound: Bound = "finite"): Float64Array {
    const { shape, nodes, elements, nodesPerElement, part } = this.space;
    const values = new Float64Array(nodes);
    if (typeof field === "number" && isWithin(field, bound)) return this.noted(path, values.fill(field));
    for (let element = 0; element < elements; element++) {
      if (!part.elements.isOwn(element)) continue;
      const centre = shape.centre(element);
      for (let node = element * nodesPerElement; node < (element + 1) * nodesPerElement; node++) {
        values[node] = this.checked(field, path, bound, element, this.position(node), centre);
      }
    }
    fillCopies(part, values);
    return this.noted(path, values);
  }

  /** At a position among all of the rule's points. In another rank's element it is 0. */
  atTrace(field: Field, path: ProblemPath, trace: number): number {
    const { shape, rule, part } = this.space;
    const { r, s } = rule.points;
    const [element, i] = [Math.floor(trace / r.length), trace % r.length];
    if (!part.elements.isOwn(element)) return 0;
    const point = shape.position(element, r[i], s[i]);
    const value = this.checked(field, path, "finite", element, point, shape.centre(element));
    this.digester(keyOf(path)).add([value], part.elements.inWhole(element) * r.length + i);
    return value;
  }

  private digester(key: string): Digester {
    const digester = this.digesters.get(key) ?? new Digester();
    this.digesters.set(key, digester);
    return digester;
  }

  private checked(
    field: Field,
    path: ProblemPath,
    bound: Bound,
    element: number,
    point: Point,
    centre: Point,
  ): number {
    if (typeof field !== "function" && typeof field !== "number")
      throw new ProblemError(path, "it is not a field", "Give a number, or a function of x and y.");
    const value = valueFromInside(field, point, centre, this.space.part.elements.inWhole(element));
    if (isWithin(value, bound)) return value;
    const problem = `it is ${typeof value === "number" ? rounded(value) : value} at ${place(this.space.shape.placeOf(point))}`;
    throw new ProblemError(path, problem, remedies[Number.isFinite(value) ? bound : "finite"]);
  }

  placeOf(node: number): Place {
    return this.space.shape.placeOf(this.position(node));
  }

  private position(node: number): Point {
    const { shape, nodesPerElement } = this.space;
    const i = node % nodesPerElement;
    return shape.position((node - i) / nodesPerElement, this.points.r[i], this.points.s[i]);
  }
}

/** Samples on the Gauss points of each interval, and interpolates the totals over the section to the nodes. */
export function fromGaussPoints(
  space: Space,
  sampler: Sampler,
  sample: (sampler: Sampler) => Sampled,
): Sampled {
  const { rule } = space;
  const { points: r, weights } = gaussLegendre(rule.nodeCount);
  const { conserved, ground } = sample(sampler.at({ r, s: rule.s }));
  const rows = Array.from(rule.r, (node) =>
    weights.map((weight, q) => weight * dot(rule.basis(node, 0), rule.basis(r[q], 0))),
  );
  const atNodes = (values: Float64Array): Float64Array =>
    values.map((_, node) =>
      dot(rows[node % rows.length], space.within(values, Math.floor(node / rows.length))),
    );
  const a = atNodes(ground.a);
  return {
    conserved: mapColumns(conserved, (values) =>
      atNodes(values.map((value, q) => value * ground.a[q])).map((total, node) => total / a[node]),
    ),
    ground: mapColumns(ground, atNodes),
  };
}
