import { definitionsIn, type LoweredKernel } from "@shoal/kernel/internal";
import type { Layout } from "../layout.js";
import { Emitter } from "./emit-step.js";
import { Frame } from "./frame.js";
import { searchThreads } from "./least.js";
import { type Shader, shader } from "./shader.js";
import { sharingOf } from "./sharing.js";
import { lanesOf, stepsOf } from "./steps.js";
import { block, plus, times } from "./text.js";
import { type ChooseElements, type Workgroup, workgroupOf } from "./workgroup.js";

export interface EmittedKernel {
  readonly workgroup: Workgroup;
  /** In the order in which they run. The last is the kernel itself. */
  readonly shaders: readonly Shader[];
}

export function emitKernel(kernel: LoweredKernel, layout: Layout, choose?: ChooseElements): EmittedKernel {
  const { name, domain } = kernel;
  const lanes = lanesOf(kernel);
  const steps = stepsOf(kernel, lanes);
  const sharing = sharingOf(steps, lanes);
  const definitions = definitionsIn(kernel.body);
  const searches = definitions.some(({ kind }) => kind === "least");
  const needs = {
    lanes,
    words: sharing.words + (searches ? lanes : 0),
    useful: Math.max(domain.items, searches ? searchThreads / lanes : 1),
  };
  const workgroup = workgroupOf(name, needs, choose);
  if (domain.items === 0) return { workgroup, shaders: [] };

  const elements = workgroup.elementsPerWorkgroup;
  const frame = new Frame(layout, workgroup, sharing);
  const emitter = new Emitter(frame);
  const stores = steps.filter((step) => step.kind === "store");
  const overwritesInput = definitions.some(
    (read) => "view" in read && stores.some(({ view }) => view.field === read.view.field),
  );
  const work = [
    ...steps
      .filter((step) => step.kind !== "store")
      .flatMap((step) => [
        ...(sharing.waiting.has(step) ? ["workgroupBarrier();"] : []),
        ...emitter.step(step),
      ]),
    ...(overwritesInput && frame.threads > 1 ? ["storageBarrier();"] : []),
    ...block(
      `if (position < ${domain.items})`,
      stores.flatMap((step) => emitter.step(step)),
    ),
  ];
  const body = [
    `let element = thread / ${lanes};`,
    `let lane = thread % ${lanes};`,
    `let position = ${plus(times("group", elements), "element")};`,
    // Threads beyond the last item repeat it, so that they reach every barrier, and store nothing.
    `let item = min(position, ${domain.items - 1});`,
    ...frame.declarations(),
    ...work,
  ];
  const own = shader(name, {
    workgroups: Math.ceil(domain.items / elements),
    threads: frame.threads,
    arrays: { scratch: sharing.words * elements, minima: searches ? frame.threads : 0 },
    body,
  });
  return { workgroup, shaders: [...emitter.preparations, own] };
}
