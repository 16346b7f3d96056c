// For Shoal's other packages. Any release may change it.

export { exhibits, page } from "../../page/parts.js";
