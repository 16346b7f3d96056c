import { type Crs, parseCrs } from "@shoal/io";
import { decodeText, statesNoSystem } from "@shoal/io/internal";
import { type AdcircSettings, type MeshFile, readAdcircSettings, readMesh } from "@shoal/io/meshes";
import { type Context, unmoved } from "../context.js";
import { blaming, companionOf, readCompanion } from "../files.js";
import type { PlanarSpec } from "../schema/case.js";
import {
  crsAt,
  givingPoints,
  LOCAL,
  LONGITUDE_LATITUDE,
  mapToMesh,
  settleCoordinates,
} from "./coordinates.js";
import type { Draft } from "./plane-mesh.js";
import { bedRasters, unshifted } from "./raster-files.js";

const FILE = ["mesh", "file"];

export async function fileMesh(
  context: Context,
  spec: PlanarSpec,
  name: string,
  degree: number,
): Promise<Draft> {
  const { notes } = context;
  const file = await readWithBoundaries(context, spec.mesh, name);
  const settings = await readSettings(context, spec, file);
  const ground = { name, extent: file.extent, crs: await statedCrs(context, spec, name, settings) };
  await settleCoordinates(
    context,
    spec,
    ground,
    ground.crs ? [ground] : unshifted(await bedRasters(context, spec.bed)),
  );
  const { mesh, ...built } = await blaming(context, FILE, () => {
    const map = mapToMesh(context, ground);
    return file.build({
      transform: map === unmoved ? undefined : givingPoints(map),
      maxDegree: degree,
      cut: spec.mesh.cut,
    });
  });
  notes.push(...built.notes.map((note) => `${name}: ${note}`));
  if (built.values.friction && !spec.friction) {
    const text = `${name} stores friction, but not its law, so the case has none. Give, for example, friction: { manning: { stored: friction } }.`;
    context.warnings.push(context.source.remark(FILE, text));
  }
  return { mesh, stored: { ...built, file: name, lines: file.lines, settings } };
}

/** A Selafin file's boundary file is the .cli beside it, unless the case names another. */
async function readWithBoundaries(
  context: Context,
  { boundaryFile, frame }: PlanarSpec["mesh"],
  name: string,
): Promise<MeshFile> {
  const { files } = context;
  const bytes = await blaming(context, FILE, () => files.readFile(name));
  const read = (boundaries?: { bytes: Uint8Array; name: string }): Promise<MeshFile> =>
    blaming(context, FILE, () => readMesh(bytes, name, { frame, boundaryFile: boundaries }));
  const cli = boundaryFile ?? (await companionOf(context, name, "cli"));
  if (cli === undefined) return read();
  if (boundaryFile === undefined) {
    const alone = await read();
    if (alone.format !== "selafin") return alone;
    context.notes.push(`The boundaries of ${name} are from ${cli}.`);
  }
  return read({
    bytes: await blaming(context, ["mesh", "boundaryFile"], () => files.readFile(cli)),
    name: cli,
  });
}

async function readSettings(
  context: Context,
  spec: PlanarSpec,
  mesh: MeshFile,
): Promise<AdcircSettings | undefined> {
  const { source, files, notes, warnings } = context;
  const [path, name] = [["mesh", "settings"], spec.mesh.settings];
  if (name === undefined) return undefined;
  if (mesh.format !== "adcirc")
    throw source.error(
      path,
      "only ADCIRC's fort.14 has settings, and the mesh is not one",
      "Leave this key out",
    );
  const settings = await blaming(context, path, async () =>
    readAdcircSettings(await files.readFile(name), name, mesh),
  );
  notes.push(...settings.notes.map((note) => `${name}: ${note}`));
  const { friction, coriolis } = settings;
  const unused = (what: string, remedy: string): number =>
    warnings.push(source.remark(path, `${name} has ${what}, and the case has none. ${remedy}.`));
  if (friction.coefficient > 0 && !spec.friction) {
    const like =
      friction.law === "linear" ? "Give friction" : `Give friction: { drag: ${friction.coefficient} }`;
    unused(`${friction.law} friction`, like);
  }
  if (coriolis !== 0 && spec.coriolis === undefined) {
    unused("the Coriolis force", `Give coriolis: ${coriolis === "latitude" || coriolis}, or false`);
  }
  return settings;
}

async function statedCrs(
  context: Context,
  spec: PlanarSpec,
  name: string,
  settings?: AdcircSettings,
): Promise<Crs | undefined> {
  if (spec.mesh.crs !== undefined) return crsAt(context, ["mesh", "crs"], spec.mesh.crs);
  const prj = await blaming(context, FILE, () => readCompanion(context, name, "prj"));
  const text = prj ? decodeText(prj) : "";
  if (!statesNoSystem(text)) return blaming(context, FILE, () => parseCrs(text, `the .prj of ${name}`));
  if (settings?.coordinates !== "geographic") return undefined;
  // fort.15 names no datum, so the case's counts.
  const own = spec.crs === LOCAL ? undefined : await crsAt(context, ["crs"], spec.crs);
  return own?.isGeographic ? own : crsAt(context, ["mesh", "settings"], LONGITUDE_LATITUDE);
}
