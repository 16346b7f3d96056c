import { fillEmptyParts, reachedFrom, simpleGraph, type WeightedGraph } from "./graph.js";
import { loadFirst, type NativeLibrary } from "./native.js";

const names = process.platform === "darwin" ? ["libmetis.dylib"] : ["libmetis.so.5", "libmetis.so"];
const optionCount = 40;
/** METIS_OPTION_CONTIG is 11 in METIS 5.1 and 12 in 5.2. In each, the other place does no harm. */
const contiguityOptions = [11, 12];
const succeeded = 1;
/** Leaves METIS room to add and double weights in 32 bits. */
const totalWeight = 2 ** 28;

/**
 * The part of each vertex: parts of about equal weight with few edges between them, none empty, and each in one piece
 * if the graph is. The same graph gives the same parts. Undefined where METIS or koffi is not installed.
 */
export async function metisParts(input: WeightedGraph, parts: number): Promise<Int32Array | undefined> {
  const vertices = input.weights.length;
  if (!Number.isInteger(parts) || parts < 1 || parts > vertices) {
    throw new RangeError(`${vertices} vertices cannot be divided into ${parts} parts that are not empty.`);
  }
  const weights = integerWeights(input.weights);
  const graph = simpleGraph(input, vertices);
  const metis = loadMetis();
  if (!metis) return undefined;
  const partOf = new Int32Array(vertices);
  if (parts === 1) return partOf;

  const isWide = hasWideIndices(metis);
  const indices = (values: ArrayLike<number>) =>
    isWide ? BigInt64Array.from(values, BigInt) : Int32Array.from(values);
  // -1 asks for the default, which for the seed is a fixed number.
  const options = new Int32Array(optionCount).fill(-1);
  const isConnected = reachedFrom(graph, partOf, 0).length === vertices;
  if (isConnected) for (const option of contiguityOptions) options[option] = 1;
  const result = indices(partOf);
  const [constraints, cut, unused] = [indices([1]), indices([0]), null];
  const status = metis.func(`int METIS_PartGraphKway(${Array(13).fill("void *")})`)(
    ...[indices([vertices]), constraints, indices(graph.starts), indices(graph.neighbours), indices(weights)],
    ...[unused, unused, indices([parts]), unused, unused, indices(options), cut, result],
  );
  if (status !== succeeded) throw new Error(`METIS failed with status ${status} on ${vertices} vertices.`);
  for (let vertex = 0; vertex < vertices; vertex++) partOf[vertex] = Number(result[vertex]);
  fillEmptyParts(graph, partOf, parts);
  return partOf;
}

function loadMetis(): NativeLibrary | undefined {
  try {
    return loadFirst(names);
  } catch {
    return undefined;
  }
}

/** The width of idx_t is chosen when METIS is built. It shows in how much memory the default options fill. */
function hasWideIndices(metis: NativeLibrary): boolean {
  const words = new Int32Array(2 * optionCount);
  metis.func("int METIS_SetDefaultOptions(void *)")(words);
  return words[optionCount] !== 0;
}

function integerWeights(given: ArrayLike<number>): Float64Array {
  const weights = Float64Array.from(given);
  const bad = weights.findIndex((weight) => !(weight > 0 && Number.isFinite(weight)));
  if (bad >= 0)
    throw new RangeError(`The weight of vertex ${bad} is ${weights[bad]}, and must be positive and finite.`);
  const largest = weights.reduce((most, weight) => Math.max(most, weight));
  const total = weights.reduce((sum, weight) => sum + weight / largest, 0);
  return weights.map((weight) => Math.max(1, Math.round((weight / largest / total) * totalWeight)));
}
