export { html } from "@shoal/io/html";
export { exhibits, page } from "./parts.js";
export { resultsPage } from "./results-page.js";
