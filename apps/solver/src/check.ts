import { basename, extname } from "node:path";
import { checkPicture, savePicture } from "./check-picture.js";
import { printDescription } from "./describe.js";
import { limitingElements, printLimiting } from "./limiting.js";
import { withCase } from "./open-case.js";
import type { CheckFlags } from "./set-up-commands.js";

export async function check(file: string, flags: CheckFlags): Promise<void> {
  const { picture = `${basename(file, extname(file))}-check.png` } = flags;
  await withCase(file, flags, undefined, async (opened) => {
    printDescription(opened);
    const limiting = limitingElements(opened);
    printLimiting(limiting);
    if (picture !== false)
      savePicture(
        picture,
        await checkPicture(
          opened,
          limiting.map(({ element }) => element),
        ),
      );
  });
  console.log("The case is valid.");
}
