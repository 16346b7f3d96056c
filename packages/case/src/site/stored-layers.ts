import { elementField, type MeshField, vertexField } from "@shoal/io/meshes";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import type { RegionsSpec, StoredSpec } from "../schema/fields.js";
import { suggest } from "../wording.js";
import type { Domain, Stored } from "./domain.js";

// Fields from what a mesh file holds.

function storedOf({ source }: Context, { stored }: Domain, path: KeyPath): Stored {
  if (stored) return stored;
  throw source.error(path, "the mesh does not come from a file", "Give mesh.file, or another kind of field");
}

export function storedLayer(context: Context, domain: Domain, path: KeyPath, spec: StoredSpec): MeshField {
  const { stored: name, scale = 1, offset = 0 } = spec;
  const { file, values, variables, elementVariables } = storedOf(context, domain, [...path, "stored"]);
  const atVertices = new Map([...Object.entries(values), ...variables]);
  const found = atVertices.get(name) ?? elementVariables.get(name);
  if (!found) {
    const known = [...atVertices.keys(), ...elementVariables.keys()];
    const remedy =
      known.length > 0
        ? suggest(name, known, "stored quantities")
        : "It stores none: give another kind of field";
    throw context.source.error([...path, "stored"], `${file} stores no "${name}"`, remedy);
  }
  const scaled = found.map((value) => value * scale + offset);
  return (atVertices.has(name) ? vertexField : elementField)(domain.mesh, scaled);
}

/** Where regions overlap the smaller counts. NaN outside those that are listed. */
export function regionsLayer(context: Context, domain: Domain, path: KeyPath, spec: RegionsSpec): MeshField {
  const { file, regions } = storedOf(context, domain, [...path, "regions"]);
  const listed = Object.entries(spec.regions).map(([key, value]) => {
    const region =
      regions.find(({ name }) => name === key) ?? regions.find(({ number }) => String(number) === key);
    if (region) return { elements: region.elements, value };
    const known = regions.slice(0, 40).map(({ name }) => name);
    const remedy =
      known.length > 0 ? suggest(key, known, "regions") : "It has none: use { inside: SHAPES, value: V }";
    throw context.source.error(
      [...path, "regions", key],
      `${file} has no region or material "${key}"`,
      remedy,
    );
  });
  const values = new Float64Array(domain.mesh.elementCount).fill(NaN);
  for (const { elements, value } of listed.sort((a, b) => b.elements.length - a.elements.length)) {
    for (const element of elements) values[element] = value;
  }
  return elementField(domain.mesh, values);
}

/** The flow that the mesh file stores. A depth is preferred, since a level at the vertices can wet a dry bank. */
export function storedState(context: Context, domain: Domain, path: KeyPath): Record<string, MeshField> {
  const { file, values } = storedOf(context, domain, path);
  const water = (["depth", "level"] as const).find((key) => values[key]);
  if (!water) {
    const remedy = "Give initial.level, or a variable by its name: level: { stored: NAME }";
    throw context.source.error(path, `${file} stores no depth or level`, remedy);
  }
  const fields = ([water, "u", "v"] as const).flatMap((key) =>
    values[key] ? [[key, vertexField(domain.mesh, values[key])]] : [],
  );
  return Object.fromEntries(fields);
}
