/** A sampler for pictures, from a function that gives one point's bed and depth, or nothing off the map. */
export const pointwise = (at) => (xs, ys) => {
  const found = Array.from(xs, (x, n) => at(x, ys[n]) ?? { bed: NaN, depth: NaN });
  return { bed: found.map(({ bed }) => bed), depth: found.map(({ depth }) => depth) };
};
