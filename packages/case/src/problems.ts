import type {
  BoundaryCondition,
  ChannelProblem,
  NozzleEnd,
  NozzleProblem,
  PlanarProblem,
  Sharing,
  SideInflow,
} from "@shoal/dg";
import { channel, nozzle, shallowWater } from "@shoal/fluxes";
import { type Extent, type IntervalMesh, joinEnds, joinPeriodic, type TriangleMesh } from "@shoal/mesh";
import { assignBoundaries, type Side } from "./boundaries.js";
import { buildInterval } from "./case-mesh.js";
import type { Context } from "./context.js";
import { coriolisField } from "./coriolis.js";
import { initialFields, lineFields, type PlaneFields, planeFields } from "./fields.js";
import { frictionAndSoil } from "./ground.js";
import { requireMemory } from "./memory.js";
import { planeRain } from "./rain.js";
import { type CaseSpec, type SpecOf, sideInflowSchema } from "./schema.js";
import { rainRate, seriesAt } from "./series.js";
import { type Partition, shareOut } from "./sharing.js";
import type { Domain } from "./site/domain.js";
import { buildDomain } from "./site/plane-mesh.js";
import { namedEntries } from "./validate.js";
import { windStress } from "./wind.js";

/** The parts of a problem that depend on its equations. */
interface Setup<Problem> {
  readonly physics: Omit<Problem, "time">;
  readonly extent: Extent;
  readonly sides: readonly Side[];
  readonly memoryBytes: number;
  readonly sharing?: Sharing & { readonly partition: Partition };
}

export function setUp(
  context: Context,
  spec: CaseSpec,
): Promise<Setup<PlanarProblem> | Setup<ChannelProblem> | Setup<NozzleProblem>> {
  if (spec.equations === "shallow-water") return setUpPlanar(context, spec);
  return spec.equations === "channel" ? setUpChannel(context, spec) : setUpNozzle(context, spec);
}

async function setUpPlanar(context: Context, spec: SpecOf<"shallow-water">): Promise<Setup<PlanarProblem>> {
  const domain = await buildDomain(context, spec);
  const fieldAt = planeFields(context, domain);
  const readBed = async (): Promise<PlanarProblem["bed"]> => {
    const stored = domain.stored?.values.bed && (await fieldAt(["bed"], { stored: "bed" }));
    return (await fieldAt(["bed"], spec.bed, stored ?? 0)) ?? stored;
  };
  const readInitial = () => planeInitial(context, domain, fieldAt, spec.initial);
  const { team } = context.machine;
  const sharing =
    team &&
    (await shareOut(context, team, spec, domain, async () => ({
      bed: await readBed(),
      initial: await readInitial(),
    })));
  const memoryBytes = requireMemory(context, spec, domain.mesh, sharing?.partition.elements.max);
  const { sides, ...bounded } = await assignBoundaries<TriangleMesh, BoundaryCondition>(
    context,
    domain.mesh,
    joinPeriodic,
    { domain, fieldAt },
  );
  const physics = {
    ...bounded,
    equations: shallowWater({ gravity: spec.gravity }),
    bed: await readBed(),
    ...(await frictionAndSoil(context, spec, fieldAt)),
    rain: spec.rain ? await planeRain(context, domain, fieldAt, spec.rain) : undefined,
    inflows: spec.inflows && (await (await import("./site/inflows.js")).inflowsOf(context, domain)),
    windStress: spec.wind && (await windStress(context, fieldAt, spec.wind)),
    coriolis: coriolisField(context, spec.coriolis),
    initial: await readInitial(),
  };
  return { physics, extent: domain.extent, sides, memoryBytes, sharing };
}

/** Keys beside `stored` replace those parts of the mesh file's flow. */
async function planeInitial(
  context: Context,
  domain: Domain,
  fieldAt: PlaneFields,
  { stored, ...spec }: SpecOf<"shallow-water">["initial"] = {},
): Promise<PlanarProblem["initial"]> {
  const given = await initialFields(context, spec, fieldAt);
  if (!given) return undefined;
  const hasWater = given.level !== undefined || given.depth !== undefined;
  if (!stored) {
    if (stored === undefined && !hasWater && (domain.stored?.values.depth || domain.stored?.values.level)) {
      const text = `${domain.stored.file} stores water, but the run starts dry. Give initial: { stored: true }, or false.`;
      context.warnings.push(context.source.remark(["mesh", "file"], text));
    }
    return given;
  }
  const { level, depth, ...flow } = (await import("./site/stored-layers.js")).storedState(context, domain, [
    "initial",
    "stored",
  ]);
  return { ...(hasWater ? {} : { level, depth }), ...flow, ...given };
}

async function setUpChannel(context: Context, spec: SpecOf<"channel">): Promise<Setup<ChannelProblem>> {
  const memoryBytes = requireMemory(context, spec);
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
    bed: await fieldAt(["bed"], spec.bed),
    ...(await frictionAndSoil(context, spec, fieldAt)),
    frictionOn: spec.friction?.on,
    rain: spec.rain ? await seriesAt(context, ["rain"], spec.rain, rainRate(context, ["rain"])) : undefined,
    sideInflows: await sideInflows(context),
    initial: await initialFields(context, spec.initial, fieldAt),
  };
  return { physics, extent: extentOf(interval), sides, memoryBytes };
}

async function setUpNozzle(context: Context, spec: SpecOf<"nozzle">): Promise<Setup<NozzleProblem>> {
  for (const key of spec.initial.from === undefined ? (["density", "pressure"] as const) : []) {
    if (spec.initial[key] !== undefined) continue;
    const remedy = "Give a finite number, a formula in x, or { file: NAME }";
    throw context.source.error(["initial", key], "this key is missing", remedy);
  }
  const memoryBytes = requireMemory(context, spec);
  const interval = buildInterval(context, spec.mesh);
  const { sides, ...domain } = await assignBoundaries<IntervalMesh, NozzleEnd>(context, interval, joinEnds);
  const fieldAt = lineFields(context, interval);
  const physics = {
    ...domain,
    equations: nozzle({ gamma: spec.gamma }),
    area: await fieldAt(["area"], spec.area),
    initial: (await initialFields(context, spec.initial, fieldAt)) as NozzleProblem["initial"],
  };
  return { physics, extent: extentOf(interval), sides, memoryBytes };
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
