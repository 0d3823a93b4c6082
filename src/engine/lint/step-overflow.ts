// systemd carries an open step past the end of its field (minute 63) into the fields above. When
// the carry goes up two of them, the remainder stays, and the runs before it are passed over.

import { EVERY_SECOND } from "../pattern.ts";
import type { Pattern } from "../schedule.ts";
import { splitWord } from "../syntax/reader.ts";
import { twoDigits } from "../time/civil.ts";
import { hasNeighbours } from "../values.ts";
import { type Trap, rewrite, warning } from "./row.ts";

const CARRIES = [
  {
    name: "second",
    into: "minute",
    lost: (at: string) => `second ${at} of each hour's first minute`,
  },
  { name: "minute", into: "hour", lost: (at: string) => `00:${at} after a day with runs` },
  { name: "hour", into: "day", lost: (at: string) => `hour ${at} on the 1st of a month` },
  { name: "day", into: "month", lost: (at: string) => `${Number(at)} January` },
] as const;
const OPEN_STEP = /^(\d+)\/(\d+)$/;
const SHORTEST_MONTH = 28;

/** Reaching a day without runs clears the remainder. */
function runsOnDaysInARow({ day, specialDays, weekday }: Pattern): boolean {
  const hasWeekdays = weekday.some((value) => weekday.includes((value + 1) % 7));
  const spansMonthEnd = day[0] === 1 && day.at(-1)! >= SHORTEST_MONTH;
  return hasWeekdays && (hasNeighbours(day) || spansMonthEnd || specialDays.length > 1);
}

export const stepOverflow: Trap = (row) => {
  if (!row.dialect.overflowsSteps) return [];
  return CARRIES.flatMap(({ name, into, lost }) => {
    const word = row.fields[name];
    if (!word) return [];
    const { min, max } = row.dialect.grammar.bounds[name];
    const [values, above, all] = [row.pattern[name], row.pattern[into], EVERY_SECOND[into]];
    const top = into === "day" ? SHORTEST_MONTH : all.at(-1)!;
    if (above[0] !== all[0] || above.at(-1)! < top) return [];
    if (name === "minute" && !runsOnDaysInARow(row.pattern)) return [];
    // After the field's last value the search moves on without a step. Seconds have fractions left.
    if (values.at(-1) === max && name !== "second") return [];

    const items = splitWord(word, ",");
    const landings = items.flatMap(({ text }) => {
      const [, start, step] = OPEN_STEP.exec(text)?.map(Number) ?? [];
      return step ? [min + step - 1 - ((max - start!) % step)] : [];
    });
    if (landings.length === 0 || values[0]! >= Math.min(...landings)) return [];
    const closed = items.map(({ text }) => text.replace(OPEN_STEP, `$1..${max}/$2`)).join(",");
    const message = `${word.text} steps past ${name} ${max}, and ${row.dialect.name} then misses the run due at ${lost(twoDigits(values[0]!))}. ${closed} keeps it.`;
    return [warning("step-overflow", word, message, [rewrite(row, word, closed)])];
  });
};
