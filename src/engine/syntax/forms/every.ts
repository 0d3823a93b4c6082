// `@every 1h30m`, with a Go duration.

import type { Form } from "../../dialects/dialect.ts";
import type { Timing } from "../../schedule.ts";
import { HOUR, MINUTE } from "../../time/civil.ts";
import { type Reader, sliceWord } from "../reader.ts";
import { period } from "./period.ts";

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

function read(reader: Reader): Timing | null | undefined {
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
}

function write(timing: Timing): string | undefined {
  if (timing.kind !== "period") return undefined;
  const { seconds } = timing;
  const parts = {
    h: Math.floor(seconds / HOUR),
    m: Math.floor(seconds / MINUTE) % 60,
    s: seconds % 60,
  };
  const terms = Object.entries(parts).map(([unit, amount]) => (amount ? amount + unit : ""));
  return `@every ${terms.join("")}`;
}

export const EVERY: Form = {
  read,
  write,
  samples: [{ sample: "@every 1h30m", meaning: "after every 90 minutes of elapsed time" }],
};
