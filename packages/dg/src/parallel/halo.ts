import {
  type Domain,
  Field,
  type Kernel,
  kernel,
  Link,
  math,
  type Program,
  type Real,
  type Reals,
  write,
} from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import { countsOf, type Part } from "./part.js";
import type { Exchange, Team } from "./team.js";

/** Where an element of a given level of local steps has written, and whether it has. */
export type Written = (level: Real) => Reals<"targetSlot" | "isDue">;

type Hook = (program: Program) => void | Promise<void>;

/** What carries one field between ranks. */
interface Mail {
  readonly outbox: Field;
  readonly inbox: Field;
  readonly toSent: Link;
  readonly toReceived: Link;
  readonly exchange: Exchange;
}

const placesPerBlock = 4;

/** Keeps a rank's copies of other ranks' elements up to date. It packs and unpacks in kernels, so any runtime will do. */
export class Halo {
  /** In a kernel over the elements. What is computed for a copy is overwritten, or must be ignored. */
  readonly isOwn: Real;
  private readonly ownership: Field<"isOwn">;
  private readonly sent: readonly number[];
  private readonly received: readonly number[];
  private readonly sentDomain: Domain;
  private readonly mail = new Map<Field, Mail>();
  private readonly toLevels: Link[] = [];
  private readonly before = new Map<Kernel, Hook>();
  private readonly after = new Map<Kernel, Hook>();

  /** `runsPlaces` says whether the runtime can run a kernel over some of the elements. */
  constructor(
    private readonly part: Part,
    private readonly team: Team,
    private readonly domain: Domain,
    private readonly runsPlaces: boolean,
  ) {
    this.ownership = new Field("ownership", domain, ["isOwn"]);
    this.isOwn = this.ownership.at().isOwn;
    this.sent = part.peers.flatMap(({ sends }) => sends);
    this.received = part.peers.flatMap(({ receives }) => receives);
    this.sentDomain = { name: "sent elements", items: Math.max(1, this.sent.length) };
  }

  /** `work` with the exchange of what it writes to `field`. The inner elements are worked on while the messages travel. */
  shared(work: Kernel, field: Field, written: Written, levels?: Field<"level">): Kernel[] {
    const { outbox, inbox, toSent, toReceived, exchange } = this.mailOf(field);
    const toLevel = levels && new Link("levels of sent elements", this.sentDomain, levels);
    if (toLevel) this.toLevels.push(toLevel);
    const from = written(toLevel ? levels.through(toLevel).level : 0).targetSlot;
    const pack = kernel("pack", this.sentDomain, [write(outbox, (i) => field.through(toSent, i, from))]);
    const { targetSlot: slot, isDue } = written(levels?.at().level ?? 0);
    const onlyIf = math`${toReceived.exists()} && ${isDue}`;
    const wholeUnpack = kernel("unpack", this.domain, [
      write(field, (i) => inbox.through(toReceived, i), { slot, onlyIf }),
    ]);

    const { items } = this.domain;
    const owned = this.part.elements.own(new Float64Array(items)).length;
    const roundedUp = (place: number): number =>
      Math.min(items, placesPerBlock * Math.ceil(place / placesPerBlock));
    const rimEnd = roundedUp(new Set(this.sent).size);
    const [rim, inner, unpack]: (Kernel | undefined)[] = this.runsPlaces
      ? [
          { ...work, places: [0, rimEnd] },
          { ...work, places: [rimEnd, roundedUp(owned)] },
          { ...wholeUnpack, places: [owned - (owned % placesPerBlock), items] },
        ]
      : [work, undefined, wholeUnpack];

    const parts = field.components.length;
    this.after.set(pack, async (program) => {
      const columns = Object.values(await program.read(outbox));
      const { outgoing } = exchange;
      for (let part = 0; part < parts; part++) {
        for (let n = 0; n * parts < outgoing.length; n++) outgoing[n * parts + part] = columns[part][n];
      }
      exchange.start();
    });
    const columns = recordOf(field.components, () => new Float64Array(this.received.length * field.points));
    this.before.set(unpack as Kernel, (program) => {
      exchange.finish();
      field.components.forEach((name, part) => {
        const column = columns[name];
        for (let n = 0; n < column.length; n++) column[n] = exchange.incoming[n * parts + part];
      });
      program.write(inbox, columns);
    });
    return [rim, pack, inner, unpack].filter((each) => each !== undefined);
  }

