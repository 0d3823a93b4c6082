import type { Form } from "../../dialects/dialect.ts";
import { writeEvent } from "../../write/calendar-event.ts";
import { readEvent } from "./read-event.ts";

/** systemd's `[weekdays] [date] [time] [zone]`. */
export const CALENDAR_EVENT: Form = {
  read: readEvent,
  write: (timing, zone) =>
    timing.kind === "calendar" && timing.patterns.length === 1
      ? writeEvent(timing.patterns[0]!, zone)
      : undefined,
  samples: [
    { sample: "Mon..Fri 09:30", meaning: "weekdays, then a time" },
    { sample: "*-*-01 06:00", meaning: "year-month-day, then a time" },
    { sample: "09:30 Europe/Berlin", meaning: "in a zone of its own" },
    { sample: "daily", meaning: "also minutely, hourly, weekly, monthly, quarterly, yearly" },
  ],
};
