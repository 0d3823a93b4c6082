// Whether a date must pass both day fields or either: kept through edits, and set on request.

import type { FieldName, Pattern } from "../schedule.ts";
import { type Line, type Splice, spanOf, spliced, writtenIn } from "./line.ts";
import { MIDNIGHT, type Refusal, refusal, refusalOf } from "./refusal.ts";
import { type Selection, isEvery, sameSelection, selectionOf, withSelection } from "./selection.ts";
import { cronSpellings } from "./spellings.ts";

type DayJoin = Pattern["dayJoin"];

const DAY_FIELDS = ["day", "weekday"] as const;

export function isDayField(name: FieldName): boolean {
  return name === "day" || name === "weekday";
}

export function otherDayField(name: FieldName): FieldName {
  return name === "day" ? "weekday" : "day";
}

export function isRestricted({ pattern, dialect }: Line, name: FieldName): boolean {
  return !isEvery(selectionOf(pattern, name, dialect), name, dialect);
}

/** Whether "either" and "both" differ for this line. */
export function joinMatters(line: Line): boolean {
  return DAY_FIELDS.every((name) => isRestricted(line, name));
}

/** The joins that an edit of this field may end with, best first. */
export function joinsToKeep(line: Line, name: FieldName, selection: Selection): DayJoin[] {
  const { dayJoin } = line.pattern;
  if (!isDayField(name)) return [dayJoin];
  if (isEvery(selection, name, line.dialect)) return ["and", "or"];
  // The join begins to matter only now, so it is the scheduler's usual one.
  const isNew = !isRestricted(line, name) && isRestricted(line, otherDayField(name));
  return isNew ? ["or", "and"] : [dayJoin];
}

function daysOf({ pattern }: Line): Pattern {
  const { day, specialDays, weekday, nthWeekdays, dayJoin } = pattern;
  return { ...MIDNIGHT, day, specialDays, weekday, nthWeekdays, dayJoin };
}

/** For a selection that can be written only with the other join. */
export function joinRefusal(line: Line, name: FieldName, selection: Selection): Refusal {
  const other = otherDayField(name);
  const scheduler = line.dialect.name;
  if (!isRestricted(line, other)) {
    return refusal(
      `With ${other} ${writtenIn(line, other)}, ${scheduler} would still run every day. Set the ${other} to “Every” first.`,
    );
  }
  return refusal(
    `With this ${name}, ${scheduler} would run when either day field matches, and now both must. Choose “Either” first.`,
    withSelection(daysOf(line), name, selection),
  );
}

/** The field as it is, then its other spellings. */
function respellings(line: Line, name: FieldName): Splice[] {
  const { pattern, dialect } = line;
  const written = writtenIn(line, name)!.replace(/^\+/, "");
  // An H or a ~ must not turn into the value that it happens to have.
  const others = /(?:^|,)H|~/.test(written)
    ? []
    : cronSpellings(selectionOf(pattern, name, dialect), name, dialect.grammar, written);
  const takesPlus = name === "weekday" && dialect.grammar.features.has("bothDays");
  const texts = new Set([written, ...(takesPlus ? [`+${written}`] : []), ...others]);
  return [...texts].map((text) => ({ ...spanOf(line, name)!, text }));
}

/** The whole text with the same days and weekdays under this join, or why that cannot be. */
export function setDayJoin(line: Line, dayJoin: DayJoin): { readonly text: string } | Refusal {
  const { pattern, dialect, schedule } = line;
  if (pattern.dayJoin === dayJoin) return { text: schedule.source.text };
  if (!joinMatters(line)) return refusal("Pick some days and some weekdays first.");
  if (dialect.grammar.days === "either") {
    const weekdays = respellings(line, "weekday");
    for (const day of respellings(line, "day")) {
      for (const weekday of weekdays) {
        const after = spliced(line, [day, weekday]);
        const keeps = (name: FieldName): boolean =>
          sameSelection(
            selectionOf(after!.pattern, name, dialect),
            selectionOf(pattern, name, dialect),
          );
        if (after?.pattern.dayJoin === dayJoin && DAY_FIELDS.every(keeps))
          return { text: after.schedule.source.text };
      }
    }
  }
  return refusalOf({ ...daysOf(line), dayJoin }, dialect);
}
