export { resultsPage } from "../internal/page/index.js";
