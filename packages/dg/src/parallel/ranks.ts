import type { Assembly } from "../assembly.js";
import type { Located } from "../diagnostics/sites.js";
import type { ElementRange, Sites } from "../observing.js";
import type { GaugeRow, Reading } from "../results.js";
import { type Columns, mapColumns } from "../space/space.js";
import { joined } from "./holding.js";
import { Remote } from "./remote.js";
import type { NodalKind, Share, View, ViewKind } from "./share.js";

/** Puts the ranks' shares together, on rank 0 or in the only process. */
export class Ranks {
  readonly remote: Remote<Share>;
  readonly assembly: Assembly;

  constructor(
    readonly own: Share,
    private readonly owners: Int32Array | undefined,
  ) {
    this.assembly = own.assembly;
    this.remote = new Remote(own, this.assembly.space.part.crew.team);
  }

  get count(): number {
    return this.assembly.space.part.crew.team?.size ?? 1;
  }

  async gaugeRows(): Promise<GaugeRow[]> {
    if (!this.assembly.gauges) return [];
    const ranks = await this.remote.each("gaugeRows");
    return ranks[0].map(({ time, readings }, row) => ({
      time,
      readings: readings.map((_, n) => ranks.map((rows) => rows[row].readings[n]).find(Boolean) as Reading),
    }));
  }

  checked(range?: ElementRange): ElementRange {
    const { elements } = this.assembly.whole;
    const { first, count } = range ?? { first: 0, count: elements };
    if ([first, count].every((n) => Number.isInteger(n) && n >= 0) && first + count <= elements)
      return { first, count };
    throw new RangeError(`The mesh has ${elements} elements, and no ${count} from element ${first}.`);
  }

  async nodal(kind: NodalKind, time: number, given?: ElementRange): Promise<Columns> {
    const { whole } = this.assembly;
    const range = this.checked(given);
    const ranks = await this.remote.each("nodal", kind, time, range);
    const columns = Object.keys(ranks[0]).map((name) => [
      name,
      joined(
        ranks.map((pieces) => pieces[name]),
        whole.nodesPerElement,
        range.first,
      ),
    ]);
    if (kind !== "state") return Object.fromEntries(columns);
    const { x, y } = whole.coordinates(range);
    return {
      x,
      ...(whole.mesh.dimension === 2 && { y }),
      weight: whole.weights(range),
      ...Object.fromEntries(columns),
    };
  }

  withBeds(sites: Located): Sites {
    const { bed } = this.atOwners(sites, (sitesOf) => this.remote.apart("beds", (rank) => [sitesOf(rank)]));
    return { ...sites, bed };
  }

  async view(kind: ViewKind, time: number): Promise<View> {
    if (this.count === 1) return this.remote.all("view", kind, time);
    const number = await this.remote.all("keepView", kind, time);
    return (sites) => {
      if (!this.own.hasView(number))
        throw new Error("Among several ranks, only the latest few maps and snapshots can be read.");
      return this.atOwners(sites, (sitesOf) => this.remote.apart("look", (rank) => [number, sitesOf(rank)]));
    };
  }

  /** Hands each site to the rank that owns its element. Outside the mesh, the values are NaN. */
  private atOwners<Some extends Located>(
    sites: Some,
    ask: (sitesOf: (rank: number) => Some) => Columns[],
  ): Columns {
    const { owners, count } = this;
    if (!owners || count === 1) return ask(() => sites)[0];
    const places = Array.from({ length: count }, (): number[] => []);
    sites.element.forEach((element, n) => {
      places[owners[element]]?.push(n);
    });
    const answers = ask((rank) => {
      const picked = Object.entries<Float64Array | Int32Array>({ ...(sites as Located) }).map(
        ([name, values]) => [
          name,
          values.slice(0, places[rank].length).map((_, n) => values[places[rank][n]]),
        ],
      );
      return Object.fromEntries(picked);
    });
    return mapColumns(answers[0], (_, name) => {
      const values = new Float64Array(sites.x.length).fill(Number.NaN);
      answers.forEach(({ [name]: answer }, rank) => {
        for (let n = 0; n < answer.length; n++) values[places[rank][n]] = answer[n];
      });
      return values;
    });
  }
}
