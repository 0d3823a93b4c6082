export { type ClockChange, clockChanges } from "./analysis/clock-changes.ts";
export { equivalent } from "./analysis/equivalence.ts";
export { detect } from "./detect.ts";
export type { Diagnostic, Fix } from "./diagnostic.ts";
export { type ParseResult, parse } from "./read.ts";
export { count, matches, next, previous, runs } from "./runs/queries.ts";
export type { ParseOptions, Schedule } from "./schedule.ts";
export { describe } from "./words/describe.ts";
export { type Conversion, convert } from "./write/convert.ts";
