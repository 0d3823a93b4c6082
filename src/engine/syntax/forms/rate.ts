// `rate(5 minutes)`.

import type { Form } from "../../dialects/dialect.ts";
import type { Timing } from "../../schedule.ts";
import { DAY, HOUR, MINUTE } from "../../time/civil.ts";
import type { Reader } from "../reader.ts";
import { period } from "./period.ts";

const UNITS: Readonly<Record<string, number>> = { day: DAY, hour: HOUR, minute: MINUTE };
const OTHER_UNITS: Readonly<Record<string, number>> = { w: 7 * DAY, d: DAY, h: HOUR, s: 1 };
const HELP = "a whole number of minutes, hours or days, as in rate(5 minutes)";

function spell(seconds: number): string | undefined {
  const unit = Object.keys(UNITS).find((name) => seconds % UNITS[name]! === 0);
  if (!unit || !(seconds > 0)) return undefined;
  const amount = seconds / UNITS[unit]!;
  return `rate(${amount} ${unit}${amount === 1 ? "" : "s"})`;
}

function reportBadRate(reader: Reader): null {
  const whole = reader.trimmed;
  const [, amount, unit = ""] = /^rate\( *(\d+) *([a-z]+) *\)?$/i.exec(whole.text) ?? [];
  const length = /^m(?!o)/i.test(unit) ? MINUTE : OTHER_UNITS[unit.charAt(0).toLowerCase()];
  const rewrite = spell(Number(amount) * (length ?? NaN));
  const fixes = rewrite ? [reader.fix(whole, rewrite)] : [];
  return whole.text.includes(")")
    ? reader.error("bad-period", whole, `A rate is ${HELP}.`, fixes)
    : reader.unfinished("bad-period", whole, `A rate is ${HELP}.`, fixes);
}

/** With `strictPlural`, 1 takes the singular and every other number the plural. */
export function rateForm(strictPlural: boolean): Form {
  function read(reader: Reader): Timing | null | undefined {
    const whole = reader.trimmed;
    if (!whole.text.startsWith("rate(")) return undefined;
    const [, digits, unit, plural] = /^rate\((\d+) (minute|hour|day)(s?)\)$/.exec(whole.text) ?? [];
    const amount = Number(digits);
    if (!unit || amount === 0) return reportBadRate(reader);
    if (strictPlural && (amount === 1) === (plural === "s")) {
      const rewrite = `rate(${amount} ${unit}${plural ? "" : "s"})`;
      const message = `A rule wants the singular for 1 and the plural otherwise. Write ${rewrite}.`;
      return reader.error("bad-period", whole, message, [reader.fix(whole, rewrite)]);
    }
    return period(reader, amount * UNITS[unit]!, true);
  }

  return {
    read,
    write: (timing) => (timing.kind === "period" ? spell(timing.seconds) : undefined),
    samples: [{ sample: "rate(90 minutes)", meaning: "after every 90 minutes of elapsed time" }],
  };
}
