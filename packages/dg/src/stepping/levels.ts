import {
  Field,
  type Index,
  type Kernel,
  kernel,
  Link,
  math,
  minOf,
  type Program,
  type Real,
  type Reals,
  reduce,
  type Write,
  write,
} from "@shoal/kernel";
import type { Crew } from "../parallel/crew.js";
import type { Halo } from "../parallel/halo.js";
import { localLevels } from "./cadence.js";
import { huge, invalidState, type StepControl } from "./control.js";

/** A wave crosses a triangle in about this share of its size. */
const crossing = 0.5;

/** A coarser level is added while it saves this share of the work. */
const worthwhileSaving = 0.07;

/** An element that had a step redone is held to this share of it, which grows by `recovery` in each step of the clock. */
const [setback, recovery] = [0.6, 1.02];

export interface LevelContext {
  readonly control: StepControl;
  readonly stepBounds: Field<"step">;
  readonly size: Real;
  /** The share of an element's size that its fastest wave travels in a step. */
  readonly courant: number;
  readonly cfl: number;
  readonly halo: Halo | undefined;
}

/**
 * Gives each triangle a level k, and so steps of 2ᵏ times the finest. It is the coarsest that is safe for any wave
 * that can reach the triangle within the clock's step, and no more than one above a neighbour's.
 */
export class Levels {
  /** In slot 0. */
  readonly field: Field<"level">;
  readonly allowed: Field<"step">;
  /** The longest step that each element is trusted with. Its bound alone, found in short steps, may promise too much. */
  readonly trusted: Field<"step">;
  readonly kernels: readonly Kernel[];
  /** The element's size over its step, for the fastest wave that reaches it, and how much further that wave travels. */
  private readonly waves: Field<"pace" | "reach">;
  private readonly ceilings: Field<"level">;
  private readonly toLevels: Link;
  private readonly toWaves: Link;
  private readonly reset: Kernel;
  private readonly distrust: Kernel;
  private readonly recover: Kernel;
  private readonly seed: readonly Kernel[];
  private readonly assign: readonly Kernel[];
  /** Each of these goes from slot 0 to slot 1 and back. */
  private readonly spread: readonly Kernel[];
  private readonly grade: readonly Kernel[];

  constructor(private readonly context: LevelContext) {
    const { domain } = context.stepBounds;
    this.field = new Field("levels", domain, ["level"], { slots: 2 });
    this.allowed = new Field("allowed steps", domain, ["step"]);
    this.trusted = new Field("trusted steps", domain, ["step"]);
    this.waves = new Field("waves", domain, ["pace", "reach"], { slots: 2 });
    this.ceilings = new Field("coarsest levels", domain, ["level"]);
    this.toLevels = new Link("levels of neighbours", domain, this.field, 3);
    this.toWaves = new Link("waves of neighbours", domain, this.waves, 3);
    const pass = (field: Field, slot: number, values: Reals): Kernel[] => {
      const own = kernel("levels", domain, [write(field, () => values, { slot })]);
      return context.halo?.shared(own, field, () => ({ targetSlot: slot, isDue: 1 })) ?? [own];
    };
    this.reset = kernel("levels", domain, [write(this.allowed, () => ({ step: huge }))]);
    const trusting = (step: Real): Kernel =>
      kernel("levels", domain, [write(this.trusted, () => ({ step }))]);
    this.distrust = trusting(this.trustedAfterRejection());
    this.recover = trusting(math`min(${recovery} * ${this.trusted.at().step}, ${huge})`);
    this.seed = pass(this.waves, 0, this.ownWave());
    this.spread = [0, 1].flatMap((from) => pass(this.waves, 1 - from, this.fastestWave(from)));
    this.assign = pass(this.field, 0, { level: this.safeLevel() });
    this.grade = [0, 1].flatMap((from) => pass(this.field, 1 - from, { level: this.gradedLevel(from) }));
    this.kernels = [
      this.reset,
      this.distrust,
      this.recover,
      ...this.seed,
      ...this.spread,
      ...this.assign,
      ...this.grade,
    ];
  }

  /** Beyond a boundary it is 0. */
  beyond(face: Index): Real {
    return this.field.through(this.toLevels, face).level;
  }

  hasNeighbour(face: Index): Real {
    return this.toLevels.exists(face);
  }

  /**
   * For the review, given the longest safe step of a stage of length `dt`. Levels last while the flow changes, so a
   * stage may use its `leeway`, as long as it leaves every depth positive.
   */
  report(bound: Real, leeway: Real, dt: Real): Write {
    const { plan, cadence } = this.context.control;
    const stretched = math`${bound} * (${cadence.substeps} > 1 ? ${leeway} : 1)`;
    const inFinestSteps = math`${dt} > ${plan.dt} ? ${stretched} * (${plan.dt} / ${dt}) : ${stretched}`;
    return write(this.allowed, () => ({ step: math`${bound} < 0 ? ${invalidState} : ${inFinestSteps}` }));
  }

