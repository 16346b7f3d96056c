import { Column } from "../column.js";
import type { Cursor } from "./cursor.js";
import type { Model } from "./model.js";

/** The physical numbers of each entity, by its dimension and number. */
export type Entities = Map<string, number[]>;

/** Each group of an entity repeats all its elements. */
const MOST_GROUPS_OF_ENTITY = 100;

function readInts(cursor: Cursor): number[] {
  const count = cursor.fitting(cursor.size(), "tags");
  cursor.source.checkLimit(cursor.place, count, "elements");
  return Array.from({ length: count }, () => cursor.int());
}

export function readEntities(cursor: Cursor, entities: Entities, partitioned: boolean): void {
  cursor.beginData();
  if (partitioned) {
    cursor.size();
    for (let ghosts = 2 * cursor.size(); ghosts > 0; ghosts--) cursor.int();
  }
  const counts = [0, 1, 2, 3].map(() => cursor.fitting(cursor.size(), "entities", 5));
  counts.forEach((count, dimension) => {
    for (let entity = 0; entity < count; entity++) {
      const number = cursor.int();
      const parentDimension = partitioned ? cursor.int() : dimension;
      if (partitioned) {
        cursor.int();
        readInts(cursor);
      }
      cursor.skipDoubles(dimension === 0 ? 3 : 6);
      const physicals = [...new Set(readInts(cursor).map(Math.abs))];
      if (physicals.length > MOST_GROUPS_OF_ENTITY) {
        throw cursor.error(
          `entity ${number} is in ${physicals.length} physical groups, and the limit is ${MOST_GROUPS_OF_ENTITY}`,
          "Use fewer groups.",
        );
      }
      if (dimension > 0) readInts(cursor);
      // A seam between partitions inherits the groups of the surface that it crosses.
      if (parentDimension === dimension && physicals.length > 0)
        entities.set(`${dimension} ${number}`, physicals);
    }
  });
}

/** Reads the head of $Nodes or $Elements, and then each block with `readBlock`, which returns its size. */
function readBlocks(cursor: Cursor, what: "nodes" | "elements", readBlock: () => number): void {
  cursor.beginData();
  const blocks = cursor.fitting(cursor.size(), "blocks", 4);
  const total = cursor.fitting(cursor.size(), what, 2);
  cursor.source.checkLimit(cursor.place, total, what);
  cursor.size();
  cursor.size();
  let found = 0;
  for (let block = 0; block < blocks; block++) found += readBlock();
  if (found !== total)
    throw cursor.error(`${cursor.section} announces ${total} ${what}, but its blocks have ${found}`);
}

export function readNodes4(model: Model): void {
  const { cursor } = model;
  readBlocks(cursor, "nodes", () => {
    const [dimension, , parametric] = [cursor.natural(), cursor.int(), cursor.natural()];
    const count = cursor.fitting(cursor.size(), "nodes", 4);
    cursor.source.checkLimit(cursor.place, count, "nodes");
    const numbers = new Column();
    for (let k = 0; k < count; k++) numbers.push(cursor.size());
    for (const number of numbers.values()) {
      model.readPosition(number);
      if (parametric) cursor.skipDoubles(dimension);
    }
    return count;
  });
}

export function readElements4(model: Model, entities: Entities): void {
  const { cursor, draft } = model;
  const nodes: number[] = [];
  readBlocks(cursor, "elements", () => {
    const physicals = entities.get(`${cursor.int()} ${cursor.int()}`) ?? [];
    const type = model.elementType(cursor.int(), "a block of elements");
    const count = cursor.fitting(cursor.size(), "elements", 2);
    for (let element = 0; element < count; element++) {
      const number = cursor.size();
      const { place } = cursor;
      for (let k = 0; k < type.nodes; k++) nodes[k] = cursor.size();
      const cell = type.shape ? draft.addElement(place, number, type.shape, nodes) : -1;
      for (const physical of physicals) model.addToGroup(physical, type, nodes, cell);
    }
    return count;
  });
}
