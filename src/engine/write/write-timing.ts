// Finds text for a timing on one scheduler. Each candidate is parsed and compared before it counts.

import { sameTiming } from "../analysis/equivalence.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { everRuns } from "../runs/month-days.ts";
import type { CalendarTiming, Pattern, Timing } from "../schedule.ts";
import { readRoughly } from "../syntax/read-as.ts";
import { isZoneName } from "../syntax/zone-name.ts";
import { type NameStyle, rowCandidates } from "./cron-row.ts";
import { dayForms } from "./day-forms.ts";
import { plainPatterns } from "./plain-patterns.ts";

export interface WriteStyle {
  readonly names?: Partial<NameStyle>;
  /** Goes into the text where the scheduler has a place for it. */
  readonly zone?: string;
}

/** Whether the scheduler reads the text, with no warning and no chance in it, as that timing. */
export function means(text: string, timing: Timing, dialect: Dialect): boolean {
  const { schedule, notes, command } = readRoughly(text, {
    dialect,
    options: {},
    allowsCommand: false,
  });
  if (!schedule || notes.length > 0 || command) return false;
  return (
    !schedule.source.lacksJobName &&
    schedule.windows.length === 0 &&
    sameTiming(schedule.timing, timing)
  );
}

function hasTimes({ second, minute, hour, month, year }: Pattern): boolean {
  return [second, minute, hour, month, year ?? [0]].every(({ length }) => length > 0);
}

function* singleLines(
  timing: CalendarTiming,
  dialect: Dialect,
  style: WriteStyle,
): Generator<string | undefined> {
  const { grammar } = dialect;
  // Where 1 is Sunday, numbers mislead most readers.
  const weekday = grammar.bounds.weekday.min === 1 || (style.names?.weekday ?? false);
  const names = { month: style.names?.month ?? false, weekday };
  const patterns = timing.patterns.filter(hasTimes);
  for (const pattern of patterns.length > 0 ? dayForms(patterns) : []) {
    for (const form of grammar.forms ?? [])
      yield form.write?.({ ...timing, patterns: [pattern] }, style.zone);
    if (grammar.notation === "cron") yield* rowCandidates(pattern, grammar, names);
  }
}

function writeLine(
  timing: CalendarTiming,
  dialect: Dialect,
  style: WriteStyle,
): string | undefined {
  for (const text of singleLines(timing, dialect, style)) {
    if (text !== undefined && means(text, timing, dialect)) return text;
  }
  return undefined;
}

/** Lines that together have the timing's runs. Two lines may share a run. */
export function writeLines(
  timing: CalendarTiming,
  dialect: Dialect,
  style: WriteStyle = {},
): string[] | undefined {
  const lineOf = (pattern: Pattern): string | undefined =>
    writeLine({ ...timing, patterns: [pattern] }, dialect, style);
  const parts = timing.patterns
    .filter(everRuns)
    .flatMap((pattern) => (lineOf(pattern) ? [pattern] : plainPatterns(pattern).filter(everRuns)));
  if (parts.length === 0 || !sameTiming({ ...timing, patterns: parts }, timing)) return undefined;
  const lines = parts.map(lineOf);
  return lines.every((line) => line !== undefined) ? lines : undefined;
}

function writeCalendar(
  timing: CalendarTiming,
  dialect: Dialect,
  style: WriteStyle,
): string | undefined {
  const line = writeLine(timing, dialect, style);
  if (!dialect.grammar.lines) return line;
  const body = line ?? writeLines(timing, dialect, style)?.join("\n");
  const text = body && style.zone && isZoneName(style.zone) ? `TZ=${style.zone}\n${body}` : body;
  return text && means(text, timing, dialect) ? text : undefined;
}

/** The most idiomatic text with just these runs, if the scheduler has one. */
export function writeTiming(
  timing: Timing,
  dialect: Dialect,
  style: WriteStyle = {},
): string | undefined {
  if (timing.kind === "calendar") return writeCalendar(timing, dialect, style);
  const { forms = [], nicknames } = dialect.grammar;
  const candidates = [
    ...forms.map((form) => form.write?.(timing, style.zone)),
    ...Object.keys(nicknames),
  ];
  return candidates.find((text) => text !== undefined && means(text, timing, dialect));
}