  private trustedAfterRejection(): Real {
    const { control } = this.context;
    const wasCause = math`${this.allowed.at().step} < ${control.plan.dt}`;
    return math`${wasCause} ? ${setback} * ${control.planOf(this.field.at().level).dt} : ${this.trusted.at().step}`;
  }

  private ownWave(): Reals<"pace" | "reach"> {
    const { stepBounds, size, courant, control } = this.context;
    const pace = math`${size} / ${stepBounds.at().step}`;
    const duration = math`${control.clock.shared().wantedStep} * ${control.cadence.substeps}`;
    return { pace, reach: math`${courant} * ${pace} * ${duration}` };
  }

  private fastestWave(slot: number): Reals<"pace" | "reach"> {
    return [0, 1, 2].reduce(
      (fastest, face) => {
        const { pace, reach } = this.waves.through(this.toWaves, face, slot);
        const arrives = math`${reach} > 0 && ${pace} > ${fastest.pace}`;
        return {
          pace: math`${arrives} ? ${pace} : ${fastest.pace}`,
          reach: math`${arrives} ? ${reach} - ${crossing} * ${this.context.size} : ${fastest.reach}`,
        };
      },
      this.waves.at(0, slot),
    );
  }

  private safeLevel(): Real {
    const { size, cfl, control } = this.context;
    const longest = math`min(${cfl} * ${size} / ${this.waves.at().pace}, ${this.trusted.at().step})`;
    const steps = math`min(${longest} / ${control.clock.shared().wantedStep}, ${control.cadence.substeps})`;
    let level: Real = 0;
    for (let k = 1; k < localLevels; k++) level = math`${level} + (${steps} >= ${2 ** k})`;
    return math`min(${level}, ${this.ceilings.at().level})`;
  }

  private gradedLevel(slot: number): Real {
    const { finest } = reduce(3, (face) => {
      const { level } = this.field.through(this.toLevels, face, slot);
      return { finest: minOf(math`${this.hasNeighbour(face)} ? ${level} : ${localLevels}`) };
    });
    return math`min(${this.field.at(0, slot).level}, ${finest} + 1)`;
  }

  /** `neighbours` has the element beyond each face. Those that are `pinned` stay at the finest level. */
  load(program: Program, neighbours: Int32Array, pinned: Iterable<number>): void {
    program.connect(this.toLevels, neighbours);
    program.connect(this.toWaves, neighbours);
    const level = new Float64Array(this.field.domain.items).fill(localLevels);
    for (const element of pinned) level[element] = 0;
    program.write(this.ceilings, { level });
    program.write(this.trusted, { step: level.map(() => huge) });
  }

  /** How many of the finest steps a step of the clock should hold, judging by the latest bounds. */
  async chooseSubsteps(program: Program, finestStep: number, crew: Crew): Promise<number> {
    const { stepBounds, cfl } = this.context;
    const own = new Float64Array(localLevels);
    for (const bound of (await program.read(stepBounds)).step) {
      const room = Math.min((cfl * bound) / finestStep, 2 ** (localLevels - 1));
      if (bound < huge / 2) own[room < 2 ? 0 : 31 - Math.clz32(room)]++;
    }
    const counts = crew.all(own).reduce((sums, each) => sums.map((sum, k) => sum + each[k]));
    const work = (top: number): number =>
      counts.reduce((sum, count, k) => sum + count / 2 ** Math.min(k, top), 0);
    let top = 0;
    while (top < localLevels - 1 && work(top + 1) < (1 - worthwhileSaving) * work(top)) top++;
    return 2 ** top;
  }

  /** After an accepted step. */
  async update(program: Program, substeps: number): Promise<void> {
    const repeated = (pair: readonly Kernel[], sweeps: number): Kernel[] =>
      Array.from({ length: Math.ceil(sweeps / 2) }, () => pair).flat();
    const hops = (this.context.courant * substeps) / crossing;
    const gradings = Math.log2(substeps) - 1;
    await program.run([
      this.recover,
      ...this.seed,
      ...repeated(this.spread, hops),
      ...this.assign,
      ...repeated(this.grade, gradings),
    ]);
  }

  /** Straight after a rejected step, while the reports say which elements caused it. */
  noteRejection(program: Program): Promise<void> {
    return program.run([this.distrust]);
  }

  /** Before each attempt at a step, since the coarser levels report only late in it. */
  forgetReports(program: Program): Promise<void> {
    return program.run([this.reset]);
  }
}
