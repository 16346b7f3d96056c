export { html } from "@shoal/io/internal";
export { exhibits, page } from "./parts.js";
export { resultsPage } from "./results-page.js";
