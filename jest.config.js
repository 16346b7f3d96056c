import { existsSync } from "node:fs";
import { filesWithSkips } from "./tools/jest/earlier-run.js";

// Tests of the GPU runtime take SwiftShader where it is installed. A test cannot set this itself, since it sees only
// a copy of the environment.
const swiftShader = "/usr/lib/chromium/vk_swiftshader_icd.json";
if (existsSync(swiftShader)) process.env.VK_ICD_FILENAMES ??= swiftShader;

const everyFile = "{packages/*,apps/*,examples/library,tools}/test/**/*.test.ts";

export default {
  testMatch: (filesWithSkips.length > 0 ? filesWithSkips : [everyFile]).map((files) => `<rootDir>/${files}`),
  reporters: ["default", "<rootDir>/tools/jest/reporter.js"],
  testEnvironment: "<rootDir>/tools/jest/environment.js",
  setupFiles: ["<rootDir>/tools/jest/seed.js"],
  // The default leaves one core free, which on a machine with two doubles the time.
  maxWorkers: "100%",
  testTimeout: 120_000,
  extensionsToTreatAsEsm: [".ts"],
  transform: {
    "\\.ts$": ["@swc/jest", { jsc: { target: "es2022", parser: { syntax: "typescript" } } }],
  },
  // Tests run on the sources; only those of the command need a build.
  moduleNameMapper: {
    "^@shoal/([a-z-]+)$": "<rootDir>/packages/$1/src/index.ts",
    "^@shoal/([a-z-]+)/([a-z/-]+)$": "<rootDir>/packages/$1/src/$2/index.ts",
    "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1.ts"],
  },
};
