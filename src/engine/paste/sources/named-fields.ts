// Calls that take each field by name: the CDK's Schedule.cron({ … }) and Celery's crontab(…).

import type { Find, Section } from "../find.ts";
import { part, rangeOf } from "../lines.ts";

const CALL = /\b(?:Schedule(?:Expression)?\.(cron)|(crontab))\(([^()]{0,400})\)/g;
const ARGUMENT = /(\w+)\s*[=:]\s*(?:["']([^"']*)["']|([\w.]+))/g;

export function* namedFields(code: Section): Generator<Find> {
  for (const call of code.text.matchAll(CALL)) {
    const named = Array.from(
      call[3]!.matchAll(ARGUMENT),
      ([, key, quoted, bare]) => [key!.replaceAll("_", "").toLowerCase(), quoted ?? bare!] as const,
    );
    const fields = new Map(named);
    if (!fields.has("minute") && !fields.has("hour")) continue;
    const row = (...keys: string[]): string =>
      keys.map((key) => fields.get(key)?.replaceAll(" ", "") ?? "*").join(" ");
    const range = rangeOf(part(code, call.index, call.index + call[0].length));
    if (call[1]) {
      fields.set(fields.has("weekday") ? "day" : "weekday", "?");
      const expr = `cron(${row("minute", "hour", "day", "month", "weekday", "year")})`;
      yield { expr, range, quoting: "scattered" };
    } else {
      const expr = row("minute", "hour", "dayofmonth", "monthofyear", "dayofweek");
      // Celery wants both day fields to match, where cron takes either.
      const needsBoth = fields.has("dayofmonth") && fields.has("dayofweek");
      const platform = needsBoth ? { dialect: "croner-js", options: { domAndDow: true } } : {};
      yield { expr, range, quoting: "scattered", ...platform };
    }
  }
}
