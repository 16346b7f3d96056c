import { fileURLToPath } from "node:url";
import { bundlePage } from "./bundle-page.js";

await bundlePage(fileURLToPath(new URL("dist", import.meta.url)));
