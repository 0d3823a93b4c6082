// The stretch of time that every row's timeline shares.
import { DAY, HOUR, MINUTE, dateOfDay } from "../../engine/time/civil.ts";
import { instantOfWall } from "../../engine/time/instants.ts";
import { formatDateLabel, formatHour } from "../../ui/time-format.ts";
import { addUnits, rangeAround } from "../calendar/ranges.ts";

export type Span = "day" | "week" | "month";

const SLOT_SECONDS = { day: 15 * MINUTE, week: 2 * HOUR, month: DAY };

export interface TimeScale {
  readonly title: string;
  readonly zone: string;
  /** The instants between slots. A slot that the clock skips is empty. */
  readonly edges: readonly number[];
  readonly ticks: readonly { readonly slot: number; readonly label: string }[];
}

export function stepDay(day: number, amount: number, span: Span): number {
  return span === "day" ? day + amount : addUnits(day, amount, span);
}

export function timeScale(day: number, span: Span, zone: string): TimeScale {
  const { firstDay, length, title } =
    span === "day"
      ? { firstDay: day, length: 1, title: formatDateLabel(dateOfDay(day), "dated") }
      : rangeAround(day, span);
  const step = SLOT_SECONDS[span];
  const edges = Array.from({ length: (length * DAY) / step + 1 }, (_, slot) =>
    instantOfWall(firstDay * DAY + slot * step, zone),
  );
  const tickDays =
    span === "week" ? [0, 1, 2, 3, 4, 5, 6] : [0, 7, 14, 21, 28].filter((each) => each < length);
  const ticks =
    span === "day"
      ? [0, 6, 12, 18].map((hour) => ({ slot: (hour * HOUR) / step, label: formatHour(hour) }))
      : tickDays.map((each) => ({
          slot: (each * DAY) / step,
          label:
            span === "week"
              ? formatDateLabel(dateOfDay(firstDay + each), "shortWeekday")
              : String(each + 1),
        }));
  return { title, zone, edges, ticks };
}
