import { type Constituent, type Term, tide } from "@shoal/dg";
import type { AdcircSettings, MeshField } from "@shoal/io/meshes";
import type { TriangleMesh } from "@shoal/mesh";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import type { TideSpec } from "../schema/forcing.js";
import { functionOf } from "../values/series.js";
import { placeText } from "../wording.js";
import type { Domain } from "./domain.js";

const DEGREE = Math.PI / 180;

/** The tide that fort.15 gives at each node of the boundary `side`. Without a ramp of its own it has the file's. */
export function storedTide(
  context: Context,
  { mesh, stored }: Domain,
  path: KeyPath,
  side: string,
  { mean, ramp }: TideSpec,
): Term[] {
  const refuse = (problem: string, remedy: string): never => {
    throw context.source.error([...path, "tide"], problem, remedy);
  };
  if (!stored?.settings) {
    return refuse(
      "no tide is stored with the mesh",
      "Name ADCIRC's fort.15 in mesh.settings, or list the constituents",
    );
  }
  const { settings, lines, nodeNumbers } = stored;
  if (settings.constituents.length === 0)
    refuse("the file in mesh.settings has no tide", "List the constituents here");
  const places = new Map(
    lines
      .filter(({ name }) => settings.constituents[0].boundaries.has(name))
      .flatMap(({ name, nodes }) => nodes.map((node, index) => [node, { name, index }] as const)),
  );
  const edges = edgesOf(mesh, side);
  const stray = [...edges.values()].flat(2).find((vertex) => !places.has(nodeNumbers[vertex]));
  if (stray !== undefined) {
    const at = placeText(...context.fromMesh(mesh.vertices[2 * stray], mesh.vertices[2 * stray + 1]));
    refuse(
      `node ${nodeNumbers[stray]} of "${side}", at ${at}, has no stored tide`,
      `Give it only to the open boundaries: ${[...settings.constituents[0].boundaries.keys()].join(", ")}`,
    );
  }

  const constituents = settings.constituents.map((stated): Constituent => {
    // Phases wrap, so it is the two components that are interpolated along an edge.
    const [cos, sin] = [Math.cos, Math.sin].map((wave) =>
      alongEdges(mesh, edges, (vertex) => {
        const { name = "", index = 0 } = places.get(nodeNumbers[vertex]) ?? {};
        const { amplitude = [], phase = [] } = stated.boundaries.get(name) ?? {};
        return amplitude[index] * wave(phase[index] * DEGREE);
      }),
    );
    const lead =
      stated.equilibriumArgument +
      (stated.frequency * (settings.startTime - settings.referenceTime)) / DEGREE;
    return {
      period: (2 * Math.PI) / stated.frequency,
      amplitude: (...at) => stated.nodalFactor * Math.hypot(cos(...at), sin(...at)),
      phase: (...at) => Math.atan2(sin(...at), cos(...at)) / DEGREE - lead,
    };
  });
  const terms = tide({ constituents, mean, ramp, start: context.span.start });
  return ramp === undefined ? withFileRamp(terms, settings) : terms;
}

/** The mean level is a constant series, and is not ramped. */
function withFileRamp(terms: Term[], { ramp }: AdcircSettings): Term[] {
  return terms.map(({ series, pattern }) => {
    if (ramp === undefined || typeof series === "number") return { series, pattern };
    const wave = functionOf(series);
    return { series: (time) => Math.tanh((2 * time) / ramp) * wave(time), pattern };
  });
}

type Edges = Map<number, [from: number, to: number][]>;

/** By element. */
function edgesOf({ faceBoundary, boundaryNames, triangles }: TriangleMesh, side: string): Edges {
  const edges: Edges = new Map();
  const boundary = boundaryNames.indexOf(side);
  faceBoundary.forEach((owner, face) => {
    if (owner !== boundary) return;
    const element = Math.floor(face / 3);
    edges.set(element, [
      ...(edges.get(element) ?? []),
      [triangles[face], triangles[3 * element + ((face + 1) % 3)]],
    ]);
  });
  return edges;
}

/** Linear along the nearest of an element's edges. */
function alongEdges(
  { vertices }: TriangleMesh,
  edges: Edges,
  valueAt: (vertex: number) => number,
): MeshField {
  return (x, y, element) => {
    let [nearest, value] = [Infinity, 0];
    for (const [from, to] of edges.get(element) ?? []) {
      const [dx, dy] = [vertices[2 * to] - vertices[2 * from], vertices[2 * to + 1] - vertices[2 * from + 1]];
      const [px, py] = [x - vertices[2 * from], y - vertices[2 * from + 1]];
      const share = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy), 0), 1);
      const gap = Math.hypot(px - share * dx, py - share * dy);
      if (gap < nearest) [nearest, value] = [gap, valueAt(from) + share * (valueAt(to) - valueAt(from))];
    }
    return value;
  };
}
