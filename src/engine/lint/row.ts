// What a trap looks at: one line of a schedule, with its fields as they were written.

import { type Diagnostic, type Fix, type Range, replaceRange } from "../diagnostic.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { dialectOf } from "../dialects/index.ts";
import type { CalendarTiming, FieldName, Pattern, Schedule } from "../schedule.ts";
import { type Word, splitWord } from "../syntax/reader.ts";

export interface Row {
  /** The whole expression, other lines and command included. */
  readonly text: string;
  readonly dialect: Dialect;
  readonly pattern: Pattern;
  /** The timing of this line alone. */
  readonly timing: CalendarTiming;
  /** Empty for a nickname. */
  readonly fields: Partial<Record<FieldName, Word>>;
  /** From the first field to the last, or the line if it has none. */
  readonly span: Range;
}

/** Its fixes are candidates: `lint` keeps those that prove to work. */
export type Trap = (row: Row) => Diagnostic[];

export type FieldTexts = Partial<Record<FieldName, string>>;

export function rowsOf(schedule: Schedule): Row[] {
  const { timing, source } = schedule;
  if (timing.kind !== "calendar") return [];
  const { text } = source;
  const dialect = dialectOf(schedule);
  const whole = { from: 0, to: text.length, text };
  const lines = dialect.grammar.lines
    ? splitWord(whole, "\n").filter((line) => !/^\s*(?:$|#|TZ=)/.test(line.text))
    : [whole];
  return timing.patterns.map((pattern, index) => {
    const line = lines[index] ?? whole;
    const spans = source.fields.filter(({ from, to }) => from >= line.from && to <= line.to);
    const words = spans.map(({ name, from, to }) => [
      name,
      { from, to, text: text.slice(from, to) },
    ]);
    return {
      text,
      dialect,
      pattern,
      timing: { ...timing, patterns: [pattern] },
      fields: Object.fromEntries(words),
      span: { from: spans[0]?.from ?? line.from, to: spans.at(-1)?.to ?? line.to },
    };
  });
}

export function warning(
  code: string,
  { from, to }: Range,
  message: string,
  fixes: readonly Fix[] = [],
): Diagnostic {
  return { code, severity: "warning", message, from, to, fixes };
}

export function hint(...parts: Parameters<typeof warning>): Diagnostic {
  return { ...warning(...parts), severity: "info" };
}

export function rewrite(row: Row, range: Range, insert: string, label = `Write ${insert}`): Fix {
  return { label, text: replaceRange(row.text, range, insert) };
}

/** Replaces some fields, and leaves every other character as it was typed. */
export function rewriteFields(row: Row, texts: FieldTexts, label: string): Fix {
  const text = Object.entries(row.fields).reduceRight(
    (sofar, [name, word]) => replaceRange(sofar, word, texts[name as FieldName] ?? word.text),
    row.text,
  );
  return { label, text };
}
