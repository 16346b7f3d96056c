import { choose, math, type Real, type Reals } from "@shoal/kernel";
import type { ConditionKind, Site } from "./conditions.js";
import { sequentCelerity } from "./ghosts.js";

/** Ends of a channel that pass a given discharge exactly, also onto a dry bed. */
export function dischargeConditions(g: number): ConditionKind[] {
  const outward = ({ inner, n }: Site): Real => math`${inner.u} * ${n.x}`;
  const wanted = (site: Site): Real => math`${site.series("discharge").mean} / ${site.inner.a}`;
  const criticalDepth = (q: Real): Real => math`${q}^2 > 1e-30 ? cbrt(${q}^2 / ${g}) : 0`;

  /** The most that can be drawn: critical flow on the outgoing characteristic, or what supercritical flow brings. */
  const capacity = (site: Site): Real => {
    const { h, c } = site.inner;
    return math`${outward(site)} > ${c} ? ${h} * ${outward(site)} : (max(${outward(site)} + 2 * ${c}, 0) / 3)^3 / ${g}`;
  };

  /** q enters at the given depth. The difference from the water inside acts as pressure and as a penalty on velocity. */
  const passing = (site: Site, q: Real, depth: Real): Reals => {
    const { h, u, c, a } = site.inner;
    const U = math`${depth} > 0 ? ${q} / ${depth} : 0`;
    const waves = math`max(abs(${U}) + sqrt(${g} * ${depth}), abs(${u}) + ${c})`;
    const push = math`${q} * ${U} + ${g} / 2 * (${depth}^2 - ${h}^2) + ${waves} / 2 * ${h} * (${outward(site)} + ${U})`;
    return { h: math`-${a} * ${q}`, hu: math`${a} * ${push} * ${site.n.x}`, waves };
  };

  const free = (site: Site): Reals => {
    const q = math`max(${wanted(site)}, -${capacity(site)})`;
    return passing(site, q, math`${q} < 0 ? ${site.inner.h} : max(${site.inner.h}, ${criticalDepth(q)})`);
  };

  const supercritical = (site: Site): Reals => {
    const [q, depth] = [wanted(site), site.series("depth").now];
    const jet = { c: math`sqrt(${g} * ${depth})`, outward: math`${q} / ${depth}` };
    const holds = math`${jet.outward} > ${jet.c} && ${site.inner.c} < ${sequentCelerity(jet)}`;
    return choose(holds, passing(site, q, depth), free(site));
  };

  return [
    {
      series: { discharge: "finite" },
      outflow: free,
      shortfall: (site) => math`${site.inner.a} * max(-${wanted(site)} - ${capacity(site)}, 0)`,
    },
    { series: { discharge: "not negative", depth: "positive" }, outflow: supercritical },
  ];
}
