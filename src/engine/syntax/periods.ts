// Forms that count elapsed time instead of matching the wall clock.

import type { Form } from "../dialects/dialect.ts";
import { LAST_YEAR } from "../limits.ts";
import type { Timing } from "../schedule.ts";
import { DAY, HOUR, MINUTE } from "../time/civil.ts";
import { type Reader, sliceWord } from "./reader.ts";

function period(reader: Reader, seconds: number, runsAtStart: boolean): Timing | null {
  if (seconds <= LAST_YEAR * 365 * DAY)
    return { kind: "period", seconds, start: reader.options.start, runsAtStart };
  return reader.error(
    "out-of-range",
    reader.trimmed,
    "This period is longer than the limit of 5,000 years.",
  );
}

const GO_UNITS: Readonly<Record<string, number>> = {
  h: HOUR,
  m: MINUTE,
  s: 1,
  ms: 1e-3,
  us: 1e-6,
  µs: 1e-6,
  μs: 1e-6,
  ns: 1e-9,
};
const GO_TERM = /(\d+(?:\.\d*)?|\.\d+)(h|ms|m|s|[uµμn]s)/gy;

/** `@every 1h30m`, with a Go duration. */
export const readEvery: Form = (reader) => {
  if (!reader.text.includes("@every")) return undefined;
  const whole = reader.trimmed;
  if (!/^@every(?: |$)/.test(whole.text)) return undefined;
  const help = "a length in h, m and s, such as 1h30m";
  if (whole.text === "@every") return reader.error("unfinished", whole, `Next comes ${help}.`);
  const duration = sliceWord(whole, "@every ".length);
  const terms = [...duration.text.matchAll(GO_TERM)];
  if (terms.map(([term]) => term).join("") === duration.text) {
    const seconds = terms.reduce(
      (sum, [, amount, unit]) => sum + Number(amount) * GO_UNITS[unit!]!,
      0,
    );
    // Fractions of a second are cut; the nudge keeps 1.1h from falling just short.
    return period(reader, Math.max(1, Math.floor(seconds + 1e-10)), false);
  }
  const message = `“${duration.text}” is not ${help}.`;
  if (/^[\dhms.]*\d$/.test(duration.text))
    return reader.unfinished("bad-period", duration, `Next comes the unit: h, m or s.`);
  const rewrite = duration.text
    .replace(/(\d+) *d(?:ays?)?/i, (_, days: string) => `${Number(days) * 24}h`)
    .replace(/ *([hms])[a-z]* */gi, (_, unit: string) => unit.toLowerCase());
  return reader.error("bad-period", duration, message, [reader.fix(duration, rewrite)]);
};
