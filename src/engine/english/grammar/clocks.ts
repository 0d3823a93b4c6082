import { inBounds, refuse } from "../refusal.ts";
import type { Clock, DayPart, Meaning, Stretch } from "../request.ts";
import { type Cursor, THROUGH } from "./cursor.ts";

const DAY_PARTS: readonly DayPart[] = ["morning", "afternoon", "evening", "night"];
const NOT_AN_HOUR = "second|minute|day|week|month|quarter|year|times|past|<month>|business|weekday";

function half(cursor: Cursor): Clock["half"] {
  const isGlued = cursor.peek()?.from === cursor.peek(-1)?.to;
  if (cursor.take("am") || (isGlued && cursor.take("a"))) return "am";
  if (cursor.take("pm") || (isGlued && cursor.take("p"))) return "pm";
  return cursor.attempt(() => cursor.take("in the", "at") && cursor.oneOf(DAY_PARTS));
}

function digitGroups(cursor: Cursor): string[] | null {
  const digits = cursor.next("digits");
  if (digits) return /^\d+(?:\D\d\d)+$/.test(digits.word) ? digits.word.split(/\D/) : null;
  const number = cursor.next("number");
  if (!number) return null;
  if (/^\d{3,4}$/.test(number.word)) return [number.word.slice(0, -2), number.word.slice(-2)];
  const hour = /^\d/.test(number.word) ? number.word : String(number.value);
  const minutes = cursor.attempt(() => {
    const isOh = cursor.take("oh");
    const token = cursor.next("number");
    const isMinutes = token && (isOh || token.value >= 10 || /^0\d$/.test(token.word));
    return isMinutes && !cursor.sees(NOT_AN_HOUR) && String(token.value);
  });
  return minutes ? [hour, minutes] : [hour];
}

function plainClock(cursor: Cursor): Clock | null {
  const start = cursor.position;
  const named = cursor.attempt(
    () => cursor.take("12|twelve|12:00? oclock?") && cursor.oneOf(["noon", "midnight"]),
  );
  if (named) {
    const hour = named === "noon" ? 12 : 0;
    return {
      hour,
      minute: 0,
      second: null,
      offset: 0,
      half: null,
      style: "exact",
      isNamed: true,
      ...cursor.since(start),
    };
  }
  const groups = digitGroups(cursor);
  if (!groups) return null;
  const isBare = groups.length === 1;
  const isWhole = cursor.take("oclock");
  const isGlued = cursor.peek()?.from === cursor.peek(-1)?.to;
  const isMilitary =
    (!isBare || (isGlued && cursor.peek(-2)?.word === "at")) && cursor.take("hour");
  if (
    isBare &&
    !isWhole &&
    !isMilitary &&
    cursor.sees(`${NOT_AN_HOUR.replace("|weekday", "")}|hour`)
  )
    return null;
  const said = half(cursor);
  const range = cursor.since(start);
  const [hour = 0, minute = 0, second = null] = groups.map(Number);
  const isRangeEnd = cursor.tokens
    .slice(0, start)
    .some(({ word }) => word !== "and" && /^(?:to|through|between|-)$/.test(word));
  if (
    hour === 24 &&
    minute === 0 &&
    isRangeEnd &&
    cursor.tokens[start - 1]?.word.match(/^(?:to|through|and|-)$/)
  ) {
    return { hour: 23, minute: 59, second: null, offset: 0, half: null, style: "exact", ...range };
  }
  inBounds("Hour", hour, 0, 23, range);
  inBounds("Minute", minute, 0, 59, range);
  inBounds("Second", second ?? 0, 0, 59, range);
  if ((said === "am" && hour > 12) || (said === "pm" && hour === 0)) {
    refuse(
      "out-of-range",
      range,
      `Hour ${hour} cannot be ${said}. Use 1–12, or leave out “${said}”.`,
    );
  }
  const isExact = hour > 12 || groups[0]!.startsWith("0") || isMilitary;
  const style = isExact ? "exact" : isBare ? "bare" : "colon";
  return { hour, minute, second, offset: 0, half: said, style, ...range };
}

