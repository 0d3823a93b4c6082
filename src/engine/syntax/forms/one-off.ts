// A single date and time: `at(2027-03-05T09:30:00)`, or the date on its own.

import type { Form } from "../../dialects/dialect.ts";
import { oneOffPattern, onlyTimeOf } from "../../pattern.ts";
import type { ClockPolicy, Timing } from "../../schedule.ts";
import { type CivilTime, isRealTime, twoDigits } from "../../time/civil.ts";
import { findZone } from "../../time/zone.ts";
import type { Reader } from "../reader.ts";

const AT = /^at\((\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)\)$/;
const ISO = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)(?::(\d\d)(?:\.0+)?)?(Z|[+-]\d\d:\d\d)?$/i;
const UNDOCUMENTED: ClockPolicy = { gap: "lost", repeat: "first", undocumented: ["gap", "repeat"] };
const LATER: ClockPolicy = { gap: "later", repeat: "first" };

function oneOff(reader: Reader, match: RegExpExecArray, clock: ClockPolicy): Timing | null {
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match
    .slice(1, 7)
    .map((part) => Number(part ?? 0));
  const time = { year, month, day, hour, minute, second };
  const { years } = reader.dialect;
  if (!isRealTime(time)) {
    return reader.error(
      "bad-date",
      reader.trimmed,
      `There is no such date and time as ${spell(time)}.`,
    );
  }
  if (year < years[0] || year > years[1]) {
    return reader.error(
      "out-of-range",
      reader.trimmed,
      `Year ${year} is outside ${years.join("–")}.`,
    );
  }
  return { kind: "calendar", patterns: [oneOffPattern(time)], clock, years };
}

function spell({ year, month, day, hour, minute, second }: CivilTime): string {
  const date = `${String(year).padStart(4, "0")}-${twoDigits(month)}-${twoDigits(day)}`;
  return `${date}T${[hour, minute, second].map(twoDigits).join(":")}`;
}

function spellTiming(timing: Timing): string | undefined {
  const isSingle = timing.kind === "calendar" && timing.patterns.length === 1;
  const time = isSingle ? onlyTimeOf(timing.patterns[0]!) : undefined;
  return time && spell(time);
}

export const AT_DATE: Form = {
  read(reader) {
    const whole = reader.trimmed;
    if (!whole.text.startsWith("at(")) return undefined;
    const match = AT.exec(whole.text);
    if (match) return oneOff(reader, match, UNDOCUMENTED);
    const message = "One run is written at(yyyy-mm-ddThh:mm:ss), with seconds and without a zone.";
    const mended = whole.text.replace(" ", "T").replace(/(T\d\d:\d\d)\)/, "$1:00)");
    return whole.text.includes(")")
      ? reader.error("bad-date", whole, message, [reader.fix(whole, mended)])
      : reader.unfinished("bad-date", whole, message);
  },
  write(timing) {
    const time = spellTiming(timing);
    return time && `at(${time})`;
  },
  samples: [{ sample: "at(2030-01-15T09:30:00)", meaning: "once, at that date and time" }],
};

export const ISO_DATE: Form = {
  read(reader) {
    const whole = reader.trimmed;
    if (!/^\d{4}-\d\d?-/.test(whole.text)) return undefined;
    const match = ISO.exec(whole.text);
    if (!match) {
      const message = "One run is written as a date and a time, such as 2030-01-15T09:30:00.";
      return reader.unfinished("bad-date", whole, message);
    }
    const offset = match[7]?.replace(/z/i, "UTC");
    if (offset && !findZone(offset)) {
      return reader.error("bad-zone", whole, `${offset} is not an offset from UTC.`);
    }
    reader.zone = offset ?? reader.zone;
    return oneOff(reader, match, LATER);
  },
  write(timing, zone = "") {
    const time = spellTiming(timing);
    return time && time + (zone === "UTC" ? "Z" : /^[+-]/.test(zone) ? zone : "");
  },
  samples: [{ sample: "2030-01-15T09:30:00", meaning: "once, at that date and time" }],
};
