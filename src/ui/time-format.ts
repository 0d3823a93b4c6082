// Every date, time and count that the page shows. Wall times come from the engine, so that no
// result depends on the viewer's zone.

import {
  type CivilDate,
  type CivilTime,
  DAY,
  HOUR,
  MINUTE,
  dayNumber,
  twoDigits,
} from "../engine/time/civil.ts";
import { civilAt, offsetAt, wallAt } from "../engine/time/instants.ts";
import { getPreferences } from "./preferences.ts";

/** Sentences are English. Digit grouping and the week's start follow the viewer. */
const SETTINGS = {
  language: "en-GB",
  region: globalThis.navigator?.language ?? "en-GB",
};

const DATE_STYLES = {
  /** Sun 7 Mar */
  short: { weekday: "short", day: "numeric", month: "short" },
  /** Sun 7 Mar 2027 */
  dated: { weekday: "short", day: "numeric", month: "short", year: "numeric" },
  /** Sun 7 March */
  medium: { weekday: "short", day: "numeric", month: "long" },
  /** Sunday 7 March 2027 */
  long: { weekday: "long", day: "numeric", month: "long", year: "numeric" },
  /** 7 Mar */
  dayAndMonth: { day: "numeric", month: "short" },
  month: { month: "long", year: "numeric" },
  shortMonth: { month: "short" },
  weekday: { weekday: "long" },
  shortWeekday: { weekday: "short" },
} as const satisfies Record<string, Intl.DateTimeFormatOptions>;

export type DateStyle = keyof typeof DATE_STYLES;

const dateFormats = new Map<string, Intl.DateTimeFormat>();

function dateIn(language: string, date: CivilDate, style: DateStyle, today?: CivilDate): string {
  const year = today && today.year !== date.year ? ({ year: "numeric" } as const) : undefined;
  const key = `${language} ${style} ${Boolean(year)}`;
  let format = dateFormats.get(key);
  if (!format) {
    const options = { ...DATE_STYLES[style], ...year, timeZone: "UTC" };
    dateFormats.set(key, (format = new Intl.DateTimeFormat(language, options)));
  }
  return format.format(dayNumber(date.year, date.month, date.day) * DAY * 1000);
}

/** For an English sentence. Adds the year when `today` is given and lies in another one. */
export function formatDate(date: CivilDate, style: DateStyle, today?: CivilDate): string {
  // Browsers disagree about a comma after the weekday.
  return dateIn(SETTINGS.language, date, style, today).replace(",", "");
}

/** The same in the viewer's language, for a date that stands alone in a list or a calendar. */
export function formatDateLabel(date: CivilDate, style: DateStyle, today?: CivilDate): string {
  const { language } = getPreferences();
  return language === "en" ? formatDate(date, style, today) : dateIn(language, date, style, today);
}

/** "02:30", or "02:30:15" when the seconds are not zero or are asked for. */
export function formatTime({ hour, minute, second }: CivilTime, withSeconds = false): string {
  const rest = `:${twoDigits(minute)}${withSeconds || second ? `:${twoDigits(second)}` : ""}`;
  if (!getPreferences().hour12) return twoDigits(hour) + rest;
  return `${hour % 12 || 12}${rest} ${hour < 12 ? "AM" : "PM"}`;
}

/** A label on a time axis, for the hours 0 to 24: "06:00" or "6 AM". */
export function formatHour(hour: number): string {
  if (!getPreferences().hour12) return `${twoDigits(hour)}:00`;
  return `${hour % 12 || 12} ${hour % 24 < 12 ? "AM" : "PM"}`;
}

/** Takes seconds east of UTC: "UTC", "UTC−5", "UTC+5:30". */
export function formatOffset(offset: number): string {
  if (offset === 0) return "UTC";
  const size = Math.abs(offset);
  const minutes = size % HOUR ? `:${twoDigits(Math.floor(size / MINUTE) % 60)}` : "";
  const seconds = size % MINUTE ? `:${twoDigits(size % MINUTE)}` : "";
  return `UTC${offset < 0 ? "−" : "+"}${Math.floor(size / HOUR)}${minutes}${seconds}`;
}

// Each English locale knows only the abbreviations of its own part of the world.
const ABBREVIATION_LOCALES = ["en-US", "en-GB", "en-AU"];
const zoneLabels = new Map<string, string>();

function findAbbreviation(instant: number, zone: string): string | undefined {
  const isFixedOffset = /^(UTC|GMT)?[+−-]/i.test(zone);
  if (isFixedOffset) return undefined;
  for (const code of ABBREVIATION_LOCALES) {
    const name = new Intl.DateTimeFormat(code, { timeZone: zone, timeZoneName: "short" })
      .formatToParts(instant)
      .find(({ type }) => type === "timeZoneName")?.value;
    if (name && /^[A-Z]+$/.test(name)) return name;
  }
  return undefined;
}

/** "EST", or the offset where the zone has no well-known abbreviation. */
export function formatZone(instant: number, zone: string): string {
  const offset = offsetAt(instant, zone);
  const key = `${zone} ${offset} ${civilAt(instant, zone).year}`;
  let label = zoneLabels.get(key);
  if (!label) {
    label = findAbbreviation(instant, zone) ?? formatOffset(offset);
    zoneLabels.set(key, label);
  }
  return label;
}

const relativeFormat = new Intl.RelativeTimeFormat(SETTINGS.language);

/** "in 2 days", "5 minutes ago". Days are counted on the zone's calendar, as people count them. */
export function formatRelative(instant: number, now: number, zone: string): string {
  const seconds = Math.ceil((instant - now) / 1000);
  if (seconds === 0) return "now";
  const inUnit = (amount: number, unit: Intl.RelativeTimeFormatUnit): string =>
    relativeFormat.format(Math.sign(amount) * Math.round(Math.abs(amount)), unit);
  const size = Math.abs(seconds);
  if (size < MINUTE) return inUnit(seconds, "second");
  if (size < 89.5 * MINUTE && Math.round(size / MINUTE) !== 60) {
    return inUnit(seconds / MINUTE, "minute");
  }
  if (size < 36 * HOUR) return inUnit(seconds / HOUR, "hour");
  const days = Math.floor(wallAt(instant, zone) / DAY) - Math.floor(wallAt(now, zone) / DAY);
  if (Math.abs(days) < 60) return inUnit(days, "day");
  const years = days / 365.2425;
  return Math.abs(years) < 1.95 ? inUnit(years * 12, "month") : inUnit(years, "year");
}

function regionalLocale(): Intl.Locale {
  try {
    return new Intl.Locale(SETTINGS.region);
  } catch {
    // Some systems report tags that Intl refuses, such as "en-US@posix".
    return new Intl.Locale(SETTINGS.language);
  }
}

const numberFormat = new Intl.NumberFormat(regionalLocale().baseName);

export function formatNumber(value: number): string {
  return numberFormat.format(value);
}

/** "no runs", "1 run", "86,400 runs". */
export function formatRunCount(runs: number): string {
  return runs === 0 ? "no runs" : `${formatNumber(runs)} ${runs === 1 ? "run" : "runs"}`;
}

interface WeekAware {
  getWeekInfo?: () => { firstDay: number };
  weekInfo?: { firstDay: number };
}

/** Sunday is 0. Monday, as in ISO 8601, where the browser does not say. */
export function firstWeekday(): number {
  const locale = regionalLocale() as WeekAware;
  return ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) % 7;
}
