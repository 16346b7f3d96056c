import { printDescription } from "./describe.js";
import { withCase } from "./open-case.js";
import type { CaseFlags } from "./options.js";

export async function check(file: string, flags: CaseFlags): Promise<void> {
  await withCase(file, flags, printDescription);
  console.log("The case is valid.");
}
