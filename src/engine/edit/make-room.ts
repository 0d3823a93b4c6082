// Writes out what a text leaves unsaid, until a field has characters of its own to replace.

import type { Dialect } from "../dialects/dialect.ts";
import type { FieldName } from "../schedule.ts";
import { SHORTHANDS } from "../syntax/calendar-event/shorthands.ts";
import { expandNickname } from "../syntax/read-row.ts";
import { type Line, type Splice, insertion, spanOf, spliced } from "./line.ts";

export function hasField({ grammar }: Dialect, name: FieldName): boolean {
  return grammar.layouts.some((layout) => layout.includes(name));
}

function expanded(line: Line): Line | undefined {
  const { dialect, from, schedule } = line;
  const word = /^\S+/.exec(schedule.source.text.slice(from))![0];
  const text =
    dialect.grammar.notation === "cron"
      ? expandNickname(dialect, word)
      : SHORTHANDS.get(word.toLowerCase());
  return text ? spliced(line, [{ from, to: from + word.length, text }]) : undefined;
}

/** A year may be possible only after a seconds field. */
function cronAdditions(line: Line, name: FieldName): Splice[] {
  const wanted = [name, ...line.fields.map((field) => field.name)];
  const layout = line.dialect.grammar.layouts.find((names) =>
    wanted.every((each) => names.includes(each)),
  );
  return (layout ?? [])
    .filter((each) => !spanOf(line, each))
    .map((each) =>
      each === "second"
        ? insertion(line.fields[0]!.from, "0 ")
        : insertion(line.fields.at(-1)!.to, " *"),
    );
}

function eventAddition(line: Line, name: FieldName): Splice {
  const end = line.fields.at(-1)!.to;
  if (name === "weekday") return insertion(line.from, "Mon..Sun ");
  if (name === "hour" || name === "minute") return insertion(end, " 00:00");
  if (name === "second") return insertion(end, spanOf(line, "minute") ? ":00" : " 00:00:00");
  const [month, hour] = [spanOf(line, "month"), spanOf(line, "hour")];
  if (month) return insertion(month.from, "*-");
  return hour ? insertion(hour.from, "*-*-* ") : insertion(end, " *-*-*");
}

/** The line with the same runs and with this field written. A one-off date has no such form. */
export function withRoomFor(line: Line, name: FieldName): Line | undefined {
  const row = line.fields.length > 0 ? line : expanded(line);
  if (!row || spanOf(row, name)) return row;
  const isCron = row.dialect.grammar.notation === "cron";
  const roomy = spliced(row, isCron ? cronAdditions(row, name) : [eventAddition(row, name)]);
  return roomy && spanOf(roomy, name) ? roomy : undefined;
}
