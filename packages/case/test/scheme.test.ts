import { describe, expect, test } from "@jest/globals";
import { BASE, load, refusal, refusedAfter, simulate } from "./load.js";

const refusalOf = async (...set) => (await refusal(BASE, { set })).message;

describe("a warp", () => {
  test("curves the mesh to the scheme's degree, and leaves out what is not given", async () => {
    const set = ["mesh.warp.y=y * (1 + x^2 / 16)", "scheme.degree=3", "initial.depth=1"];
    const { problem, extent, summary } = await simulate(BASE, { set });
    expect([problem.mesh.curvature.degree, extent.x]).toEqual([3, [0, 4]]);
    expect(summary.volume.initial).toBeCloseTo(32 / 3, 11);
  });

  test.each([
    [["mesh.warp.x=(x - 2)^2"], /mesh.warp: .*element \d+.*Jacobian.*\nWeaken/],
    [["mesh.warp.x=x + t"], /mesh.warp.x: .*"t" is not known/],
    [["mesh.warp.degree=3"], /mesh.warp.degree: a scheme of degree 2/],
    [["mesh.warp.y=y * (1 + x)", "boundaries.default=periodic"], /boundaries.default: /],
  ])("%j is refused", async (set, message) => {
    expect(await refusalOf(...set)).toMatch(message);
  });
});

describe("a dam", () => {
  const dam = "mesh.dams.weir=[[[2, 0], [2, 2]]]";

  test("is cut before the warp, and holds water back whatever the default", async () => {
    const set = [dam, "mesh.warp.x=2 * x", "initial.depth=x < 4 ? 2 : 1", "boundaries.default=open"];
    const { sides, summary } = await simulate(BASE, { set, run: true });
    expect(sides.at(-1)).toEqual({ name: "weir", kind: "wall", named: false });
    expect(summary.maxSpeed).toBeLessThan(1e-12);
  });

  test.each([
    [["mesh.dams.weir=[[[2.2, 0], [2, 2]]]"], /mesh.dams.weir: .*nearest vertex is \(2, 0\)/],
    [["mesh.dams.weir=[[2, 0], [2, 2]]"], /list of polylines/],
    [["mesh.dams.left=[[[2, 0], [2, 2]]]"], /already has a boundary/],
    [["mesh.dams.default=[[[2, 0], [2, 2]]]"], /cannot be named/],
    [[dam, "boundaries.weir=periodic"], /boundaries.weir: a dam cannot be periodic/],
  ])("%j is refused", async (set, message) => {
    expect(await refusalOf(...set)).toMatch(message);
  });
});

test.each([
  [{ method: "modal", degree: 5, surfaceFlux: "entropy-conservative" }, "rk4"],
  [{ limiter: "node", nodes: "legendre", lowOrder: { operator: "graph-laplacian", radius: 2 } }, "ssp-rk3"],
])("the scheme %j reaches the solver", async (scheme, integrator) => {
  const text = `${BASE}initial: { depth: 1 }\nscheme: ${JSON.stringify(scheme)}`;
  const { problem } = await simulate(text, { set: [`time.integrator=${integrator}`] });
  expect(problem).toMatchObject({ scheme, time: { integrator } });
});

test.each([
  ["scheme: { volumeFlux: lax-fredrichs }", 3, "scheme.volumeFlux", /mean "lax-friedrichs"/],
  ["scheme:\n  lowOrder:\n    flux: rusanov", 5, "scheme.lowOrder.flux", /no flux/],
  ["scheme:\n  lowOrder:\n    radius: 2", 5, "scheme.lowOrder.radius", /no radius/],
  ["scheme: { degree: 6 }", 3, "scheme.degree", /1 to 4, or use method: modal/],
  ["scheme: { method: modal }", 3, "scheme.method", /starts dry/],
  ["scheme: { method: modal, limiter: node }", 3, "scheme.limiter", /no limiter/],
  ["scheme: { sampling: gauss }", 3, "scheme.sampling", /for intervals/],
])("%j is refused", refusedAfter(BASE));

test.each([
  ["true", 1e-6],
  ["false", undefined],
  ["1e-9", 1e-9],
])("time.steady: %s", async (value, steady) => {
  expect((await load(BASE, { set: [`time.steady=${value}`] })).problem.time.steady).toBe(steady);
});

test.each([
  ["time.steady=0", /time.steady: .*\n.*above 0/],
  ["time.steady=yes", /time.steady: .*\nGive true/],
  ["time.integrator=rk4", /time.integrator: .*bounds/],
])("%s is refused", async (assignment, message) => {
  expect(await refusalOf(assignment)).toMatch(message);
});