/** "half past", "ten to", "17 minutes after", as minutes from the hour. */
export function minutesOff(cursor: Cursor, allowsBareTo: boolean): number | null {
  return cursor.attempt(() => {
    if (cursor.take("half past")) return 30;
    const isQuarter = cursor.take("a? quarter");
    const minutes = isQuarter ? 15 : cursor.next("number")?.value;
    if (minutes === undefined || minutes > 59) return null;
    const isSure = cursor.take("minute") || isQuarter;
    if (cursor.take("past|after")) return minutes;
    const isLikely = allowsBareTo && [5, 10, 20, 25].includes(minutes);
    return (isSure || isLikely) && cursor.take("to|before") && -minutes;
  });
}

export function clock(cursor: Cursor): Clock | null {
  const start = cursor.position;
  const offsetClock = (): Clock | null => {
    const minutes = minutesOff(cursor, cursor.follows("at"));
    const base = minutes === null ? null : plainClock(cursor);
    return base && { ...base, offset: minutes! * 60, ...cursor.since(start) };
  };
  return cursor.first(offsetClock, plainClock);
}

function isPlainlyATime(cursor: Cursor, { style, half, offset, from, to }: Clock): boolean {
  const written = cursor.text.slice(from, to);
  if (/^\d+$/.test(written)) return /^0\d{3}$/.test(written);
  return style !== "bare" || half !== null || offset !== 0 || /clock/i.test(written);
}

export function times(cursor: Cursor): Meaning | null {
  const isLed =
    cursor.take("at exactly|precisely?") ||
    cursor.peek(-1)?.kind === "weekday" ||
    cursor.follows("day|weekday|weekend|daily|morning|afternoon|evening|night");
  const clocks = cursor.list((index) => {
    if (index > 0 && cursor.follows("and|or|,|as")) cursor.take("then? again? at?");
    if (index > 0 && cursor.sees("<number> runs|occurrences")) return null;
    if (index === 0 && !isLed && cursor.sees("<number>") && cursor.peek()!.value >= 1900) {
      // "March 5, 2027 3pm" has a year, not two times.
      if (!cursor.sees("<number> hour")) return null;
    }
    const time = clock(cursor);
    // A time that opens a stretch, or that has days of its own in front, belongs to what follows.
    return time && !cursor.sees(`${THROUGH} <number>|<digits>|noon|midnight`) && time;
  }, true);
  if (!clocks || !(isLed || clocks.some((time) => isPlainlyATime(cursor, time)))) return null;
  return { kind: "times", clocks };
}

function stretch(cursor: Cursor): Stretch | null {
  const start = cursor.position;
  const isBetween = cursor.take("between the? hour? of?");
  if (!isBetween) cursor.take("start at|from?", "from", "during? the? hour of?", "during");
  const first = clock(cursor);
  if (!first) return null;
  const isLinked =
    cursor.take(`,? and? end at`, ",? up? to and including", `,? up? ${THROUGH}`) ||
    (isBetween && cursor.take("and"));
  const last = isLinked && clock(cursor);
  if (!last) return null;
  const said = cursor.attempt(
    () => cursor.take(",? both?") && cursor.oneOf(["inclusive", "exclusive"]),
  );
  const end = said ? (said === "inclusive" ? "in" : "out") : isBetween ? "unsaid" : "in";
  return { first, last, end, ...cursor.since(start) };
}

function openStretch(cursor: Cursor): Stretch | null {
  const start = cursor.position;
  const side =
    cursor.oneOf(["after", "from", "before", "to", "through"]) ?? (cursor.take("end at") && "to");
  const time = side && clock(cursor);
  if (!time || (side === "from" && !cursor.take("onwards"))) return null;
  const range = cursor.since(start);
  if (side === "after" || side === "from") return { first: time, last: null, end: "in", ...range };
  return { first: null, last: time, end: side === "before" ? "out" : "in", ...range };
}

export function stretches(cursor: Cursor): Meaning | null {
  const found = cursor.list(() => cursor.first(stretch, openStretch));
  return found && { kind: "stretches", stretches: found };
}

export function firstTime(cursor: Cursor): Meaning | null {
  const time = cursor.take("start at|from?", "from") && clock(cursor);
  return time ? { kind: "firstTime", clock: time } : null;
}

export function dayPart(cursor: Cursor): Meaning | null {
  cursor.take("in|during the?", "every|at|on", "once a|per|every");
  const part = cursor.oneOf(DAY_PARTS);
  return part && { kind: "dayPart", part };
}
