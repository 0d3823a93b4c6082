import type { Diagnostic } from "../diagnostic.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { isUtcOnly } from "../dialects/index.ts";
import { hasOddCharacters } from "../syntax/typography.ts";
import { type Find, warning } from "./find.ts";

export function takesCronTz({ options }: Dialect): boolean {
  return options?.some(({ name }) => name === "CRON_TZ") ?? false;
}

export function ignoresZone(find: Find, dialect: Dialect): boolean {
  return isUtcOnly(dialect) || (find.isCronTz === true && !takesCronTz(dialect));
}

export function zoneWarnings(find: Find, dialect: Dialect, isKnown: boolean): Diagnostic[] {
  const zone = find.zone?.slice(0, 80);
  if (!zone || zone === dialect.zone) return [];
  if (ignoresZone(find, dialect)) {
    const setting = find.isCronTz ? "CRON_TZ" : "the zone";
    const clock = dialect.zone ?? "the server's own zone";
    const message = `${dialect.name} ignores ${setting}: this runs in ${clock}, not in ${zone}.`;
    return [warning("ignored-zone", find.range, message)];
  }
  const message = `“${zone}” is not a known time zone. Choose the zone to see the right times.`;
  return isKnown ? [] : [warning("unknown-zone", find.range, message)];
}

/** `written` is the schedule as it stands in the file. */
export function repairWarnings(find: Find, written: string): Diagnostic[] {
  if (find.quoting === "scattered" || !hasOddCharacters(written.replace(/["']/g, ""))) return [];
  const message =
    "The schedule has typographic characters, which are read as plain ones here. Retype it in the file.";
  return [warning("odd-character", find.range, message)];
}
