import { ambiguous, refuse } from "../refusal.ts";
import type { Amount, Meaning, Unit } from "../request.ts";
import type { Cursor } from "./cursor.ts";

const UNITS: readonly Unit[] = [
  "second",
  "minute",
  "hour",
  "day",
  "week",
  "month",
  "quarter",
  "year",
];
const ADVERBS = [
  "secondly",
  "minutely",
  "hourly",
  "daily",
  "weekly",
  "monthly",
  "quarterly",
  "yearly",
];

const SMALLER: Partial<Record<Unit, readonly [Unit, number]>> = {
  minute: ["second", 60],
  hour: ["minute", 60],
  day: ["hour", 24],
  week: ["day", 7],
  year: ["month", 12],
};

const TWO_WAYS: Readonly<Record<string, readonly string[]>> = {
  biweekly: ["every 2 weeks", "twice a week"],
  bimonthly: ["every 2 months", "twice a month"],
  biannually: ["every 6 months", "every 2 years"],
};

function smaller({ count, unit }: Amount): Amount | null {
  const step = SMALLER[unit];
  return step ? { count: Math.round(count * step[1] * 1e6) / 1e6, unit: step[0] } : null;
}

function inUnit(amount: Amount | null, unit: Unit): number | null {
  if (!amount) return null;
  return amount.unit === unit ? amount.count : inUnit(smaller(amount), unit);
}

function unitOf(cursor: Cursor): Unit | null {
  return cursor.take("calendar?") ? cursor.oneOf(UNITS) : null;
}

function simpleAmount(cursor: Cursor): Amount | null {
  if (cursor.take("fortnight")) return { count: 2, unit: "week" };
  if (cursor.take("a? quarter of? a? hour", "1 / 4 hour")) return { count: 15, unit: "minute" };
  const count = cursor.first(
    () => cursor.take("half a?", "1 / 2") && 0.5,
    () => cursor.take("other", "couple of?") && 2,
    () => cursor.next("number")?.value,
    () => /^\d+\.\d+$/.test(cursor.peek()?.word ?? "") && Number(cursor.next("digits")!.word),
    () =>
      cursor.sees(`<ordinal> ${UNITS.join("|")}`) &&
      cursor.peek()!.value > 1 &&
      cursor.next("ordinal")!.value,
  );
  const halfBefore = cursor.take("and a half");
  const unit = unitOf(cursor);
  const extra = halfBefore || cursor.take("and a half") ? 0.5 : 0;
  return unit && { count: (count ?? 1) + extra, unit };
}

/** "5 minutes", "hour and a half", "1 day, 2 hours and 30 minutes", in the largest whole unit. */
export function amount(cursor: Cursor): Amount | null {
  const start = cursor.position;
  let total = cursor.attempt(() => simpleAmount(cursor));
  while (total) {
    const sofar: Amount = total;
    const sum = cursor.attempt(() => {
      const part = cursor.take(",? and?") && cursor.sees("<number>") && simpleAmount(cursor);
      if (!part || part.unit === sofar.unit || cursor.sees("past|after|to|before|into"))
        return null;
      const count = inUnit(sofar, part.unit);
      return count !== null && { count: count + part.count, unit: part.unit };
    });
    if (!sum) break;
    total = sum;
  }
  if (!total) return null;
  while (total && !Number.isInteger(total.count)) total = smaller(total);
  if (total && total.count > 0 && Number.isSafeInteger(total.count)) return total;
  return refuse(
    "out-of-range",
    cursor.since(start),
    "An interval must be a whole number of seconds, days or months, and at least 1.",
  );
}

function adverb(cursor: Cursor): Unit | null {
  const word = cursor.oneOf(ADVERBS);
  return word ? UNITS[ADVERBS.indexOf(word)]! : null;
}

function frequency(cursor: Cursor): Meaning | null {
  const count = cursor.first(
    () => cursor.take("once") && 1,
    () => cursor.take("twice") && 2,
    () => {
      const number = cursor.next("number");
      return cursor.take("times|time") && number?.value;
    },
  );
  if (!count) return null;
  const per = cursor.first<Amount>(
    () => cursor.take("in? a|per|every|/", "in") && amount(cursor),
    () => {
      const unit = adverb(cursor);
      return unit && { count: 1, unit };
    },
  );
  if (!per) return null;
  if (count === 1) return { kind: "pace", ...per };
  return per.count === 1 ? { kind: "frequency", count, unit: per.unit } : null;
}

function every(cursor: Cursor): Meaning | null {
  const start = cursor.position;
  const within = cursor.take("of|in|during|past|after|into");
  if (within && cursor.take("the|a? calendar? month|quarter|year", "the day|week|hour|minute")) {
    return { kind: "pace", count: 1, unit: cursor.peek(-1)!.word as Unit, within };
  }
  if (
    cursor.take(
      "on? all day of the week",
      "7|seven day a|per week",
      "365 day a year",
      "on? any day",
    )
  ) {
    return { kind: "pace", count: 1, unit: "day" };
  }
  const isLed =
    cursor.take("at|on|for? every|per", "at|with? a? interval of") || cursor.sees("on? other");
  cursor.take(isLed ? "on?" : "at|in|on|with? a?");
  const found = amount(cursor);
  if (!found || !(cursor.take("interval") || isLed)) return null;
  if (
    found.unit === "minute" &&
    found.count > 1 &&
    found.count < 60 &&
    cursor.take("past|after the hour")
  ) {
    const readings = [`at ${found.count} minutes past every hour`, `every ${found.count} minutes`];
    ambiguous(cursor.since(start), "This can be once an hour, or an interval.", readings);
  }
  return { kind: "pace", ...found, within };
}

function byAdverb(cursor: Cursor): Meaning | null {
  const token = cursor.take("on a", "at?") && cursor.peek();
  if (token && Object.hasOwn(TWO_WAYS, token.word)) {
    const readings = TWO_WAYS[token.word]!;
    ambiguous(token, `“${token.word}” can mean ${readings.join(" or ")}.`, readings);
  }
  if (cursor.take("half hourly")) return { kind: "pace", count: 30, unit: "minute" };
  if (cursor.take("quarter hourly")) return { kind: "pace", count: 15, unit: "minute" };
  if (cursor.take("half yearly")) return { kind: "pace", count: 6, unit: "month" };
  const count =
    (cursor.sees("<number> hourly") && !cursor.follows("at") && cursor.next("number")!.value) || 1;
  const unit = adverb(cursor);
  return unit && { kind: "pace", count, unit };
}

export function pace(cursor: Cursor): Meaning | null {
  return cursor.first(frequency, every, byAdverb);
}
