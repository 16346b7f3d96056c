import { quoted } from "../format-error.js";
import { Draft, SHAPES } from "./draft.js";
import { FortranRecords } from "./fortran-records.js";
import type { MeshOptions, Quantity } from "./mesh-file.js";
import { counted, Source } from "./source.js";
import { readTelemacBoundaries } from "./telemac-boundaries.js";

const TITLE_LENGTH = 80;
const NAME_LENGTH = 16;
const [LEAST_EPSG, MOST_EPSG] = [2000, 32766];

const NAMES: readonly (readonly [Quantity, ...string[]])[] = [
  ["bed", "FOND", "BOTTOM"],
  ["depth", "HAUTEUR D'EAU", "WATER DEPTH"],
  ["level", "SURFACE LIBRE", "FREE SURFACE"],
  ["u", "VITESSE U", "VELOCITY U"],
  ["v", "VITESSE V", "VELOCITY V"],
  ["friction", "FROTTEMENT", "BOTTOM FRICTION"],
];

export function looksLikeSelafin(bytes: Uint8Array): boolean {
  const marker = bytes.subarray(0, 4).join();
  return marker === `0,0,0,${TITLE_LENGTH}` || marker === `${TITLE_LENGTH},0,0,0`;
}

export function readSelafin(bytes: Uint8Array, file: string, { frame, boundaryFile }: MeshOptions): Draft {
  const draft = new Draft(new Source(file, true));
  const records = new FortranRecords(bytes, draft.source, bytes[0] === TITLE_LENGTH);
  records.take("the title");
  const names = readNames(records, draft.source);
  const [, epsg, originX, originY, , , planes, boundaryPoints, interfacePoints, hasDate] = records.integers(
    "the parameters",
    10,
  );
  if (hasDate === 1) draft.date = isoDate(records.integers("the date", 6));
  const { corners, connections } = readGeometry(records, draft, planes, [originX, originY]);
  if (originX !== 0 || originY !== 0)
    draft.notes.push(`The file's origin, (${originX}, ${originY}), is added to its coordinates.`);
  // TELEMAC leaves this number unused, and GDAL keeps its system there.
  if (epsg >= LEAST_EPSG && epsg <= MOST_EPSG)
    draft.notes.push(
      `The file seems to name the system EPSG:${epsg}, which counts only if it is given as the crs.`,
    );
  if (boundaryPoints !== 0 || interfacePoints !== 0)
    draft.notes.push("The file is marked as one part of a mesh that was divided for a parallel run.");
  readFrame(records, draft, names, findFrames(records, draft, names, bytes.length), frame);
  nameQuantities(draft);
  if (boundaryFile) readTelemacBoundaries(boundaryFile.bytes, boundaryFile.name, draft, connections, corners);
  return draft;
}

function readNames(records: FortranRecords, source: Source): string[] {
  const place = records.at;
  const [linear, quadratic] = records.integers("the number of variables", 2);
  if (linear < 0 || quadratic < 0) throw source.error(place, "the number of variables is negative");
  source.checkLimit(place, linear + quadratic, "variables");
  return Array.from({ length: linear + quadratic }, () => records.text("a variable's name", NAME_LENGTH));
}

function isoDate(fields: Int32Array): string | undefined {
  const [year, month, day, ...time] = Array.from(fields, (field) => String(field).padStart(2, "0"));
  const date = `${year.padStart(4, "0")}-${month}-${day}T${time.join(":")}`;
  return Number.isNaN(Date.parse(date)) ? undefined : date;
}

function readGeometry(
  records: FortranRecords,
  draft: Draft,
  planes: number,
  origin: number[],
): { corners: number; connections: Int32Array } {
  const { source } = draft;
  const place = records.at;
  const [elements, nodes, corners] = records.integers("the size of the mesh", 4);
  if (planes > 1 || corners === 6) {
    throw source.error(
      place,
      "the mesh is three-dimensional, with prisms in layers",
      "Give the geometry file, or the 2D result file, of the same run.",
    );
  }
  if (elements < 1 || nodes < 1 || (corners !== 3 && corners !== 4)) {
    throw source.error(
      place,
      `the mesh has ${nodes} nodes and ${elements} elements of ${corners} nodes each`,
      "Give a mesh of triangles or quadrilaterals.",
    );
  }
  source.checkLimit(place, elements, "elements");
  source.checkLimit(place, nodes, "nodes");
  const elementsAt = records.at + 4;
  const connections = records.integers("the elements", elements * corners);
  const shape = corners === 3 ? SHAPES.triangle3 : SHAPES.quad4;
  for (let k = 0; k < elements; k++) {
    draft.addElement(
      elementsAt + 4 * corners * k,
      k + 1,
      shape,
      connections.subarray(corners * k, corners * (k + 1)),
    );
  }
  records.take("the boundary numbers", 4 * nodes);
  const nodesAt = records.at + 4;
  const x = records.reals("the x coordinates", nodes);
  const width = (records.at - 4 - nodesAt) / nodes;
  const y = records.reals("the y coordinates", nodes);
  for (let k = 0; k < nodes; k++)
    draft.addNode(nodesAt + width * k, k + 1, x[k] + origin[0], y[k] + origin[1]);
  return { corners, connections };
}

/** Where each whole frame begins. All are as long as the first. */
function findFrames(records: FortranRecords, draft: Draft, names: string[], end: number): number[] {
  const first = records.at;
  draft.times = [];
  if (first === end) return [];
  const nodes = draft.nodes.number.length;
  records.take("the time", 4, 8);
  for (const name of names) records.take(`the values of ${quoted(name)}`, 4 * nodes, 8 * nodes);
  const size = records.at - first;
  const starts = Array.from({ length: Math.floor((end - first) / size) }, (_, frame) => first + frame * size);
  for (const start of starts) {
    records.at = start;
    draft.times.push(records.reals("the time", 1)[0]);
  }
  if ((end - first) % size !== 0)
    draft.notes.push(`The file ends in an incomplete frame, after ${counted(starts.length, "whole one")}.`);
  return starts;
}

function readFrame(
  records: FortranRecords,
  draft: Draft,
  names: string[],
  starts: number[],
  frame?: number,
): void {
  if (starts.length === 0 && frame === undefined) {
    if (names.length > 0) draft.notes.push("The file names variables, but has no frame with their values.");
    return;
  }
  const start = Number.isInteger(frame ?? 0) ? starts.at(frame ?? 0) : undefined;
  if (start === undefined) {
    const problem = `there is no frame ${frame}: the file has ${counted(starts.length, "frame")}`;
    throw draft.source.error(undefined, problem, "Count from 0, or give -1 for the last.");
  }
  records.at = start;
  const [time] = records.reals("the time", 1);
  if (starts.length > 1)
    draft.notes.push(
      `Of ${starts.length} frames, the values are those of frame ${starts.indexOf(start)}, at ${time} s.`,
    );
  for (const name of names) {
    const values = records.reals(`the values of ${quoted(name)}`, draft.nodes.number.length);
    if (draft.variables.has(name)) draft.notes.push(`A second variable called ${quoted(name)} is ignored.`);
    else draft.variables.set(name, values);
  }
}

function nameQuantities({ variables, values, notes }: Draft): void {
  for (const [name, variable] of variables) {
    const known = NAMES.find(([, ...spellings]) => spellings.includes(name.toUpperCase()));
    if (known) values[known[0]] ??= variable;
  }
  const { bed, level, depth } = values;
  if (bed || !level || !depth) return;
  values.bed = level.map((value, node) => value - depth[node]);
  notes.push("The file has no bed, so it is taken as the free surface less the depth.");
}
