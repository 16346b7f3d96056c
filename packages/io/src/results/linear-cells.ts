/** The corners of the segments, or anticlockwise triangles, between the equispaced nodes of one element. */
export function linearCells(dimension: 1 | 2, degree: number): number[] {
  if (dimension === 1) return Array.from({ length: degree }, (_, left) => [left, left + 1]).flat();
  const numbers = gmshNumbers(degree);
  return numbers.flatMap((column, i) =>
    column.slice(0, -1).flatMap((node, j) => {
      const [east, north] = [numbers[i + 1][j], column[j + 1]];
      return i + j < degree - 1
        ? [node, east, north, east, numbers[i + 1][j + 1], north]
        : [node, east, north];
    }),
  );
}

/** The number of the node i steps along r and j along s. Gmsh counts corners, then sides, shell by shell inwards. */
function gmshNumbers(degree: number): number[][] {
  const numbers = Array.from({ length: degree + 1 }, (): number[] => []);
  let next = 0;
  for (let low = 0, high = degree; low <= high; low++, high -= 2) {
    numbers[low][low] = next++;
    if (low === high) break;
    numbers[high][low] = next++;
    numbers[low][high] = next++;
    for (let step = 1; step < high - low; step++) numbers[low + step][low] = next++;
    for (let step = 1; step < high - low; step++) numbers[high - step][low + step] = next++;
    for (let step = 1; step < high - low; step++) numbers[low][high - step] = next++;
  }
  return numbers;
}
