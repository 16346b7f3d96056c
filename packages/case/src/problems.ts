import type {
  BoundaryCondition,
  ChannelProblem,
  NozzleEnd,
  NozzleProblem,
  PlanarProblem,
  SideInflow,
  WaterProblem,
} from "@shoal/dg";
import { channel, nozzle, shallowWater } from "@shoal/fluxes";
import {
  type Extent,
  type IntervalMesh,
  joinEnds,
  joinPeriodic,
  meshExtent,
  type TriangleMesh,
} from "@shoal/mesh";
import { assignBoundaries, type Side } from "./boundaries.js";
import { buildInterval, buildTriangles } from "./case-mesh.js";
import type { Context } from "./context.js";
import { type FieldReader, initialFields, lineFields, planeFields } from "./fields.js";
import { type CaseSpec, type SpecOf, sideInflowSchema } from "./schema.js";
import type { FormulaSpec, SeriesSpec } from "./schema-values.js";
import { rainSeries, seriesAt } from "./series.js";
import { namedEntries } from "./validate.js";

const DEFAULT_DEGREE = 2;

/** The parts of a problem that depend on its equations. */
interface Setup<Problem> {
  readonly physics: Omit<Problem, "time">;
  readonly extent: Extent;
  readonly sides: readonly Side[];
}

export function setUp(
  context: Context,
  spec: CaseSpec,
): Promise<Setup<PlanarProblem> | Setup<ChannelProblem> | Setup<NozzleProblem>> {
  if (spec.equations === "shallow-water") return setUpPlanar(context, spec);
  return spec.equations === "channel" ? setUpChannel(context, spec) : setUpNozzle(context, spec);
}

async function setUpPlanar(context: Context, spec: SpecOf<"shallow-water">): Promise<Setup<PlanarProblem>> {
  const triangles = buildTriangles(context, spec.mesh, spec.scheme?.degree ?? DEFAULT_DEGREE);
  const { sides, ...domain } = await assignBoundaries<TriangleMesh, BoundaryCondition>(
    context,
    triangles,
    joinPeriodic,
  );
  const extent = meshExtent(domain.mesh);
  const fieldAt = planeFields(context, extent);
  const physics = {
    ...domain,
    equations: shallowWater({ gravity: spec.gravity }),
    ...(await groundAndRain(context, spec, fieldAt)),
    initial: await initialFields(context, spec.initial, fieldAt),
  };
  return { physics, extent, sides };
}

async function setUpChannel(context: Context, spec: SpecOf<"channel">): Promise<Setup<ChannelProblem>> {
  const interval = buildInterval(context, spec.mesh);
  const { sides, ...domain } = await assignBoundaries<IntervalMesh, BoundaryCondition>(
    context,
    interval,
    joinEnds,
  );
  const fieldAt = lineFields(context, interval);
  const physics = {
    ...domain,
    equations: channel({ gravity: spec.gravity }),
    width: await fieldAt(["width"], spec.width),
    ...(await groundAndRain(context, spec, fieldAt)),
    frictionOn: spec.friction?.on,
    sideInflows: await sideInflows(context),
    initial: await initialFields(context, spec.initial, fieldAt),
  };
  return { physics, extent: extentOf(interval), sides };
}

async function setUpNozzle(context: Context, spec: SpecOf<"nozzle">): Promise<Setup<NozzleProblem>> {
  for (const key of spec.initial.from === undefined ? (["density", "pressure"] as const) : []) {
    if (spec.initial[key] !== undefined) continue;
    const remedy = "Give a finite number, a formula in x, or { file: NAME }";
    throw context.source.error(["initial", key], "this key is missing", remedy);
  }
  const interval = buildInterval(context, spec.mesh);
  const { sides, ...domain } = await assignBoundaries<IntervalMesh, NozzleEnd>(context, interval, joinEnds);
  const fieldAt = lineFields(context, interval);
  const physics = {
    ...domain,
    equations: nozzle({ gamma: spec.gamma }),
    area: await fieldAt(["area"], spec.area),
    initial: (await initialFields(context, spec.initial, fieldAt)) as NozzleProblem["initial"],
  };
  return { physics, extent: extentOf(interval), sides };
}

async function groundAndRain<File>(
  context: Context,
  {
    bed,
    friction,
    rain,
  }: { bed?: FormulaSpec | File; friction?: { manning: FormulaSpec | File }; rain?: SeriesSpec },
  fieldAt: FieldReader<File>,
): Promise<Pick<WaterProblem, "bed" | "manning" | "rain">> {
  return {
    bed: await fieldAt(["bed"], bed),
    manning: await fieldAt(["friction", "manning"], friction?.manning),
    rain: rain ? await rainSeries(context, rain) : undefined,
  };
}

async function sideInflows(context: Context): Promise<SideInflow[]> {
  const inflows: SideInflow[] = [];
  for (const [name, { x, discharge }] of namedEntries(context.source, ["sideInflows"], sideInflowSchema)) {
    const [from, to = from] = [x].flat();
    inflows.push({
      x: [from, to],
      discharge: await seriesAt(context, ["sideInflows", name, "discharge"], discharge),
    });
  }
  return inflows;
}

function extentOf({ vertices, elementCount }: IntervalMesh): Extent {
  return { x: [vertices[0], vertices[elementCount]], y: [0, 0] };
}
