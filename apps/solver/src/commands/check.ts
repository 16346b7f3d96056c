import { basename, extname } from "node:path";
import type { CheckFlags } from "../flags.js";
import { printDescription } from "../terminal/describe.js";
import { limitingElements, printLimiting } from "../terminal/limiting.js";
import { checkPicture, savePicture } from "./check-picture.js";
import { withCase } from "./open-case.js";

export async function check(file: string, flags: CheckFlags): Promise<void> {
  const { picture = `${basename(file, extname(file))}-check.png` } = flags;
  await withCase(file, flags, undefined, async (opened) => {
    printDescription(opened);
    const limiting = limitingElements(opened);
    printLimiting(limiting);
    if (picture === false) return;
    const elements = limiting.map(({ element }) => element);
    savePicture(picture, await checkPicture(opened, elements));
  });
  console.log("The case is valid.");
}
