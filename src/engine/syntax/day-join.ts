import type { WrittenFields } from "../dialects/dialect.ts";
import type { Pattern } from "../schedule.ts";
import type { Reader, Word } from "./reader.ts";

/** Checks the scheduler's rule for the two day fields, and says how they combine. */
export function joinDays(
  reader: Reader,
  fields: WrittenFields,
  day: Word,
  weekday: Word,
): Pattern["dayJoin"] {
  const { days, isOpen } = reader.grammar;
  if (days === "either") {
    return isOpen(fields.day, "day") || isOpen(fields.weekday, "weekday") ? "and" : "or";
  }
  if (days === "oneIsQuestion" && (day.text === "?") === (weekday.text === "?")) {
    reportQuestion(reader, day, weekday);
  }
  if (days === "oneIsStar" && day.text !== "*" && weekday.text !== "*") {
    reportBothSet(reader, day, weekday, "*");
  }
  return "and";
}

function reportQuestion(reader: Reader, day: Word, weekday: Word): void {
  const scheduler = reader.dialect.name;
  if (day.text === "?") {
    const message = `Only one of day and weekday may be ? on ${scheduler}. Use * for the other.`;
    reader.error("two-questions", day, message, [reader.fix(day, "*", "Use * for the day")]);
  } else if (weekday.text === "*" || day.text === "*") {
    const [idle, name] = weekday.text === "*" ? [weekday, "weekday"] : [day, "day"];
    const message = `${scheduler} needs ? in either the day or the weekday, to say which one does not count.`;
    reader.error("missing-question", idle, message, [
      reader.fix(idle, "?", `Use ? for the ${name}`),
    ]);
  } else {
    reportBothSet(reader, day, weekday, "?");
  }
}

function reportBothSet(reader: Reader, day: Word, weekday: Word, blank: string): void {
  const message = `${reader.dialect.name} cannot use day ${day.text} and weekday ${weekday.text} together. One of them must be ${blank}.`;
  reader.error("both-days-set", weekday, message, [
    reader.fix(weekday, blank, `Keep day ${day.text}`),
    reader.fix(day, blank, `Keep weekday ${weekday.text}`),
  ]);
}
