import { FormatError } from "../format-error.js";
import { refuseForeignFormat } from "../text/foreign-format.js";
import { looksLikeAdcirc, readAdcirc } from "./adcirc.js";
import { buildMesh } from "./build.js";
import { extentOf, resolveCells } from "./cells.js";
import type { Draft } from "./draft.js";
import { looksLikeGmsh, readGmsh } from "./gmsh/sections.js";
import { checkFileSize } from "./limits.js";
import { textBytes } from "./line-reader.js";
import type { MeshFile, MeshFormat, MeshOptions } from "./mesh-file.js";
import { looksLikeSelafin, readSelafin } from "./selafin.js";
import { looksLikeSms, readSms } from "./sms.js";

const FORMATS = "Give a Gmsh 2.2 or 4.1, ADCIRC fort.14, SMS 2dm or Selafin file.";

/** Reads a mesh file of any known format, which it tells by content. `name` is for messages. */
export function readMesh(bytes: Uint8Array, name: string, options: MeshOptions = {}): MeshFile {
  checkFileSize(bytes, name);
  const [format, draft] = readDraft(bytes, name, options);
  if (format !== "selafin" && (options.frame !== undefined || options.boundaryFile)) {
    const problem = "only a Selafin file has frames and a boundary file, and this is not one";
    throw new FormatError(name, undefined, problem, "Leave them out.");
  }
  const cells = resolveCells(draft);
  return {
    format,
    extent: extentOf(cells),
    lines: draft.lines.map(({ name, kind, code, chains }) => ({ name, kind, code, nodes: chains.flat() })),
    times: draft.times,
    date: draft.date,
    build: (buildOptions = {}) => buildMesh(cells, buildOptions),
  };
}

/** Whether a file that starts with these bytes, 8 kB if it has them, is one for `readMesh`. */
export function isMeshFile(head: Uint8Array): boolean {
  if (looksLikeSelafin(head) || looksLikeGmsh(head)) return true;
  const text = textBytes(head);
  return looksLikeGmsh(text) || looksLikeSms(text) || looksLikeAdcirc(text);
}

function readDraft(bytes: Uint8Array, name: string, options: MeshOptions): [MeshFormat, Draft] {
  if (looksLikeSelafin(bytes)) return ["selafin", readSelafin(bytes, name, options)];
  // Binary data can pass for UTF-16, so Gmsh is tried before decoding too.
  const text = looksLikeGmsh(bytes) ? bytes : textBytes(bytes);
  if (looksLikeGmsh(text)) return ["gmsh", readGmsh(text, name)];
  if (looksLikeSms(text)) return ["2dm", readSms(text, name)];
  if (looksLikeAdcirc(text)) return ["adcirc", readAdcirc(text, name)];
  refuseForeignFormat(bytes, name, "a mesh", FORMATS);
  const problem =
    "this is not a known kind of mesh: it starts with neither $MeshFormat, nor MESH2D, nor a title and then the counts of elements and nodes";
  throw new FormatError(name, 1, problem, FORMATS);
}
