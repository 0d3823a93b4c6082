import { FIELD_NAMES } from "../pattern.ts";
import type { ClockPolicy, Pattern } from "../schedule.ts";
import type { Dialect, WrittenFields } from "./dialect.ts";

/** The scheduler's policy for a pattern that has no cron text, as if each field listed its values. */
export function clockFor(pattern: Pattern, dialect: Dialect): ClockPolicy {
  const fields = FIELD_NAMES.map((name) => {
    const values = pattern[name] ?? [];
    return [name, { text: values.join(), values }];
  });
  return dialect.clock(Object.fromEntries(fields) as WrittenFields);
}
