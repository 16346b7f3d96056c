import { describeUnless, NO_ADAPTER } from "../../../tools/jest/skipping.js";
import { gpuRuntime } from "../src/node/index.js";

/** Without an adapter the tests are skipped, unless SHOAL_REQUIRE_GPU is set, as it is in CI. */
export const gpu = await gpuRuntime().catch((error) => {
  if (process.env.SHOAL_REQUIRE_GPU || !["no-adapter", "no-package"].includes(error.kind)) throw error;
  return { precision: "f32", isMissing: true };
});

export const onGpu = describeUnless(gpu.isMissing && NO_ADAPTER);

/** Hands the loaded kernels to `use`, and disposes of them. */
export async function withProgram(kernels, use, runtime = gpu) {
  const program = await runtime.load(kernels);
  try {
    return await use(program);
  } finally {
    await program.dispose();
  }
}
