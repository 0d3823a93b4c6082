import { twoDigits } from "../../../time/civil.ts";
import type { Beat, ClockTime, Marks, Nested, Span, Stretch, Times } from "../../account.ts";
import { onlyRange } from "../../account/questions.ts";
import { isSingle } from "../../account/spans.ts";
import type { Style } from "../../locale.ts";
import { join, mark, type Phrase, say } from "../../phrase.ts";
import { every, everyNth, list } from "./grammar.ts";

export function times(account: Times, style: Style): Phrase {
  switch (account.kind) {
    case "list":
      return at(account.times, style);
    case "random":
      return say`at a random time ${stretch(account.within, style)}`;
    case "beat":
      return beat(account, style);
    case "nested":
      return nested(account, style);
  }
}

function hourDigits(hour: number, { hour12 }: Style): Phrase {
  return mark("hour", hour12 ? hour % 12 || 12 : twoDigits(hour));
}

function halfOfDay(hour: number, { hour12 }: Style): Phrase {
  return hour12 ? say` ${mark("hour", hour < 12 ? "AM" : "PM")}` : [];
}

export function clock({ hour, minute, second }: ClockTime, style: Style): Phrase {
  const digits = [hourDigits(hour, style), mark("minute", twoDigits(minute))];
  if (second !== null) digits.push(mark("second", twoDigits(second)));
  return say`${join(digits, ":")}${halfOfDay(hour, style)}`;
}

function at(clocks: readonly ClockTime[], style: Style): Phrase {
  return say`at ${list(clocks.map((time) => clock(time, style)))}`;
}

function stretch({ first, last }: Stretch, style: Style): Phrase {
  return say`from ${clock(first, style)} through ${clock(last, style)}`;
}

function beat({ unit, step, stretches, also }: Beat, style: Style): Phrase {
  const pace = mark(unit, every(step, unit));
  if (stretches.length === 0) return pace;
  const lone = also.length > 0 ? say`, and ${at(also, style)}` : [];
  return say`${pace} ${list(stretches.map((each) => stretch(each, style)))}${lone}`;
}

/** The smallest unit leads, and each larger one says where: "at second 5 of minute 0 of…". */
function nested(account: Nested, style: Style): Phrase {
  const { seconds, minutes, hours } = account;
  const offset = pastTheHour(account);
  if (offset) return say`at ${offset} past ${hoursOf(account, style)}`;

  const pastMinute = seconds && "every" in minutes ? elapsed("second", seconds) : null;
  const lead = seconds ? leading("second", seconds) : leading("minute", minutes);
  const link = "every" in (seconds ?? minutes) ? "during" : "of";
  if (!seconds) return say`${lead} ${link} ${hoursOf(account, style)}`;

  const within = pastMinute ? say`at ${pastMinute} past` : say`${lead} ${link}`;
  const inMinutes = say`${within} ${mark("minute", counted("minute", minutes))}`;
  if ("every" in minutes && "every" in hours && hours.every === 1) return inMinutes;
  if ("every" in minutes && account.bounds && "spans" in hours && hours.spans[0]?.step === 1) {
    return say`${inMinutes} ${stretch(account.bounds, style)}`;
  }
  return say`${inMinutes} of ${hoursOf(account, style)}`;
}

/** "15 and 45 minutes", "30 minutes and 15 seconds" */
function pastTheHour({ seconds, minutes, hours }: Nested): Phrase | null {
  const offset = "every" in hours ? elapsed("minute", minutes) : null;
  if (!offset || !seconds) return offset;
  const isOneTime = [seconds, minutes].every((marks) => "spans" in marks && isOne(marks.spans));
  const more = isOneTime ? elapsed("second", seconds) : null;
  return more && say`${offset} and ${more}`;
}

/** Lone values as an amount of time. Not with 0, since nobody says "0 minutes past". */
function elapsed(unit: "second" | "minute", marks: Marks): Phrase | null {
  if ("every" in marks || !marks.spans.every((span) => isSingle(span) && span.from > 0))
    return null;
  const values = list(marks.spans.map((span) => say`${span.from}`));
  return mark(unit, say`${values} ${marks.spans.at(-1)!.from === 1 ? unit : `${unit}s`}`);
}

function leading(unit: "second" | "minute", marks: Marks): Phrase {
  if ("every" in marks) return mark(unit, every(marks.every, unit));
  if (unit === "second") return say`at ${mark(unit, counted(unit, marks))}`;
  const name = (minute: number): string => `:${twoDigits(minute)}`;
  const span = onlyRange(marks.spans);
  if (span) {
    return mark(unit, `${every(span.step, unit)} from ${name(span.from)} through ${name(span.to)}`);
  }
  return say`at ${list(marks.spans.map((each) => mark(unit, item(each, unit, name))))}`;
}

function item(span: Span, unit: string, name: (value: number) => string): string {
  if (isSingle(span)) return name(span.from);
  const ends = `${name(span.from)} through ${name(span.to)}`;
  if (span.random) return `a random ${unit} from ${ends}`;
  return span.step === 1 ? ends : `${everyNth(span.step, unit)} from ${ends}`;
}

/** "every 5th minute", "minute 0", "seconds 0 through 10 and 45" */
function counted(unit: string, marks: Marks): Phrase {
  if ("every" in marks) return say`${everyNth(marks.every, unit)}`;
  const items = list(marks.spans.map((span) => say`${item(span, unit, String)}`));
  if (marks.spans.every((span) => span.random || span.step > 1)) return items;
  return say`${isOne(marks.spans) ? unit : `${unit}s`} ${items}`;
}

function isOne(spans: readonly Span[]): boolean {
  return spans.length === 1 && spans.every(isSingle);
}

function hoursOf({ hours, bounds }: Nested, style: Style): Phrase {
  if ("every" in hours) return mark("hour", everyNth(hours.every, "hour"));
  if (bounds) {
    return say`${mark("hour", everyNth(hours.spans[0]!.step, "hour"))} ${stretch(bounds, style)}`;
  }
  const name = (hour: number): string =>
    style.hour12 ? `${hour % 12 || 12} ${hour < 12 ? "AM" : "PM"}` : `${twoDigits(hour)}:00`;
  const word = (span: Span): Phrase => mark("hour", item(span, "hour", name));
  const named = hours.spans.filter((span) => !span.random && span.step === 1);
  const others = hours.spans.filter((span) => !named.includes(span)).map(word);
  if (named.length === 0) return list(others);
  return list([say`the ${list(named.map(word))} ${isOne(named) ? "hour" : "hours"}`, ...others]);
}
