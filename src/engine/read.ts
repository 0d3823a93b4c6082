import type { Diagnostic } from "./diagnostic.ts";
import { DIALECTS, configured, getDialect } from "./dialects/index.ts";
import type { ParseOptions, Schedule } from "./schedule.ts";
import { type ReadRequest, readRoughly, withVerifiedFixes } from "./syntax/read-as.ts";
import type { Reading } from "./syntax/reading.ts";

export interface ParseResult {
  /** `null` when there are errors. */
  readonly schedule: Schedule | null;
  readonly errors: readonly Diagnostic[];
}

/** Notes that mean that the scheduler took the text for something other than it says. */
const MISREADINGS = new Set(["ignored-text", "field-as-command", "overflow", "odd-character"]);

function misreadings(reading: Reading): Diagnostic[] {
  return reading.notes.filter((note) => MISREADINGS.has(note.code));
}

export function understands(reading: Reading): boolean {
  return reading.schedule !== null && misreadings(reading).length === 0;
}

function problemCount(reading: Reading): number {
  return reading.errors.length + misreadings(reading).length;
}

function readLikeliest(text: string, options: ParseOptions, allowsCommand: boolean): Reading {
  let closest: { reading: Reading; request: ReadRequest } | undefined;
  for (const dialect of DIALECTS) {
    const request = { dialect: configured(dialect, options), options, allowsCommand };
    const reading = readRoughly(text, request);
    if (understands(reading)) return withVerifiedFixes(reading, request);
    if (!closest || problemCount(reading) < problemCount(closest.reading))
      closest = { reading, request };
  }
  // With no scheduler chosen and none that understands, a misreading is an error, not an answer.
  const reading = withVerifiedFixes(closest!.reading, closest!.request);
  const promoted = misreadings(reading).map((note) => ({ ...note, severity: "error" as const }));
  const notes = reading.notes.filter((note) => !MISREADINGS.has(note.code));
  const errors = [...reading.errors, ...promoted].sort((a, b) => a.from - b.from);
  return { ...reading, schedule: null, errors, notes };
}

function read(text: string, options: ParseOptions, allowsCommand: boolean): Reading {
  if (typeof text !== "string")
    throw new RangeError(`"text" must be a string, not ${String(text)}.`);
  if (options.dialect === undefined) return readLikeliest(text, options, allowsCommand);
  const request = {
    dialect: configured(getDialect(options.dialect), options),
    options,
    allowsCommand,
  };
  return withVerifiedFixes(readRoughly(text, request), request);
}

/** Reads a schedule as one scheduler would. Bad text gives errors; it never throws. */
export function parse(text: string, options: ParseOptions = {}): ParseResult {
  const { schedule, errors } = read(text, options, false);
  return { schedule, errors };
}

/** Like `parse`, but a command may follow the schedule on any scheduler. */
export function readLine(text: string, options: ParseOptions = {}): Reading {
  return read(text, options, true);
}

/** The ids of the schedulers that understand the whole text, likeliest first. */
export function detect(text: string): string[] {
  return DIALECTS.filter((dialect) =>
    understands(readRoughly(text, { dialect, options: {}, allowsCommand: false })),
  ).map((dialect) => dialect.id);
}
