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
import type { Context } from "./context.js";
import { buildInterval } from "./interval-mesh.js";
import { requireMemory } from "./memory.js";
import { assignBoundaries, type Side } from "./physics/boundaries.js";
import { coriolisField } from "./physics/coriolis.js";
import { readFriction } from "./physics/friction.js";
import { readInfiltration } from "./physics/infiltration.js";
import { initialFields, planeInitial } from "./physics/initial.js";
import { planeRain } from "./physics/rain.js";
import { windStress } from "./physics/wind.js";
import type { CaseSpec, PlanarSpec, SpecOf } from "./schema/case.js";
import { sideInflowSchema } from "./schema/forcing.js";
import { LINE_FIELD_FORMS } from "./schema/values.js";
import { type Partition, shareOut } from "./sharing.js";
import { buildDomain } from "./site/plane-mesh.js";
import { namedEntries } from "./text/validate.js";
import { lineFields, planeFields } from "./values/fields.js";
import { rainRate, seriesAt } from "./values/series.js";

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

async function setUpPlanar(context: Context, spec: PlanarSpec): Promise<Setup<PlanarProblem>> {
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
    friction: await readFriction(fieldAt, spec.friction),
    infiltration: await readInfiltration(context, fieldAt, spec.infiltration),
    rain: spec.rain ? await planeRain(context, domain, fieldAt, spec.rain) : undefined,
    inflows: spec.inflows && (await (await import("./site/inflows.js")).inflowsOf(context, domain)),
    windStress: spec.wind && (await windStress(context, fieldAt, spec.wind)),
    coriolis: coriolisField(context, spec.coriolis),
    initial: await readInitial(),
  };
  return { physics, extent: domain.extent, sides, memoryBytes, sharing };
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
    friction: await readFriction(fieldAt, spec.friction),
    infiltration: await readInfiltration(context, fieldAt, spec.infiltration),
    rain: spec.rain ? await seriesAt(context, ["rain"], spec.rain, rainRate(context, ["rain"])) : undefined,
    sideInflows: await sideInflows(context),
    initial: await initialFields(context, spec.initial, fieldAt),
  };
  return { physics, extent: extentOf(interval), sides, memoryBytes };
}

async function setUpNozzle(context: Context, spec: SpecOf<"nozzle">): Promise<Setup<NozzleProblem>> {
  for (const key of spec.initial.from === undefined ? (["density", "pressure"] as const) : []) {
    if (spec.initial[key] !== undefined) continue;
    throw context.source.error(["initial", key], "this key is missing", LINE_FIELD_FORMS);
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
