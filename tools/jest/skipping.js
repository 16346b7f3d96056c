import { describe, test } from "@jest/globals";

const unless = (define) => (reason) => {
  if (!reason) return define;
  const explained =
    (skip) =>
    (title, ...rest) =>
      skip(`${title} (skipped: ${reason})`, ...rest);
  return Object.assign(explained(define.skip), { each: (table) => explained(define.skip.each(table)) });
};

/** `test`, or where there is a reason not to run, one that skips and gives that reason in its title. */
export const testUnless = unless(test);
export const describeUnless = unless(describe);

export const NO_DATA = "the outside data are not in SHOAL_DATA or ../shared/data";
export const NO_ADAPTER = "there is no WebGPU adapter; Debian's chromium-common has a software driver";
