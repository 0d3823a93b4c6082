import type { Find, Findings, Section } from "../find.ts";
import { part, rangeOf } from "../lines.ts";
import { isSchedule } from "../shape.ts";

// Helm's and Jinja's `default "…"`, and the `${name:…}` of Spring and the shell.
const DEFAULT = /\bdefault[ (]*["']([^"']{6,200})["']|^\$\{[\w.-]+:-?([^{}]{6,200})\}$/d;

/** A schedule that is filled in later. Its default is the job, if it has one. */
export function addTemplate(source: Section, about: Partial<Find>, found: Findings): void {
  const indices = DEFAULT.exec(source.text)?.indices;
  const fallback = indices && part(source, ...(indices[1] ?? indices[2]!));
  const used = fallback && isSchedule(fallback.text) ? fallback : source;
  found.add({ ...about, expr: used.text, range: rangeOf(used), quoting: "string" });
}
