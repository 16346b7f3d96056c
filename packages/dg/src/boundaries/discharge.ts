import { normalVelocity } from "@shoal/fluxes";
import { choose, math, type Real, type Reals } from "@shoal/kernel";
import type { ConditionKind, Site } from "./conditions.js";
import { sequentCelerity } from "./ghosts.js";
import { conveyed } from "./inlets.js";
import { unit } from "./water.js";

/** A point's part of a discharge, per unit width and inward, and the depth at which it would enter. */
type Allotment = Reals<"q" | "depth">;

const outward = ({ inner: { u, v }, n }: Site): Real => normalVelocity({ u, v }, unit(n));

/** Boundaries that pass a given discharge exactly, also onto a dry bed, and the outlet at normal depth. */
export function dischargeConditions(g: number, dimension: 1 | 2): ConditionKind[] {
  const isInlet = dimension === 2;
  const evenly = (site: Site): Real =>
    math`${site.series("discharge").mean} / ${isInlet ? site.inlet().length : site.inner.a}`;

  /** Water enters at no less than the critical depth, which bounds its speed however thin the water inside is. */
  const atLeastCritical = ({ inner: { h } }: Site, q: Real): Allotment => ({
    q,
    depth: math`${q} > 1e-15 ? max(${h}, cbrt(${q}^2 / ${g})) : ${h}`,
  });

  /** Most enters where it is deepest. */
  const allot = (site: Site): Allotment => {
    const [{ h }, even] = [site.inner, evenly(site)];
    if (!isInlet) return atLeastCritical(site, even);
    const { criticalDepth, conveyance } = site.inlet();
    const depth = math`max(${h}, ${criticalDepth})`;
    return {
      q: math`${conveyance} > 0 ? ${site.series("discharge").mean} * (${conveyed(depth)} / ${conveyance}) : ${even}`,
      depth,
    };
  };

  /** The most that can be drawn: critical flow on the outgoing characteristic, or what supercritical flow brings. */
  const capacity = (site: Site): Real => {
    const { h, c } = site.inner;
    return math`${outward(site)} > ${c} ? ${h} * ${outward(site)} : (max(${outward(site)} + 2 * ${c}, 0) / 3)^3 / ${g}`;
  };

  /** The mass flux is imposed. The difference from the water inside acts as pressure, and as a penalty on velocity. */
  const passing = (site: Site, { q, depth }: Allotment): Reals => {
    const { h, u, v = 0, c, a = 1 } = site.inner;
    const [n, un, width] = [unit(site.n), outward(site), math`${a} * ${site.n.length}`];
    const U = math`${depth} > 0 ? ${q} / ${depth} : 0`;
    const speed = math`max(abs(${U}) + sqrt(${g} * ${depth}), abs(${un}) + ${c})`;
    const push = math`${q} * ${U} + ${g} / 2 * (${depth}^2 - ${h}^2) + ${speed} / 2 * ${h} * (${un} + ${U})`;
    // Water that leaves takes its velocity along the boundary with it, and water that enters has none.
    const shear = math`${q} > 0 ? ${speed} / 2 * ${h} : -${q}`;
    const momentum = (velocity: Real, along: Real): Real =>
      math`${width} * (${push} * ${along} + ${shear} * (${velocity} - ${un} * ${along}))`;
    return {
      h: math`-${width} * ${q}`,
      hu: momentum(u, n.x),
      ...(isInlet && { hv: momentum(v, n.y) }),
      waves: math`${speed} * ${site.n.length}`,
    };
  };

  const free = (site: Site): Reals => {
    const { q, depth } = allot(site);
    return passing(site, { q: math`max(${q}, -${capacity(site)})`, depth });
  };

  const supercritical = (site: Site): Reals => {
    const [q, depth] = [evenly(site), site.series("depth").now];
    const jet = { c: math`sqrt(${g} * ${depth})`, outward: math`${q} / ${depth}` };
    const holds = math`${jet.outward} > ${jet.c} && ${site.inner.c} < ${sequentCelerity(jet)}`;
    // Drowned, the jet still spreads evenly, so that the points' discharges add up whichever of them are.
    return passing(site, choose(holds, { q, depth }, atLeastCritical(site, q)));
  };

  /** The discharge at which friction balances the slope. Supercritical flow leaves as it comes. */
  const uniform = (site: Site): Reals => {
    const { h, c } = site.inner;
    const balanced = math`${h} > 0 && ${outward(site)} <= ${c} ? sqrt(${g} * ${h} * ${site.series("slope").now} / ${site.resistance()}) : ${capacity(site)}`;
    return passing(site, { q: math`-min(${balanced}, ${capacity(site)})`, depth: h });
  };

  return [
    {
      series: { discharge: "finite" },
      isInlet,
      outflow: free,
      shortfall: (site) =>
        math`${site.inner.a ?? 1} * ${site.n.length} * max(-${allot(site).q} - ${capacity(site)}, 0)`,
    },
    { series: { discharge: "not negative", depth: "positive" }, isInlet, outflow: supercritical },
    { series: { slope: "positive" }, needsFriction: true, outflow: uniform },
  ];
}
