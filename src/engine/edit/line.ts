import type { Range } from "../diagnostic.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { dialectOf } from "../dialects/index.ts";
import type { FieldName, FieldSpan, Pattern, Schedule } from "../schedule.ts";
import { readRoughly } from "../syntax/read-as.ts";
import type { Reading } from "../syntax/reading.ts";

/** One row of fields within a schedule's text. Only Jenkins has more than one. */
export interface Line extends Range {
  readonly schedule: Schedule;
  readonly dialect: Dialect;
  readonly index: number;
  readonly pattern: Pattern;
  /** Empty for a nickname. Optional fields that are left out are not here. */
  readonly fields: readonly FieldSpan[];
}

function rangesOf(text: string, { grammar }: Dialect): Range[] {
  const rows = grammar.lines ? /(?<=^[^\S\n]*)(?!#|TZ=)\S.*/gm : /\S.*/gs;
  return [...text.matchAll(rows)].map((row) => ({
    from: row.index,
    to: row.index + row[0].length,
  }));
}

/** A period or `@reboot` has none. */
export function linesOf(schedule: Schedule): Line[] {
  const { timing, source } = schedule;
  if (timing.kind !== "calendar") return [];
  const dialect = dialectOf(schedule);
  const ranges = rangesOf(source.text, dialect);
  if (ranges.length !== timing.patterns.length) return [];
  return ranges.map(({ from, to }, index) => {
    const fields = source.fields.filter((field) => from <= field.from && field.to <= to);
    return { schedule, dialect, index, from, to, pattern: timing.patterns[index]!, fields };
  });
}

export function spanOf(line: Line, name: FieldName): FieldSpan | undefined {
  return line.fields.find((field) => field.name === name);
}

export function writtenIn(line: Line, name: FieldName): string | undefined {
  const span = spanOf(line, name);
  return span && line.schedule.source.text.slice(span.from, span.to);
}

export interface Splice extends Range {
  readonly text: string;
}

export function insertion(at: number, text: string): Splice {
  return { from: at, to: at, text };
}

/** Reads the text after these changes, with a command only where the line was read with one. */
export function readSpliced({ schedule, dialect }: Line, splices: readonly Splice[]): Reading {
  const { text, options, fields } = schedule.source;
  const changed = splices
    .toSorted((a, b) => b.from - a.from)
    .reduce((sofar, each) => sofar.slice(0, each.from) + each.text + sofar.slice(each.to), text);
  const allowsCommand = fields.length === 0 || fields.at(-1)!.to < text.trimEnd().length;
  return readRoughly(changed, { dialect, options, allowsCommand });
}

/** The same line after these changes, if the scheduler takes the result. */
export function spliced(line: Line, splices: readonly Splice[]): Line | undefined {
  const { schedule } = readSpliced(line, splices);
  return schedule ? linesOf(schedule)[line.index] : undefined;
}
