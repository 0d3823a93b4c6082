import { distance, isMisreading, isUnlikely, understands } from "./detect.ts";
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

function readLikeliest(text: string, options: ParseOptions, allowsCommand: boolean): Reading {
  let closest: { reading: Reading; request: ReadRequest; away: number } | undefined;
  for (const dialect of DIALECTS) {
    if (isUnlikely(text, dialect)) continue;
    const request = {
      dialect: configured(dialect, options),
      options,
      allowsCommand,
      allowsPlan: true,
    };
    const reading = readRoughly(text, request);
    if (understands(reading)) return withVerifiedFixes(reading, request);
    const away = distance(text, reading);
    if (!closest || away < closest.away) closest = { reading, request, away };
  }
  // With no scheduler chosen and none that understands, a misreading is an error, not an answer.
  const reading = withVerifiedFixes(closest!.reading, closest!.request);
  const promoted = reading.notes
    .filter(isMisreading)
    .map((note) => ({ ...note, severity: "error" as const }));
  const notes = reading.notes.filter((note) => !isMisreading(note));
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
    allowsPlan: true,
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
