import { quoted } from "../../format-error.js";
import { Draft } from "../draft.js";
import { indexNodes, type NodeIndex } from "../node-index.js";
import { Cursor } from "./cursor.js";
import { Model } from "./model.js";
import { readNodeData } from "./node-data.js";
import { readElements2, readNodes2 } from "./version2.js";
import { type Entities, readElements4, readEntities, readNodes4 } from "./version4.js";

const WITHOUT_DATA = [
  "$Comments",
  "$Parametrizations",
  "$GhostElements",
  "$InterpolationScheme",
  "$MeshFormat",
];
const ONCE = ["$Nodes", "$ParametricNodes", "$Elements"];
const MOST_NOTES = 20;

export function looksLikeGmsh(bytes: Uint8Array): boolean {
  return /^\s*\$(MeshFormat|Comments|NOD)\s/.test(String.fromCharCode(...bytes.subarray(0, 256)));
}

export function readGmsh(bytes: Uint8Array, file: string): Draft {
  const cursor = new Cursor(bytes, file);
  const version = readFormat(cursor);
  const model = new Model(cursor, new Draft(cursor.source));
  const notes = new Set<string>();
  const note = (text?: string): unknown => text && notes.size < MOST_NOTES && notes.add(text);
  const entities: Entities = new Map();
  let nodeIndex: NodeIndex | undefined;
  const readers: Record<string, () => unknown> = {
    $PhysicalNames: () => readNames(model),
    $NodeData: () => {
      nodeIndex ??= indexNodes(model.draft);
      note(readNodeData(model, nodeIndex));
    },
    ...(version === 2
      ? {
          $Nodes: () => readNodes2(model, false),
          $ParametricNodes: () => readNodes2(model, true),
          $Elements: () => readElements2(model),
        }
      : {
          $Entities: () => readEntities(cursor, entities, false),
          $PartitionedEntities: () => readEntities(cursor, entities, true),
          $Nodes: () => readNodes4(model),
          $Elements: () => readElements4(model, entities),
        }),
  };
  const seen = new Set<string>();
  for (let section = cursor.word(); section !== undefined; section = cursor.word()) {
    // Decoding leaves nothing of the mark with which DOS ends a file.
    if (section === "") continue;
    if (!section.startsWith("$"))
      throw cursor.error(
        `${quoted(section)} stands outside any section`,
        "Remove it, or export the file again.",
      );
    if (seen.has(section))
      throw cursor.error(`the file has a second ${section}`, "Save it from Gmsh as one mesh.");
    if (ONCE.includes(section)) seen.add(section);
    cursor.section = section;
    if (Object.hasOwn(readers, section)) {
      readers[section]();
      cursor.endSection();
    } else {
      cursor.skipSection();
      if (!WITHOUT_DATA.includes(section)) note(`The section ${quoted(section)} is ignored.`);
    }
  }
  if (!seen.has("$Elements")) throw cursor.error("the file ends without $Elements");
  model.draft.notes.push(...notes);
  return model.finish();
}

function readFormat(cursor: Cursor): 2 | 4 {
  let first = cursor.word();
  for (; first === "$Comments"; first = cursor.word()) {
    cursor.section = first;
    cursor.skipSection();
  }
  cursor.section = "$MeshFormat";
  const version = first === cursor.section ? cursor.text(Number.isFinite) : 1;
  if (![2, 2.1, 2.2, 4.1].includes(version)) {
    throw cursor.error(
      `the file has version ${version} of Gmsh's format`,
      "Convert it: gmsh FILE -save -format msh41 -o NEW.msh",
    );
  }
  const [binary, size] = [cursor.text(), cursor.text()];
  if (binary > 1 || (binary && size !== 8 && !(size === 4 && version === 4.1))) {
    throw cursor.error(`the file type ${binary} with numbers of ${size} bytes is unknown`);
  }
  if (binary) cursor.becomeBinary(size);
  cursor.endSection();
  return version === 4.1 ? 4 : 2;
}

function readNames({ cursor, names }: Model): void {
  const count = cursor.fitting(cursor.text(), "names", 3);
  cursor.source.checkLimit(cursor.place, count, "groups");
  for (let k = 0; k < count; k++) {
    const [dimension, number] = [cursor.text(), Math.abs(cursor.text(Number.isSafeInteger))];
    if (dimension >= names.length) throw cursor.error(`physical group ${number} has ${dimension} dimensions`);
    names[dimension].set(number, cursor.name());
  }
}
