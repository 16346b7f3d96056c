import { plain, type Span } from "@shoal/kernel";
import type { Point } from "@shoal/mesh";
import { facePoints } from "@shoal/operators";
import { ProblemError } from "../errors.js";
import { exactSum } from "../exact-sum.js";
import type { LoadedGeometry, PlainNormal } from "../geometry/geometry.js";
import type { Section } from "../problem.js";
import { type Columns, mapColumns, rowOf, type Space } from "../space/space.js";
import { atAllPoints, facePoint } from "../space/traces.js";
import type { Specification } from "../specify.js";

/** How often the flux out through each face counts. */
type Crossings = Map<number, number>;

const isLeft = (from: Point, to: Point, { x, y }: Point): boolean =>
  (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x) > 0;

/** The faces that part the elements on one side of a line from those on the other. */
function acrossTriangles(
  { shape, elements, part }: Space,
  line: readonly (readonly [number, number])[],
): Crossings {
  const corners = line.map(([x, y]) => ({ x, y }));
  const middles = facePoints(Float64Array.of(0));
  const crossings: Crossings = new Map();
  for (let element = 0; element < elements; element++) {
    if (!part.elements.isOwn(element)) continue;
    const centre = shape.centre(element);
    for (let side = 0; side < 3; side++) {
      const middle = shape.position(element, middles.r[side], middles.s[side]);
      for (let n = 1; n < corners.length; n++) {
        const [from, to] = [corners[n - 1], corners[n]];
        const leftwards = Number(isLeft(from, to, middle)) - Number(isLeft(from, to, centre));
        if (leftwards === 0 || isLeft(centre, middle, from) === isLeft(centre, middle, to)) continue;
        crossings.set(3 * element + side, (crossings.get(3 * element + side) ?? 0) + leftwards);
      }
    }
  }
  return crossings;
}

/** The end of an element that is nearest. */
function acrossIntervals({ shape }: Space, x: number): Crossings {
  const location = shape.locate(x, 0);
  return new Map(
    location ? [location.r < 0 ? [2 * location.element, -1] : [2 * location.element + 1, 1]] : [],
  );
}

/** Reading this many elements that are not wanted costs less than another read. */
const widestGap = 256;

/** Runs of elements that cover the given ones. */
function spansOver(elements: readonly number[]): { firstItem: number; items: number; elements: number[] }[] {
  const runs: number[][] = [];
  for (const element of [...elements].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && element - run[run.length - 1] <= widestGap) run.push(element);
    else runs.push([element]);
  }
  return runs.map((run) => ({ firstItem: run[0], items: run[run.length - 1] - run[0] + 1, elements: run }));
}

interface Passage {
  readonly count: number;
  readonly normal: PlainNormal;
  /** Among the traces of the elements beside the sections, or else among the boundary's points. */
  readonly own: number;
  readonly other?: number;
}

/** Adds up the scheme's own fluxes through the faces along each section, so that no water is lost or counted twice. */
export class Sections {
  private readonly passages: readonly (readonly Passage[])[];
  /** The elements beside the sections, each with its place among them. */
  private readonly places = new Map<number, number>();

  constructor(
    sections: readonly Section[],
    private readonly space: Space,
    private readonly specification: Specification,
    geometry: LoadedGeometry,
  ) {
    const { mesh, rule } = space;
    const { pointsPerFace } = rule;
    const outer =
      sections.length > 0 ? [...mesh.neighbours.keys()].filter((face) => mesh.faceBoundary[face] >= 0) : [];
    this.passages = sections.map((section, n) => {
      const suits = "line" in section === (mesh.dimension === 2);
      const crossings = !suits
        ? []
        : [...("line" in section ? acrossTriangles(space, section.line) : acrossIntervals(space, section.x))];
      if (space.part.crew.sum([crossings.length]) === 0) {
        const remedy =
          mesh.dimension === 2
            ? "Give a line across the mesh, longer than an element."
            : "Give a station within the mesh.";
        throw new ProblemError(["sections", n], `section "${section.name}" crosses no element`, remedy);
      }
      return crossings.flatMap(([face, count]) =>
        Array.from({ length: pointsPerFace }, (_, point) => ({
          count,
          normal: geometry.normalAt(face, point),
          ...(mesh.neighbours[face] < 0
            ? { own: outer.indexOf(face) * pointsPerFace + point }
            : {
                own: this.traceOf(face, point),
                other: this.traceOf(mesh.neighbours[face], pointsPerFace - 1 - point),
              }),
        })),
      );
    });
  }

  /** `read` gives the conserved values of some elements. `leaving` is the mass flux at each point of the boundary. */
  async discharges(
    read: (span: Span) => Promise<Columns>,
    ground: Columns,
    leaving: Float64Array | undefined,
  ): Promise<number[]> {
    const { system, scheme } = this.specification;
    const traces = mapColumns(await this.beside(read, ground), (values) => atAllPoints(this.space, values));
    const stateAt = (trace: number) => system.state(rowOf(traces, trace), rowOf(traces, trace));
    const fluxOf = ({ own, other, normal }: Passage): number =>
      other === undefined
        ? (leaving?.[own] ?? 0)
        : plain(scheme.surfaceFlux(stateAt(own), stateAt(other), normal, system.equations)[system.parts[0]]);
    return this.space.part.crew.sums(
      this.passages.map((passages) => exactSum(passages.map((passage) => passage.count * fluxOf(passage)))),
    );
  }

  private traceOf(face: number, point: number): number {
    const { places, space } = this;
    const faces = space.mesh.dimension + 1;
    const element = Math.floor(face / faces);
    const place = places.get(element) ?? places.size;
    places.set(element, place);
    return facePoint(space, place * faces + (face % faces), point);
  }

  /** The nodal values of the elements beside the sections, in their places. */
  private async beside(read: (span: Span) => Promise<Columns>, ground: Columns): Promise<Columns> {
    const { places, space } = this;
    const picked: Record<string, Float64Array> = {};
    const pick = (columns: Columns, item: number, element: number): void => {
      for (const [name, values] of Object.entries(columns)) {
        picked[name] ??= new Float64Array(places.size * space.nodesPerElement);
        space.within(picked[name], places.get(element) as number).set(space.within(values, item));
      }
    };
    await Promise.all(
      spansOver([...places.keys()]).map(async ({ elements, ...span }) => {
        const conserved = await read(span);
        for (const element of elements) {
          pick(conserved, element - span.firstItem, element);
          pick(ground, element, element);
        }
      }),
    );
    return picked;
  }
}
