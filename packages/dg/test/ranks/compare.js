// Runs the named problems on all ranks and on rank 0 alone, and prints what differs. Run it under mpirun, after a build.
import { isDeepStrictEqual } from "node:util";
import { cpuRuntime } from "@shoal/cpu/node";
import { partitionMesh } from "@shoal/mesh";
import { joinTeam, launchOf } from "../../../mpi/dist/index.js";
import { assistSimulation, createSimulation } from "../../dist/index.js";
import { problems } from "./problems.js";

const team = await joinTeam(launchOf(process.env));
const [precision, ...names] = process.argv.slice(2);
const runtime = cpuRuntime({ precision, threads: 1 });

async function using(problem, sharing, use) {
  if (team.rank > 0) return sharing && assistSimulation(problem, runtime, sharing);
  const simulation = await createSimulation(problem, runtime, sharing);
  return use(simulation).finally(() => simulation.dispose());
}

async function results(simulation, saves = []) {
  const seen = { gauges: [], diagnostics: [], frames: [] };
  const sites = simulation.sitesAt([-5, 3, 50, 30, 97], [50, 50, 50, 80, 4]);
  await simulation.run({
    onGauges: (row) => seen.gauges.push(row),
    onDiagnostics: (row) => seen.diagnostics.push(row),
    onProgress: async () => saves.push(await simulation.save()),
    observers: [
      {
        every: 0.7,
        observe: async (frame) =>
          seen.frames.push([
            await frame.read(sites),
            await frame.budget(),
            await frame.discharges(),
            await frame.step(),
          ]),
      },
    ],
  });
  const { loopSeconds, nsPerNodeStage, ranks, ...summary } = await simulation.summary();
  const { header, arrays } = await simulation.save();
  return {
    ...seen,
    summary,
    arrays,
    setUp: header.setUp,
    description: simulation.describe(),
    maps: (await simulation.maps())(simulation.sitesInElements([-0.5, 0], [0, -0.5])),
    state: await simulation.state({ first: 7, count: 30 }),
    blending: await simulation.blending(),
    rates: await simulation.rates(),
    point: [(await simulation.snapshot())(25, 60), (await simulation.floodMap())(25, 60)],
    error: await simulation.errorNorms({ depth: () => 1 }),
  };
}

const resumed = (saves) => async (simulation) => {
  await simulation.restore(saves[saves.length >> 1]);
  return (await results(simulation)).arrays;
};

const report = {};
for (const name of names) {
  const problem = problems[name];
  const owners = partitionMesh(problem.mesh, team.size);
  const { bed } = problem;
  const ownBed = (x, y, element) => (owners[element] === team.rank ? bed(x, y, element) : Number.NaN);
  const [own, sharing, savedAlone, savedShared] = [{ ...problem, bed: ownBed }, { team, owners }, [], []];
  const alone = await using(problem, undefined, (simulation) => results(simulation, savedAlone));
  const shared = await using(own, sharing, (simulation) => results(simulation, savedShared));
  const crossed = [
    await using(own, sharing, resumed(savedAlone)),
    await using(problem, undefined, resumed(savedShared)),
  ];
  if (team.rank > 0) continue;
  report[name] = {
    steps: shared.summary.steps,
    differs: Object.keys(alone).filter((key) => !isDeepStrictEqual(alone[key], shared[key])),
    resumes: crossed.map((arrays) => isDeepStrictEqual(arrays, alone.arrays)),
  };
}

const { flood } = problems;
const owners = partitionMesh(flood.mesh, team.size);
const holed = { ...flood, bed: (_x, _y, element) => (owners[element] === team.size - 1 ? Number.NaN : 0) };
const refusals = team.gather(await using(holed, { team, owners }, results).catch(({ path }) => path));
if (team.rank === 0) console.log(JSON.stringify({ report, refusals }));
team.leave();
