import { existsSync } from "node:fs";
import { GpuError } from "../errors.js";

/** Where Debian's chromium-common puts it. The Vulkan loader does not look there. */
const swiftShader = "/usr/lib/chromium/vk_swiftshader_icd.json";

/** Says what this machine lacks. */
export function noAdapterError(): GpuError {
  return new GpuError("no-adapter", "WebGPU found no adapter.", remedy());
}

function remedy(): string {
  if (process.platform !== "linux") return "Install or update the driver of your GPU, or run on the CPU.";
  const driver = "Install the Vulkan driver of your GPU, or run on the CPU.";
  const setting = `VK_ICD_FILENAMES=${swiftShader}`;
  if (!existsSync(swiftShader))
    return `${driver} For SwiftShader, a slow software driver, install Debian's chromium-common and libvulkan1, and set ${setting}`;
  if (process.env.VK_ICD_FILENAMES === swiftShader)
    return `VK_ICD_FILENAMES names SwiftShader, so the Vulkan loader may be missing: install Debian's libvulkan1.`;
  return `${driver} SwiftShader, a slow software driver, is installed; to use it, set ${setting}`;
}
