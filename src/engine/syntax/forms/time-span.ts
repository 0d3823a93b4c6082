// A .NET TimeSpan: `hh:mm:ss`, `d.hh:mm:ss` or `d:hh:mm:ss`.

import type { Form } from "../../dialects/dialect.ts";
import type { Timing } from "../../schedule.ts";
import { DAY, HOUR, MINUTE, twoDigits } from "../../time/civil.ts";
import type { Reader } from "../reader.ts";
import { period } from "./period.ts";

const SPAN = /^(?:(\d+)[.:])?(\d+):(\d\d?):(\d\d?)$/;
const HELP = "A time span is hh:mm:ss or d.hh:mm:ss, with hours below 24, and above zero.";

function spell(seconds: number): string {
  const days = Math.floor(seconds / DAY);
  const parts = [Math.floor(seconds / HOUR) % 24, Math.floor(seconds / MINUTE) % 60, seconds % 60];
  return (days > 0 ? `${days}.` : "") + parts.map(twoDigits).join(":");
}

function read(reader: Reader): Timing | null | undefined {
  const whole = reader.trimmed;
  if (!/^[\d.]+:[\d:.]*$/.test(whole.text)) return undefined;
  const match = SPAN.exec(whole.text);
  if (!match) return reader.unfinished("bad-period", whole, HELP);
  const written = match.slice(1).map((part) => Number(part ?? 0));
  const startsWithDays = match[1] === undefined && written[1]! >= 24;
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = written.slice(startsWithDays ? 1 : 0);
  const length = days * DAY + hours * HOUR + minutes * MINUTE + seconds;
  if (hours > 23 || minutes > 59 || seconds > 59 || length === 0) {
    return reader.error("bad-period", whole, HELP);
  }
  if (startsWithDays) {
    const rewrite = spell(days * HOUR + hours * MINUTE + minutes);
    const message = `A first number of 24 or more counts days, so this is ${days} days. For ${days} hours, write ${rewrite}.`;
    reader.warn("span-in-days", whole, message, [reader.fix(whole, rewrite)]);
  }
  return period(reader, length, false);
}

export const TIME_SPAN: Form = {
  read,
  write: (timing) => (timing.kind === "period" ? spell(timing.seconds) : undefined),
  samples: [{ sample: "01:30:00", meaning: "after every 90 minutes (App Service plans only)" }],
};
