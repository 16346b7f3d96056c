export { caseJsonSchema } from "./json-schema.js";
