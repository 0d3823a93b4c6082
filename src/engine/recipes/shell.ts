// Conditions in POSIX shell arithmetic. An empty one always holds.

import type { Values } from "../schedule.ts";
import { seriesOf } from "../write/series.ts";

/** A leading 1 keeps 08 and 09 from being read as octal. */
function padded(date: string, format: string, lead: number): string {
  return `$((1$(${date} +${format})-${lead}))`;
}

/** Each may use those above it. Week numbers and %s are avoided: one restarts, one is not portable. */
function variables(date: string): Record<string, string> {
  return {
    year: `$(${date} +%Y)`,
    month: padded(date, "%m", 100),
    day: padded(date, "%d", 100),
    weekday: `$(${date} +%w)`,
    today: `$(${date} +%Y%m%d)`,
    utc: "$(date -u +%Y%m%d%H%M%S)",
    days: `$((year*365+(year-1)/4-(year-1)/100+(year-1)/400+1$(${date} +%j)-720528))`,
    last: "$((month==2?28+(year%4==0&&(year%100>0||year%400==0)):30+(month+month/8)%2))",
    hms: `$(${date} +1%H%M%S)`,
    seconds: "$((days*86400+hms/10000%100*3600+hms/100%100*60+hms%100))",
  };
}

function bracketed(condition: string): string {
  let outer = condition;
  while (/\([^()]*\)/.test(outer)) outer = outer.replace(/\([^()]*\)/g, "");
  return outer.includes("||") ? `(${condition})` : condition;
}

export function all(...conditions: readonly (string | false)[]): string {
  const needed = conditions.filter((each) => each !== false).filter((each) => each !== "");
  return needed.length === 1 ? needed[0]! : needed.map(bracketed).join(" && ");
}

export function any(...conditions: readonly (string | false)[]): string {
  const options = [...new Set(conditions.filter((each) => each !== false))];
  return options.includes("") ? "" : options.join(" || ") || "0";
}

/** `among` holds all the values that the variable can have when the guard is asked. */
export function isIn(name: string, values: Values, among?: Values): string {
  if (among?.every((value) => values.includes(value))) return "";
  const tests = seriesOf(values, true).map(({ first, last, step }) =>
    first === last
      ? `${name} == ${first}`
      : all(
          first !== among?.[0] && `${name} >= ${first}`,
          last !== among?.at(-1) && `${name} <= ${last}`,
          step > 1 && `${name} % ${step} == ${first % step}`,
        ),
  );
  return any(...tests);
}

/**
 * Shell text to put before a command. On other days it exits with success, so that no failure is
 * reported. Without a zone it reads the machine's clock.
 */
export function writeGuard(condition: string, zone: string | undefined): string {
  const date = zone === undefined ? "date" : zone === "UTC" ? "date -u" : `TZ=${zone} date`;
  let text = `[ $((${condition})) -eq 1 ] || exit 0;`;
  for (const [name, value] of Object.entries(variables(date)).reverse()) {
    if (new RegExp(`\\b${name}\\b`).test(text)) text = `${name}=${value}; ${text}`;
  }
  return text;
}
