import { readSurvey, type Survey, sampleSurvey } from "@shoal/io";
import { type IntervalMesh, locateInInterval } from "@shoal/mesh";
import type { KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import { dataAt, inFile } from "../files.js";
import type { SurveySpec } from "../schema/values.js";
import { count, figure } from "../wording.js";

/** As a share of an element: forgives the rounding of a station that is meant to be on a face. */
const FACE_TOLERANCE = 1e-7;

const POSITIVE = ["width", "area", "density", "pressure", "chezy"];
const NOT_NEGATIVE = ["depth", "manning", "drag", "infiltration"];

export async function surveyField(
  context: Context,
  path: KeyPath,
  { file, column, scale = 1, offset = 0, shift = 0 }: SurveySpec,
  mesh: IntervalMesh,
): Promise<(x: number) => number> {
  const stored = await dataAt(context, path, file, (bytes) => readSurvey(bytes, file, { column }));
  const [distance] = [shift].flat();
  const survey: Survey = {
    lines: stored.lines,
    stations: stored.stations.map((station) => station + distance),
    values: stored.values.map((value) => value * scale + offset),
  };
  const atRow = (row: number, problem: (station: string) => string): string => {
    const moved = distance === 0 ? "" : ` (x = ${figure(survey.stations[row])} after the shift)`;
    return inFile(file, survey.lines[row], problem(`station ${figure(stored.stations[row])} m${moved}`));
  };

  const name = String(path.at(-1));
  const isPositive = POSITIVE.includes(name);
  const badRow = survey.values.findIndex((value) =>
    isPositive ? value <= 0 : NOT_NEGATIVE.includes(name) && value < 0,
  );
  if (badRow >= 0) {
    const adjusted = scale === 1 && offset === 0 ? "" : ", after scale and offset";
    throw context.source.error(
      path,
      atRow(badRow, (station) => `the ${name} is ${figure(survey.values[badRow])} at ${station}${adjusted}`),
      `It must be ${isPositive ? "above 0" : "0 or more"} in every row. Correct the row, or check the column`,
    );
  }

  const shortRow = rowShortOfMesh(survey, mesh);
  if (shortRow !== undefined) {
    const [from, to] = [mesh.vertices[0], mesh.vertices[mesh.elementCount]].map(figure);
    const verb = survey.stations[shortRow] > mesh.vertices[0] && shortRow === 0 ? "starts" : "ends";
    throw context.source.error(
      path,
      atRow(
        shortRow,
        (station) => `the table ${verb} at ${station}, and does not cover the mesh, x ${from} to ${to}`,
      ),
      "Add rows, shorten the mesh, or move the table with shift",
    );
  }

  const [jump, ...others] = jumpsInsideElements(survey, mesh);
  if (jump !== undefined) {
    const more = others.length > 0 ? `, like ${count(others.length, "other")}` : "";
    const text = atRow(
      jump,
      (station) => `the jump at ${station} is inside an element${more}, which smears it`,
    );
    context.warnings.push(
      context.source.remark(path, `${text}; mesh.interval.vertices can put a face there.`),
    );
  }

  const [first, last] = [survey.stations[0], survey.stations[survey.stations.length - 1]];
  return (x) => sampleSurvey(survey, Math.min(Math.max(x, first), last));
}

function rowShortOfMesh(
  { stations }: Survey,
  { vertices, elementCount: end }: IntervalMesh,
): number | undefined {
  const last = stations.length - 1;
  if (stations[0] - vertices[0] > FACE_TOLERANCE * (vertices[1] - vertices[0])) return 0;
  return vertices[end] - stations[last] > FACE_TOLERANCE * (vertices[end] - vertices[end - 1])
    ? last
    : undefined;
}

function jumpsInsideElements({ stations, values }: Survey, mesh: IntervalMesh): number[] {
  return [...stations.keys()].filter((row) => {
    if (stations[row] !== stations[row - 1] || values[row] === values[row - 1]) return false;
    const { r = 1 } = locateInInterval(mesh, stations[row]) ?? {};
    return 1 - Math.abs(r) > 2 * FACE_TOLERANCE;
  });
}
