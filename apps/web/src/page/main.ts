import { App } from "./app.js";

new App(new URLSearchParams(location.search));
