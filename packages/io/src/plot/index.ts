export type { Curve, Panel } from "./panel.js";
export { drawProfile, type Profile } from "./profile.js";
