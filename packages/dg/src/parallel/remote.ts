import { failureOf, failureText, isBadInput, type Outcome, resultOf } from "./crew.js";
import type { Team } from "./team.js";

// biome-ignore lint/suspicious/noExplicitAny: it stands for any list of parameters
type Method = (...parameters: any[]) => unknown;
type Name<Target> = { [Key in keyof Target]: Target[Key] extends Method ? Key : never }[keyof Target];
type Arguments<Member> = Member extends (...parameters: infer List) => unknown ? List : never;
type Result<Member> = Member extends Method ? Awaited<ReturnType<Member>> : never;

/** So that a rank that serves still hears of signals and of dead threads. */
const millisecondsBetweenYields = 100;

/** Lets rank 0 call a method of every rank's `target`. With no team it is a plain call. */
export class Remote<Target> {
  private readonly pending = new Set<Promise<unknown>>();
  private closing: Promise<unknown> | undefined;

  constructor(
    private readonly target: Target,
    private readonly team: Team | undefined,
  ) {}

  /** Gives each rank's result. */
  async each<Key extends Name<Target>>(
    name: Key,
    ...parameters: Arguments<Target[Key]>
  ): Promise<Result<Target[Key]>[]> {
    this.requireOpen();
    const results = this.callEach(name, parameters);
    this.pending.add(results);
    return results.finally(() => this.pending.delete(results)) as Promise<Result<Target[Key]>[]>;
  }

  /** Calls `last`, once the calls that have begun are done. Later ones are refused. */
  async close(last: Name<Target>): Promise<void> {
    this.closing ??= Promise.allSettled(this.pending).then(() => this.callEach(last, []));
    await this.closing;
  }

  /** For a method that gives the same on every rank. */
  async all<Key extends Name<Target>>(
    name: Key,
    ...parameters: Arguments<Target[Key]>
  ): Promise<Result<Target[Key]>> {
    return (await this.each(name, ...parameters))[0];
  }

  /** For a method that does not wait, with each rank's own arguments. */
  apart<Key extends Name<Target>>(
    name: Key,
    parametersOf: (rank: number) => Arguments<Target[Key]>,
  ): Result<Target[Key]>[] {
    const { team } = this;
    if (!team) return [this.call(name, parametersOf(0)) as Result<Target[Key]>];
    this.requireOpen();
    const lists = Array.from({ length: team.size }, (_, rank) => parametersOf(rank));
    team.broadcast({ name });
    const own = team.scatter(lists);
    let outcome: Outcome<unknown>;
    try {
      outcome = { value: this.call(name, own) };
    } catch (error) {
      outcome = failed(team, error);
    }
    return team.gather(outcome).map(resultOf) as Result<Target[Key]>[];
  }

  /** The life of the other ranks. It ends with a call of `last`. */
  async serve(last: Name<Target>): Promise<void> {
    const { team } = this;
    for (let yielded = performance.now(); team; ) {
      const { name, parameters } = team.broadcast<{ name: Name<Target>; parameters?: unknown[] }>();
      team.gather(await this.outcomeOf(team, name, parameters ?? team.scatter()));
      if (name === last) return;
      if (performance.now() - yielded < millisecondsBetweenYields) continue;
      await new Promise((resume) => setTimeout(resume));
      yielded = performance.now();
    }
  }

  private requireOpen(): void {
    if (this.closing) throw new Error("The simulation has been disposed of. Read its results before that.");
  }

  private async callEach(name: Name<Target>, parameters: unknown[]): Promise<unknown[]> {
    const { team } = this;
    if (!team) return [await this.call(name, parameters)];
    team.broadcast({ name, parameters });
    return team.gather(await this.outcomeOf(team, name, parameters)).map(resultOf);
  }

  private call(name: Name<Target>, parameters: unknown[]): unknown {
    return (this.target[name] as Method)(...parameters);
  }

  private async outcomeOf(team: Team, name: Name<Target>, parameters: unknown[]): Promise<Outcome<unknown>> {
    try {
      return { value: await this.call(name, parameters) };
    } catch (error) {
      return failed(team, error);
    }
  }
}

/** Bad input, such as a series, is met by all ranks at the same point. After any other error, they would wait for ever. */
function failed(team: Team, error: unknown): Outcome<never> {
  if (isBadInput(error)) return failureOf(error, team.rank);
  return team.abort(`${failureText(error, team.rank)}\nThe run can be resumed from its last checkpoint.`, 1);
}
