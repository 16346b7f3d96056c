import { basename, extname } from "node:path";
import { checkPicture, savePicture } from "./check-picture.js";
import { printDescription, printLimitingElements } from "./describe.js";
import { withCase } from "./open-case.js";
import type { CheckFlags } from "./set-up-commands.js";

export async function check(file: string, flags: CheckFlags): Promise<void> {
  const { picture = `${basename(file, extname(file))}-check.png` } = flags;
  await withCase(file, flags, async (opened) => {
    printDescription(opened);
    printLimitingElements(opened);
    if (picture !== false) savePicture(picture, await checkPicture(opened));
  });
  console.log("The case is valid.");
}
