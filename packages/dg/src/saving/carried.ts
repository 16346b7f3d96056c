import type { Field, Program } from "@shoal/kernel";
import type { Discretisation } from "../scheme/discretisation.js";
import { type Columns, mapColumns } from "../space/space.js";

// The names of these fields and of their components are a part of the saved format.
const carriedFields = ({ state, carry, ledgers, extremes, levels }: Discretisation): Field[] => [
  state.field,
  ...(carry ? [carry.field] : []),
  ...ledgers.map(({ field }) => field),
  ...extremes.fields,
  ...(levels ? [levels.field] : []),
];

const nameOf = (field: Field, component: string): string => `${field.name}.${component}`;

/** All that the runtime holds and a run changes, from the slot of the accepted state. */
export async function readCarried(
  program: Program,
  discretisation: Discretisation,
  slot: number,
): Promise<Columns> {
  const entries = await Promise.all(
    carriedFields(discretisation).map(async (field) => {
      const columns = await program.read(field, {
        slot: field.slots === discretisation.state.field.slots ? slot : 0,
      });
      return Object.entries(columns).map(
        ([component, values]) => [nameOf(field, component), values] as const,
      );
    }),
  );
  return Object.fromEntries(entries.flat());
}

export function columnsOf(arrays: Columns, field: Pick<Field, "name" | "components">): Columns {
  return Object.fromEntries(
    field.components.map((component) => [component, arrays[`${field.name}.${component}`]]),
  );
}

/** Writes them to slot 0. */
export function writeCarried(program: Program, discretisation: Discretisation, arrays: Columns): void {
  for (const field of carriedFields(discretisation)) {
    const columns = mapColumns(columnsOf(arrays, field), (values, component) => {
      if (values?.length === field.domain.items * field.points) return values;
      throw new RangeError(`The saved run lacks a whole "${nameOf(field, component)}".`);
    });
    program.write(field, columns);
  }
  discretisation.local?.dryLand.wake(program);
}
