export { next, parse } from "../dist/lib/engine/index.js";