  /** A kernel after which `values` are the least over all ranks of `own`, which are the same for all elements. */
  least<Name extends string>(own: Reals<Name>): { kernel: Kernel; values: Reals<Name> } {
    const names = Object.keys(own) as Name[];
    const field = new Field("least of all ranks", { name: "ranks", items: 1 }, names);
    const finding = kernel("least", field.domain, [write(field, () => own)]);
    const values = new Float64Array(names.length);
    this.after.set(finding, async (program) => {
      const found = await program.read(field);
      for (const [n, name] of names.entries()) values[n] = found[name][0];
      this.team.least(values);
      program.write(
        field,
        recordOf(names, (_, n) => values.subarray(n, n + 1)),
      );
    });
    return { kernel: finding, values: field.shared() };
  }

  /** The program, with the messages between its kernels. */
  attach(program: Program): Program {
    this.connect(program);
    return {
      bytes: program.bytes,
      write: (field, values, span) => program.write(field, values, span),
      read: (field, span) => program.read(field, span),
      connect: (link, targets) => program.connect(link, targets),
      dispose: () => program.dispose(),
      run: async (kernels, repetition) => {
        for (let round = 0; round < (repetition?.maxRounds ?? 1); round++) {
          if (repetition && !(await program.read(repetition.field))[repetition.component][0]) return;
          await this.runRound(program, kernels);
        }
      },
    };
  }

  private async runRound(program: Program, kernels: readonly Kernel[]): Promise<void> {
    const waiting: Kernel[] = [];
    const catchUp = async (hook: Hook | undefined): Promise<void> => {
      if (!hook) return;
      await program.run(waiting.splice(0));
      await hook(program);
    };
    for (const each of kernels) {
      await catchUp(this.before.get(each));
      waiting.push(each);
      await catchUp(this.after.get(each));
    }
    await program.run(waiting);
  }

  private mailOf(field: Field): Mail {
    const known = this.mail.get(field);
    if (known) return known;
    const { name, components, points } = field;
    const receivedDomain = { name: "received elements", items: Math.max(1, this.received.length) };
    const inbox = new Field(`received ${name}`, receivedDomain, components, { points });
    const mail = {
      outbox: new Field(`sent ${name}`, this.sentDomain, components, { points }),
      inbox,
      toSent: new Link(`${name} to send`, this.sentDomain, field, points),
      toReceived: new Link(`${name} to receive`, this.domain, inbox, points),
      exchange: this.team.exchange(countsOf(this.part.peers, points * components.length)),
    };
    this.mail.set(field, mail);
    return mail;
  }

  private connect(program: Program): void {
    const { elements } = this.part;
    const places = new Int32Array(elements.count).fill(-1);
    for (const [n, element] of this.received.entries()) places[element] = n;
    const connect = (link: Link, itemOf: ArrayLike<number>): void => {
      const targets = new Int32Array(link.domain.items * link.points).map((_, n) => {
        const item = itemOf[Math.floor(n / link.points)] ?? -1;
        return item < 0 ? -1 : item * link.points + (n % link.points);
      });
      program.connect(link, targets);
    };
    for (const { toSent, toReceived } of this.mail.values()) {
      connect(toSent, this.sent);
      connect(toReceived, places);
    }
    for (const link of this.toLevels) connect(link, this.sent);
    program.write(this.ownership, { isOwn: Float64Array.from(places, (_, n) => Number(elements.isOwn(n))) });
  }
}
