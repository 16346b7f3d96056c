import { z } from "zod";
import { keys, positive, section } from "./schema-parts.js";

const interval = positive("the interval in seconds");

export interface OutputSpec {
  readonly every?: number;
  readonly checkpoint?: number;
  readonly diagnostics?: number;
  readonly gauges?: { readonly every: number };
}

export function output(point: z.ZodType, example: string): z.ZodOptional<z.ZodType<OutputSpec | undefined>> {
  return section(
    keys({
      every: interval.optional().describe("Seconds between snapshots. This version writes none."),
      checkpoint: interval.optional().describe("Seconds between checkpoints. This version writes none."),
      diagnostics: interval.optional().describe("Seconds between the rows of diagnostics.csv."),
      gauges: section(
        keys({
          every: interval.describe("Seconds between the rows of gauges.csv."),
          points: z
            .record(z.string(), point, { error: `Name each point, like { bridge: ${example} }` })
            .describe("The place of each gauge, by name."),
        }),
      ).describe("Points at which the flow is recorded."),
    }),
  ).describe("What is written besides the summary and the picture.");
}
