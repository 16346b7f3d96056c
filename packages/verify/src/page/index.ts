export { html } from "./html.js";
export { exhibits, page } from "./parts.js";
export { resultsPage } from "./results-page.js";
