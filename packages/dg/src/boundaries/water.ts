import { type Normal, normalVelocity } from "@shoal/fluxes";
import { math, type Real, type Reals } from "@shoal/kernel";
import type { ConditionKind, Site } from "./conditions.js";
import { type Flow, incomingWave, levelGhost, openGhost, wallGhost } from "./ghosts.js";

export const unit = ({ x, y, length }: Normal): Normal => ({
  x: math`${x} / ${length}`,
  y: math`${y} / ${length}`,
  length: 1,
});

function flowOf({ u, v = 0, c }: Reals, scaled: Normal): Flow {
  const n = unit(scaled);
  return { c, outward: normalVelocity({ u, v }, n), along: math`${v} * ${n.x} - ${u} * ${n.y}` };
}

/** Walls, open ends, levels and waves, in one dimension or two. Each takes the flux against a ghost on the same bed. */
export function waterConditions(g: number): ConditionKind[] {
  const against = (site: Site, ghostOf: (inner: Flow) => Flow): Reals => {
    const { inner } = site;
    const n = unit(site.n);
    const { c, outward, along } = ghostOf(flowOf(inner, site.n));
    return site.towards({
      ...inner,
      // An unchanged celerity gives back the very depth, so that still water stays still to the bit.
      h: math`${c} == ${inner.c} ? ${inner.h} : ${c}^2 / ${g}`,
      u: math`${outward} * ${n.x} - ${along} * ${n.y}`,
      v: math`${outward} * ${n.y} + ${along} * ${n.x}`,
      c,
    });
  };
  const celerity = (site: Site, key: string): Real => math`sqrt(${g} * max(0, ${site.series(key).now}))`;
  return [
    { name: "wall", outflow: (site) => ({ ...against(site, wallGhost), h: 0 }) },
    {
      name: "open",
      outflow: (site) => against(site, (inner) => openGhost(inner, flowOf(site.initial, site.n))),
    },
    {
      series: { level: "elevation" },
      outflow: (site) => against(site, (inner) => levelGhost(inner, celerity(site, "level"))),
    },
    {
      series: { wave: "elevation" },
      outflow: (site) =>
        against(site, (inner) =>
          openGhost(inner, incomingWave(flowOf(site.initial, site.n), celerity(site, "wave"))),
        ),
    },
  ];
}
