import type { Nozzle } from "@shoal/fluxes";
import { math, type Real, type Reals } from "@shoal/kernel";
import type { ConditionKind, Site } from "./conditions.js";

/** The ends of a nozzle, as in paper 3's Laval nozzle: a ghost takes what is given, and the rest from inside. */
export function gasConditions(equations: Nozzle): ConditionKind[] {
  const { gamma } = equations;
  const against = ({ inner, towards }: Site, given: Reals): Reals =>
    towards(equations.state({ rho: inner.rho, u: inner.u, p: inner.p, a: inner.a, ...given }));
  const reservoir = ({ series }: Site): Reals => ({ rho: series("density").now, p: series("pressure").now });

  /** Supersonic flow leaves freely, unless the back pressure is above that behind a normal shock. */
  const backPressure = ({ inner, n, series }: Site): Real => {
    const [mach, back] = [math`${inner.u} * ${n.x} / ${inner.c}`, series("pressure").now];
    const shocked = math`${inner.p} * (1 + ${(2 * gamma) / (gamma + 1)} * (${mach}^2 - 1))`;
    return math`${mach} > 1 && ${back} < ${shocked} ? ${inner.p} : ${back}`;
  };

  return [
    { name: "wall", outflow: (site) => ({ ...against(site, { u: math`-${site.inner.u}` }), rho: 0, E: 0 }) },
    { name: "open", outflow: (site) => site.towards(site.initial) },
    { series: { pressure: "positive" }, outflow: (site) => against(site, { p: backPressure(site) }) },
    {
      series: { density: "positive", pressure: "positive" },
      outflow: (site) => against(site, reservoir(site)),
    },
    {
      series: { density: "positive", pressure: "positive", speed: "not negative" },
      outflow: (site) =>
        against(site, { ...reservoir(site), u: math`-${site.series("speed").now} * ${site.n.x}` }),
    },
  ];
}
