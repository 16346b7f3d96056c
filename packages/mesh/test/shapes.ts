export const box = (x0, y0, x1, y1) => [
  [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ],
];

export const circle = (x, y, radius, points) => [
  Array.from({ length: points }, (_, i) => [
    x + radius * Math.cos((2 * Math.PI * i) / points),
    y + radius * Math.sin((2 * Math.PI * i) / points),
  ]),
];

export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const sides = (ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);

export function ringArea(ring) {
  const [x, y] = ring[0];
  return Math.abs(sum(sides(ring).map(([a, b]) => (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x)))) / 2;
}

export const areaOf = ([outer, ...holes]) => ringArea(outer) - sum(holes.map(ringArea));

export function cornersOf({ vertices, triangles, elementCount }) {
  return Array.from({ length: elementCount }, (_, k) =>
    [...triangles.subarray(3 * k, 3 * k + 3)].map((v) => [vertices[2 * v], vertices[2 * v + 1]]),
  );
}

export const meshArea = (mesh) => sum(cornersOf(mesh).map(ringArea));
export const facesOf = (mesh) => cornersOf(mesh).flatMap(sides);
export const facesNamed = (mesh, name) =>
  facesOf(mesh).filter((_, face) => mesh.boundaryNames[mesh.faceBoundary[face]] === name);
export const lengthNamed = (mesh, name) => sum(facesNamed(mesh, name).map(([a, b]) => distance(a, b)));

/** A point of a triangle: mostly at one corner, or in the middle. */
export const pointIn = (corners, corner = 0, inwards = 1) =>
  [0, 1].map((i) => corners[corner][i] + (inwards * sum(corners.map((c) => c[i] - corners[corner][i]))) / 3);

export function smallestAngle(corners) {
  const [a, b, c] = sides(corners)
    .map(([p, q]) => distance(p, q))
    .sort((p, q) => p - q);
  return (Math.acos((b * b + c * c - a * a) / (2 * b * c)) * 180) / Math.PI;
}

export function distanceToSide(p, [a, b]) {
  const share = ((p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1])) / distance(a, b) ** 2;
  const t = Math.min(1, Math.max(0, share || 0));
  return distance(p, [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]);
}
