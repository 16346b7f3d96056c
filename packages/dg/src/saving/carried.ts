import type { Field } from "@shoal/kernel";
import type { Assembly } from "../assembly.js";
import type { SteadyWatch } from "../diagnostics/steady.js";
import type { Holding } from "../parallel/holding.js";

/** One of the arrays that a run changes, as far as this rank holds it. */
export interface Carried {
  readonly holding: Holding;
  readonly points: number;
  read(firstItem: number, items: number): Promise<Float64Array>;
  write(firstItem: number, values: Float64Array): void;
}

export const nameOf = (field: string, component: string): string => `${field}.${component}`;

/** By their names, which are a part of the saved format. They are read from the accepted state, and written to slot 0. */
export function carriedArrays(
  { discretisation, program, driver, space }: Assembly,
  watch?: SteadyWatch,
): Map<string, Carried> {
  const { state, carry, ledgers, extremes, local } = discretisation;
  const { elements, boundaryFaces } = space.part;
  const registers = [state.field, ...(carry ? [carry.field] : []), ...ledgers.map(({ field }) => field)];
  const onRuntime = (field: Field, component: string): Carried => ({
    holding: field.domain === state.field.domain ? elements : boundaryFaces.divided(space.rule.pointsPerFace),
    points: field.points,
    async read(firstItem, items) {
      const slot = registers.includes(field) ? driver.clock.slot : 0;
      return (await program.read(field, { slot, firstItem, items }))[component];
    },
    write: (firstItem, values) => program.write(field, { [component]: values }, { firstItem }),
  });
  const points = space.nodesPerElement;
  const onHost = (values: Float64Array): Carried => ({
    holding: elements,
    points,
    read: async (firstItem, items) => values.slice(firstItem * points, (firstItem + items) * points),
    write: (firstItem, piece) => values.set(piece, firstItem * points),
  });
  return new Map([
    ...[
      ...registers,
      ...extremes.fields,
      ...(local ? [local.levels.field, local.levels.trusted] : []),
    ].flatMap((field) =>
      field.components.map(
        (component) => [nameOf(field.name, component), onRuntime(field, component)] as const,
      ),
    ),
    ...Object.entries(watch?.last?.conserved ?? {}).map(
      ([part, values]) => [nameOf("watched", part), onHost(values)] as const,
    ),
  ]);
}
