import type { TriangleMesh } from "@shoal/mesh";
import { curveOrder, faceElement, meshPart } from "@shoal/mesh/internal";
import type { Mesh } from "../space/shape.js";
import { Crew } from "./crew.js";
import { Holding } from "./holding.js";
import type { Sharing } from "./team.js";

/** The held elements that go to another rank after each stage, and those that come from it. */
export interface Peer {
  readonly rank: number;
  readonly sends: readonly number[];
  readonly receives: readonly number[];
}

/** The part of a mesh that a process works on: its own elements, and a halo of copies. */
export interface Part {
  readonly crew: Crew;
  readonly mesh: Mesh;
  readonly elements: Holding;
  readonly boundaryFaces: Holding;
  readonly peers: readonly Peer[];
  /** How the elements are best stored: those that are sent, then the other owned ones, then the copies. */
  readonly order?: Int32Array;
}

const boundaryFacesOf = ({ faceBoundary }: Mesh): number[] => {
  const faces: number[] = [];
  for (let face = 0; face < faceBoundary.length; face++) if (faceBoundary[face] >= 0) faces.push(face);
  return faces;
};

/** All of a mesh, with no `order`. */
export function wholePart(mesh: Mesh): Part {
  const [elements, boundaryFaces] = [mesh.elementCount, boundaryFacesOf(mesh).length].map(
    (total) => new Holding(total),
  );
  return { crew: new Crew(), mesh, elements, boundaryFaces, peers: [] };
}

/** For each other rank, the elements of the whole that the two must both have. */
function contacts(
  mesh: TriangleMesh,
  { team, owners }: Sharing,
  inlets: readonly number[][],
): Map<number, Set<number>> {
  const common = new Map<number, Set<number>>();
  const share = (rank: number, element: number): void => {
    common.set(rank, (common.get(rank) ?? new Set<number>()).add(element));
  };
  mesh.neighbours.forEach((opposite, face) => {
    if (
      opposite < 0 ||
      owners[faceElement(face)] !== team.rank ||
      owners[faceElement(opposite)] === team.rank
    )
      return;
    for (const side of [face, opposite]) share(owners[faceElement(opposite)], faceElement(side));
  });
  // Each rank on an inlet sums over all of it, in the same order, and so comes to the same bits.
  for (const elements of inlets) {
    const ranks = new Set(elements.map((element) => owners[element]));
    if (!ranks.delete(team.rank)) continue;
    for (const element of elements) {
      for (const rank of owners[element] === team.rank ? ranks : [owners[element]]) share(rank, element);
    }
  }
  return common;
}

function sharedPart(mesh: TriangleMesh, sharing: Sharing, isInlet: readonly boolean[]): Part {
  const { team, owners } = sharing;
  if (
    owners.length !== mesh.elementCount ||
    new Set(owners).size !== team.size ||
    owners.some((rank) => rank < 0 || rank >= team.size)
  )
    throw new RangeError(
      `Each of the ${mesh.elementCount} elements needs an owner, and each of the ${team.size} ranks an element.`,
    );
  const outer = boundaryFacesOf(mesh);
  const inlets = isInlet.map((is, boundary) =>
    is ? outer.filter((face) => mesh.faceBoundary[face] === boundary).map(faceElement) : [],
  );
  const common = contacts(mesh, sharing, inlets);
  const isHeld = Uint8Array.from(owners, (rank) => Number(rank === team.rank));
  for (const elements of common.values()) for (const element of elements) isHeld[element] = 1;
  // With one idle element on the boundary, every rank has the same kernels and accounts.
  if (outer.length > 0) isHeld[faceElement(outer[0])] = 1;

  const holding = (total: number, element: (item: number) => number): [Holding, Int32Array] => {
    const items = new Int32Array(total).map((_, item) => item).filter((item) => isHeld[element(item)]);
    const isOwn = Uint8Array.from(items, (item) => Number(owners[element(item)] === team.rank));
    return [new Holding(total, { items, isOwn }), items];
  };
  const [elements, held] = holding(mesh.elementCount, (element) => element);
  const [boundaryFaces] = holding(outer.length, (n) => faceElement(outer[n]));
  const peers = [...common].map(([rank, both]) => {
    const places = [...both].map((element) => elements.from(element)).sort((a, b) => a - b);
    return {
      rank,
      sends: places.filter((n) => elements.isOwn(n)),
      receives: places.filter((n) => !elements.isOwn(n)),
    };
  });
  const own = meshPart(mesh, held);
  const sent = new Set(peers.flatMap(({ sends }) => sends));
  const group = (element: number): number => (sent.has(element) ? 0 : elements.isOwn(element) ? 1 : 2);
  const along = curveOrder(own);
  const order = Int32Array.from(
    [0, 1, 2].flatMap((n) => Array.from(along.filter((element) => group(element) === n))),
  );
  return { crew: new Crew(team), mesh: own, elements, boundaryFaces, peers, order };
}

/** `isInlet` says of each boundary whether its points share a discharge. */
export function partOf(mesh: Mesh, sharing: Sharing | undefined, isInlet: readonly boolean[]): Part {
  if (mesh.dimension === 1) {
    if (sharing) throw new RangeError("Only triangles can be shared among ranks.");
    return wholePart(mesh);
  }
  return sharing && sharing.team.size > 1
    ? sharedPart(mesh, sharing, isInlet)
    : { ...wholePart(mesh), order: curveOrder(mesh) };
}

/** Gives the copies their owners' values. The idle element takes those of an owned one, so that they are valid. */
export function fillCopies({ crew, elements, peers }: Part, values: Float64Array): void {
  if (!crew.team) return;
  const points = values.length / elements.count;
  const within = (array: Float64Array, n: number): Float64Array =>
    array.subarray(n * points, (n + 1) * points);
  crew.meet();
  const exchange = crew.team.exchange(countsOf(peers, points));
  for (const [n, element] of peers.flatMap(({ sends }) => sends).entries())
    exchange.outgoing.set(within(values, element), n * points);
  exchange.start();
  let owned = 0;
  while (!elements.isOwn(owned)) owned++;
  for (let element = 0; element < elements.count; element++) {
    if (!elements.isOwn(element)) values.set(within(values, owned), element * points);
  }
  exchange.finish();
  for (const [n, element] of peers.flatMap(({ receives }) => receives).entries())
    values.set(within(exchange.incoming, n), element * points);
}

export const countsOf = (
  peers: readonly Peer[],
  perElement: number,
): { rank: number; sends: number; receives: number }[] =>
  peers.map(({ rank, sends, receives }) => ({
    rank,
    sends: sends.length * perElement,
    receives: receives.length * perElement,
  }));
