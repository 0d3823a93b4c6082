import { findZone } from "../time/zone.ts";

/** An IANA name in its own letter case. `Intl` alone would take any case, and abbreviations too. */
export function isZoneName(name: string): boolean {
  if (!/^[A-Z][\w+-]*(?:\/[A-Z][\w+-]*)*$/.test(name) || !findZone(name)) return false;
  if (/^(?:UTC|GMT)[+-]/.test(name)) return /^GMT[+-]0$/.test(name);
  if (/^[A-Z]{3}$/.test(name)) return /^(?:UTC|UCT|GMT|[CEMW]ET|[EMH]ST|PRC|RO[CK])$/.test(name);
  const known = new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone;
  return known === name || known.toLowerCase() !== name.toLowerCase();
}
