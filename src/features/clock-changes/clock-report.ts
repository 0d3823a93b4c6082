import type { ClockChange } from "../../engine/analysis/clock-changes.ts";
import { findContrast } from "../../engine/analysis/clock-contrast.ts";
import { findHourFix, findUtcFix } from "../../engine/analysis/clock-fixes.ts";
import { dialectOf } from "../../engine/dialects/index.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { DAY } from "../../engine/time/civil.ts";
import { civilAt, offsetAt } from "../../engine/time/instants.ts";
import { formatDate, formatTime } from "../../ui/time-format.ts";
import type { SchedulerOptions } from "../document/document.ts";
import { explanation, headline } from "./change-words.ts";
import { changesOfAnyDraw } from "./draws.ts";
import { hourFixLabel, utcFixNote } from "./fix-words.ts";

export interface DocumentChange {
  readonly text?: string;
  readonly zone?: string;
  readonly options?: SchedulerOptions;
}

export interface Warning {
  readonly change: ClockChange;
  readonly headline: string;
  readonly explanation: string;
}

export interface OfferedFix {
  readonly label: string;
  readonly note?: string;
  readonly change: DocumentChange;
}

export interface ClockReport {
  /** One for each clock change, soonest first. */
  readonly warnings: readonly Warning[];
  readonly fixes: readonly OfferedFix[];
}

export interface Viewpoint {
  readonly now: number;
  readonly zone: string;
  readonly viewerZone: string;
}

export const TWELVE_MONTHS_MS = 366 * DAY * 1000;

function viewerWords({ at, offsetAfter }: ClockChange, viewerZone: string): string {
  if (offsetAt(at, viewerZone) * 1000 === offsetAfter) return "";
  const time = civilAt(at, viewerZone);
  return ` The change comes on ${formatDate(time, "short")} at ${formatTime(time)} your time.`;
}

function caveatOf({ windows, source }: Schedule): string {
  if (source.lacksJobName) return "It depends on the job name, so this is an example. ";
  return windows.length > 0 ? "It depends on the random pick, so this is an example. " : "";
}

export function clockReport(schedule: Schedule, { now, zone, viewerZone }: Viewpoint): ClockReport {
  const period = { from: now, until: now + TWELVE_MONTHS_MS, zone };
  const changes = changesOfAnyDraw(schedule, period);
  const mainChanges = changes.filter(({ at }, index) => at !== changes[index - 1]?.at);
  const caveat = caveatOf(schedule);
  const warnings = mainChanges.map((change) => {
    const doubts = changes.filter((other) => other.at === change.at && other !== change);
    const isCertain =
      doubts.length === 0 && !["unreliable", "undocumented"].includes(change.effect);
    const contrast = isCertain ? findContrast(schedule, change, zone) : undefined;
    const title = headline(change, dialectOf(schedule).name);
    const words = explanation([change, ...doubts], contrast) + viewerWords(change, viewerZone);
    return {
      change,
      headline: caveat ? title.replace(" will ", " may ") : title,
      explanation: caveat + words,
    };
  });

  const fixes: OfferedFix[] = [];
  const hourFix = findHourFix(schedule, period);
  if (hourFix) {
    fixes.push({ label: hourFixLabel(hourFix), change: { text: hourFix.schedule.source.text } });
  }
  const utcFix = findUtcFix(schedule, period);
  if (utcFix) {
    const { text, options } = utcFix.schedule.source;
    const setsOption = dialectOf(schedule).zone !== undefined;
    const change = { text, zone: "UTC", ...(setsOption && { options }) };
    fixes.push({ label: "Schedule in UTC", note: utcFixNote(utcFix), change });
  }
  return { warnings, fixes };
}
