import {
  Field,
  Link,
  math,
  maxOf,
  type PerPoint,
  type Program,
  type Real,
  reduce,
  type Write,
  write,
} from "@shoal/kernel";
import { huge } from "../stepping/control.js";
import type { Plan } from "../stepping/registers.js";
import type { Beyond } from "./faces.js";

/** Knows the triangles in which a stage would only write zeros over zeros. Skipping those changes no bit. */
export class DryLand {
  /** For each slot, 0 if the element's state and accounts are all zero there. */
  private readonly marks: Field<"isUsed">;
  private readonly openings: Field<"isOpen">;
  private readonly toMarks: Link;

  constructor(
    private readonly stepBounds: Field<"step">,
    private readonly plan: Plan,
  ) {
    const { domain } = stepBounds;
    this.marks = new Field("marks of water", domain, ["isUsed"], { slots: plan.slots });
    this.openings = new Field("open elements", domain, ["isOpen"]);
    this.toMarks = new Link("marks of neighbours", domain, this.marks, 3);
  }

  /** Whether the element has work. `isSupplied` says that a source may bring water to it. */
  isAwake(beyond: PerPoint<keyof Beyond>, isSupplied: Real): Real {
    const { marks, plan } = this;
    const isKnown = [plan.baseSlot, plan.sourceSlot, plan.targetSlot].reduce(
      (any, slot) => math`${any} || ${marks.at(0, slot).isUsed}`,
      math`${isSupplied} || ${this.openings.at().isOpen} || ${this.stepBounds.at().step} < ${huge / 2}`,
    );
    const { isNear } = reduce(
      3,
      (face) => {
        const [now, earlier] = [beyond(face).sourceSlot, beyond(face).earlierSlot].map(
          (slot) => marks.through(this.toMarks, face, slot).isUsed,
        );
        return { isNear: maxOf(math`max(${now}, ${earlier})`) };
      },
      { onlyIf: math`!${isKnown}` },
    );
    return math`${isKnown} || ${isNear}`;
  }

  /** Given amounts that are all zero just when the stage stores only zeros. */
  mark(amounts: readonly Real[]): Write {
    const isUsed = amounts.reduce((any, amount) => math`${any} || ${amount} != 0`, 0);
    return write(this.marks, () => ({ isUsed }), { slot: this.plan.targetSlot });
  }

  /** Water may enter the elements that are `open` through a boundary. */
  load(program: Program, neighbours: Int32Array, open: Iterable<number>): void {
    program.connect(this.toMarks, neighbours);
    const isOpen = new Float64Array(this.marks.domain.items);
    for (const element of open) isOpen[element] = 1;
    program.write(this.openings, { isOpen });
    this.wake(program);
  }

  /** After the host has written a state. The marks clear themselves. */
  wake(program: Program): void {
    const isUsed = new Float64Array(this.marks.domain.items).fill(1);
    for (let slot = 0; slot < this.marks.slots; slot++) program.write(this.marks, { isUsed }, { slot });
  }
}
