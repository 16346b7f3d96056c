import { type Run, startOf } from "./run.js";

const ROUND_DIGITS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
const [LEAST_LOOKS, MOST_ROWS] = [20, 180];
/** Reading the whole flow takes as long as a few steps. */
const STEPS_PER_LOOK = 120;
/** A run that stops when steady may take this many times less than its end allows. */
const STEADY_MARGIN = 16;
/** On ground that starts dry, steps shorten about this many times once water flows. */
const FLOODING = 10;

/** The least round interval that parts the run, as far as its length is known, into at most `count`. */
export function roundInterval({ loaded }: Run, count: number): number {
  const { end, steady } = loaded.problem.time;
  const least = (end - startOf(loaded)) / count / (steady ? STEADY_MARGIN : 1);
  const candidates = ROUND_DIGITS.map((digits) => Number(`${digits}e${Math.floor(Math.log10(least))}`));
  return candidates.find((interval) => interval >= least * (1 - 1e-9)) ?? least;
}

/** A rough guess, by which a short run is spared outputs that would take longer than its steps. */
export function likelySteps({ loaded, simulation }: Run): number {
  const { expectedSteps, wetShare } = simulation.describe();
  const { step, steady } = loaded.problem.time;
  return (expectedSteps * (wetShare === 0 && !step ? FLOODING : 1)) / (steady ? STEADY_MARGIN : 1);
}

/** How often a run can afford to have its flow read. */
export function affordableLooks(run: Run, most: number): number {
  return Math.min(Math.max(likelySteps(run) / STEPS_PER_LOOK, LEAST_LOOKS), most);
}

/** Between the rows of the budget and of the step's history. */
export function historyInterval(run: Run): number {
  return run.loaded.outputs.budgetEvery ?? roundInterval(run, affordableLooks(run, MOST_ROWS));
}
