// Rewrites the files that follow from the case's schema.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generatedText, generators } from "./generated.js";
import { checkout } from "./workspace.js";

for (const file of Object.keys(generators))
  writeFileSync(join(checkout, file), generatedText(checkout, file));
