import { CALENDAR_HEAD, CALENDAR_TAIL, eventWriter } from "./icalendar.ts";
import type { Job } from "./job.ts";
import { localStamp } from "./zones.ts";

export interface Layout {
  readonly head: string;
  readonly row: (at: number, index: number) => string;
  readonly tail: string;
}

interface RunFormat {
  readonly label: string;
  readonly mediaType: string;
  readonly layout: (job: Job, now: number) => Layout;
}

/** Named by file extension. */
export type RunFormatName = "ics" | "csv" | "json";

/** Also after `;`, a tab or a line break, where some spreadsheets split whatever the quotes. */
const BEFORE_FORMULA = /(?<=^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])|^(?=\s)/g;

function cell(text: string): string {
  return `"${text.replace(BEFORE_FORMULA, "'").replaceAll('"', '""')}"`;
}

function utcStamp(at: number): string {
  return new Date(at).toISOString().replace(".000", "");
}

export const RUN_FORMATS: Readonly<Record<RunFormatName, RunFormat>> = {
  ics: {
    label: "iCalendar",
    mediaType: "text/calendar",
    layout: (job, now) => ({
      head: CALENDAR_HEAD,
      row: eventWriter(job, now),
      tail: CALENDAR_TAIL,
    }),
  },
  csv: {
    label: "CSV",
    mediaType: "text/csv",
    layout({ zone, name, command }) {
      const shared = [zone, name, command].map(cell).join(",");
      return {
        // Without the byte order mark, Excel does not read UTF-8.
        head: "\ufeffutc,local,zone,name,command\r\n",
        row: (at) => `${utcStamp(at)},${localStamp(at, zone)},${shared}\r\n`,
        tail: "",
      };
    },
  },
  json: {
    label: "JSON",
    mediaType: "application/json",
    layout({ schedule, zone, name, command }) {
      const about = { name, command, scheduler: schedule.dialect, zone };
      return {
        head: `${JSON.stringify(about, null, 2).slice(0, -2)},\n  "runs": [`,
        row: (at, index) =>
          `${index > 0 ? "," : ""}\n    { "utc": "${utcStamp(at)}", "local": "${localStamp(at, zone)}" }`,
        tail: "\n  ]\n}\n",
      };
    },
  },
};
