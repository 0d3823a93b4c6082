// Which scheduler a text was written for. Every clue (a wrapper, the number of fields, ?, H, a
// year) shows as which schedulers understand it; among those, the most common is the likeliest.

import type { Diagnostic } from "./diagnostic.ts";
import type { Dialect } from "./dialects/dialect.ts";
import { DIALECTS } from "./dialects/index.ts";
import type { ParseOptions, Schedule } from "./schedule.ts";
import { readRoughly } from "./syntax/read-as.ts";
import type { Reading } from "./syntax/reading.ts";

/** Notes that mean that the scheduler took the text for something other than it says. */
const MISREADINGS = new Set(["ignored-text", "field-as-command", "overflow", "odd-character"]);
/** Problems that mean that the text as a whole has another scheduler's shape. */
const WRONG_SHAPE = new Set([
  "missing-field",
  "extra-field",
  "field-as-command",
  "bad-event",
  "several-lines",
]);
const FIVE_WORDS = /^\s*(?:\S+\s+){4}\S+$/;

export function isMisreading(note: Diagnostic): boolean {
  return MISREADINGS.has(note.code);
}

export function understands(reading: Reading): boolean {
  return reading.schedule !== null && !reading.notes.some(isMisreading);
}

export function isUnlikely(text: string, { unlikelyText }: Dialect): boolean {
  return unlikelyText?.test(text.trim()) ?? false;
}

/** How far a scheduler is from understanding the text. */
export function distance(text: string, reading: Reading): number {
  const problems = [...reading.errors, ...reading.notes.filter(isMisreading)];
  // Five fields are a whole line for most, so they are not taken for the start of six.
  const wantsSixth = reading.dialect.grammar.layouts[0]!.length > 5 && FIVE_WORDS.test(text);
  return problems.reduce((sum, { code, fixes }) => {
    if (WRONG_SHAPE.has(code) || (code === "unfinished" && wantsSixth)) return sum + 100;
    return sum + (fixes.length > 0 || code === "unfinished" ? 1 : 1.1);
  }, 0);
}

export interface Candidate {
  readonly dialect: Dialect;
  /** Its `source.text` is the given text, inside the scheduler's wrapper if that was missing. */
  readonly schedule: Schedule;
}

/** Reads the text, or the text in the scheduler's wrapper if that is all that it lacks. */
export function readWrapped(text: string, dialect: Dialect, options: ParseOptions = {}): Reading {
  const request = { dialect, options, allowsCommand: false };
  const reading = readRoughly(text, request);
  const wrapping = reading.errors.find(({ code }) => code === "no-wrapper")?.fixes[0];
  return wrapping && reading.errors.length === 1 ? readRoughly(wrapping.text, request) : reading;
}

export function candidates(text: string): Candidate[] {
  const all = DIALECTS.flatMap((dialect) => {
    const reading = readWrapped(text, dialect);
    return understands(reading) ? [{ dialect, schedule: reading.schedule! }] : [];
  });
  const likely = all.filter(({ dialect }) => !isUnlikely(text, dialect));
  const first = likely.find(({ schedule }) => schedule.source.text === text);
  return [...new Set([...(first ? [first] : []), ...likely, ...all])];
}

/**
 * The ids of the schedulers that understand the whole text, likeliest first. AWS is among them
 * when only its `cron(…)` is missing, but never ahead of one that takes the text as it stands.
 */
export function detect(text: string): string[] {
  if (typeof text !== "string")
    throw new RangeError(`"text" must be a string, not ${String(text)}.`);
  return candidates(text).map(({ dialect }) => dialect.id);
}
