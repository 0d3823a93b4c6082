// Reads a text for one scheduler, and keeps only the fixes that prove to work.

import type { Diagnostic } from "../diagnostic.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { MAX_EXPRESSION_LENGTH } from "../limits.ts";
import type { ParseOptions } from "../schedule.ts";
import { isPlanText, readPlan } from "./plan/read-plan.ts";
import { readTiming } from "./read-timing.ts";
import { Reader } from "./reader.ts";
import type { Reading } from "./reading.ts";
import { spacingSlips } from "./spacing.ts";
import { hasOddCharacters, oddCharacters, withStandIns } from "./typography.ts";

export interface ReadRequest {
  readonly dialect: Dialect;
  readonly options: ParseOptions;
  readonly allowsCommand: boolean;
  /** Whether Cronglass's own notation for intervals and combinations is read too. */
  readonly allowsPlan?: boolean;
}

// Each fix costs a parse, and nobody reads past this many problems.
const MAX_PROBLEMS_WITH_FIXES = 12;

function readOnce(text: string, request: ReadRequest): Reading {
  const { dialect, options, allowsCommand, allowsPlan } = request;
  const reader = new Reader(text, dialect, options, allowsCommand);
  const timing =
    text.length > MAX_EXPRESSION_LENGTH
      ? refuseLength(reader)
      : allowsPlan && isPlanText(reader)
        ? readPlan(reader)
        : readTiming(reader);
  const { errors, notes, fields, command, zone, windows } = reader;
  const lacksJobName = reader.drawHash !== undefined && !options.jobName;
  const source = { text, options, fields, notes, lacksJobName };
  const schedule =
    timing && errors.length === 0 ? { dialect: dialect.id, zone, timing, windows, source } : null;
  return { dialect, schedule, errors, notes, fields, command };
}

function refuseLength(reader: Reader): null {
  const { length } = reader.text;
  // Nothing was read, so any of it could be a command that must stay out of a link.
  reader.command = { from: 0, to: length };
  const message = `This is ${length.toLocaleString("en")} characters long. The limit for one schedule is 2,000.`;
  return reader.error("too-long", { from: MAX_EXPRESSION_LENGTH, to: length }, message);
}

function withNotes(reading: Reading, notes: readonly Diagnostic[]): Reading {
  const { schedule } = reading;
  return {
    ...reading,
    notes,
    schedule: schedule && { ...schedule, source: { ...schedule.source, notes } },
  };
}

/** Blames odd characters and misplaced spaces for the errors that they cause. Fixes are unverified. */
export function readRoughly(text: string, request: ReadRequest): Reading {
  const reading = readOnce(text, request);
  if (text.length > MAX_EXPRESSION_LENGTH) return reading;
  if (hasOddCharacters(text)) {
    if (reading.schedule) {
      const fieldsEnd = reading.fields.at(-1)?.to ?? 0;
      const isExplained = reading.notes.length > 0 || request.dialect.grammar.lines;
      return isExplained ? reading : withNotes(reading, oddCharacters(text, fieldsEnd, "warning"));
    }
    const plain = readOnce(withStandIns(text), request);
    const odd = oddCharacters(text, plain.command?.from ?? text.length, "error");
    if (odd.length > 0)
      return { ...plain, schedule: null, notes: [], errors: [...odd, ...plain.errors] };
  }
  if (reading.schedule) return reading;
  const slip = spacingSlips(text, reading.command?.from ?? text.length).find(
    ({ fixes }) => readOnce(fixes[0]!.text, request).errors.length < reading.errors.length,
  );
  return slip ? { ...reading, errors: [slip], notes: [] } : reading;
}

export function withVerifiedFixes(reading: Reading, request: ReadRequest): Reading {
  const { errors, notes } = reading;
  if (errors.length === 0 && notes.length === 0) return reading;
  const before = [...errors, ...notes];
  const countOf = (problems: readonly Diagnostic[], code: string): number =>
    problems.filter((problem) => problem.code === code).length;

  const verify = (problem: Diagnostic, index: number): Diagnostic => {
    const candidates = index < MAX_PROBLEMS_WITH_FIXES ? problem.fixes : [];
    const fixes = candidates.filter((fix) => {
      const after = readRoughly(fix.text, request);
      const isGone =
        countOf([...after.errors, ...after.notes], problem.code) < countOf(before, problem.code);
      const errorsAllowed = problem.severity === "error" ? errors.length - 1 : errors.length;
      return isGone && after.errors.length <= errorsAllowed;
    });
    return { ...problem, fixes };
  };
  const byPlace = (a: Diagnostic, b: Diagnostic): number => a.from - b.from;
  return withNotes({ ...reading, errors: errors.toSorted(byPlace).map(verify) }, notes.map(verify));
}
