import { DAY, HOUR } from "../../time/civil.ts";
import { ambiguous, refuse, spanning } from "../refusal.ts";
import { type Rule, type Stretch, clausesOf } from "../request.ts";
import type { Beat } from "./beat.ts";
import { secondsOf, written } from "./clock-values.ts";

/** Seconds from midnight, both included. `last` is past a day's length if it lies in the next. */
export interface Window {
  readonly first: number;
  readonly last: number;
}

/** "After 9am and before 5pm" and "starting at 9am, until 5pm" are one stretch said in halves. */
function stretchesOf(rule: Rule): readonly Stretch[] {
  const clauses = clausesOf(rule, "stretches");
  const starts = clausesOf(rule, "firstTime").map(({ clock, from, to }): Stretch => ({
    first: clock,
    last: null,
    end: "in",
    from,
    to,
  }));
  const all = [...starts, ...clauses.flatMap(({ stretches }) => stretches)];
  const [head, tail] = all;
  if (all.length === 2 && !head!.last && !tail!.first)
    return [{ ...tail!, first: head!.first, ...spanning(head!, tail!) }];
  if (starts.length > 0 && all.length > 1)
    refuse("conflict", starts[0]!, "The range already has a start.");
  return all;
}

export function windowsOf(
  rule: Rule,
  beat: Beat | null,
  onSomeDays: boolean,
  isException = false,
): Window[] {
  const part = clausesOf(rule, "dayPart")[0]?.part;
  return stretchesOf(rule).map((stretch) => {
    const clocks = [stretch.first, stretch.last].filter((clock) => clock !== null);
    const values = secondsOf(clocks, part, clocks.length === 2);
    const first = stretch.first ? values[0]! : 0;
    const end = stretch.last ? values.at(-1)! : DAY - 1;
    const from = `from ${written(first)} through`;
    const isSpelledOut = stretch.last?.second !== null;
    if (beat && end % HOUR === 0 && stretch.end !== "out" && !isSpelledOut) {
      const isOpen = beat.finest < HOUR && (stretch.end === "unsaid" || isException);
      const isPast = beat.size === HOUR && (beat.marks.minute?.[0] ?? 0) > 0;
      if (isOpen || isPast) {
        const ends = isPast
          ? [end + DAY - 60, end + HOUR - 60]
          : [end + DAY - 60, end, end + HOUR - 60];
        const readings = ends.map(
          (last) => `${from} ${written(last)}${isException && last === end ? ":00" : ""}`,
        );
        ambiguous(
          stretch,
          `This can end just before ${written(end)}, at it, or with that whole hour.`,
          readings,
        );
      }
    }
    // "To 16:59" takes in all of that minute.
    const slack =
      stretch.end === "out"
        ? -1
        : !isSpelledOut && (end % HOUR !== 0 || beat?.marks.second?.length === 1)
          ? 59
          : 0;
    const last = (end < first ? end + DAY : end) + slack;
    if (end === first && !isSpelledOut && !isException)
      refuse("conflict", stretch, "This range ends where it starts.");
    if (last >= DAY && onSomeDays) {
      const morning = end === 0 ? "" : `from 00:00 through ${written(end)} and `;
      const label = end === 0 ? "Stop before midnight" : "Both parts on the days named";
      ambiguous(
        stretch,
        "This range passes midnight, where the next day begins. Say which hours run on which days.",
        [{ label, insert: `${morning}${from} 23:59` }],
      );
    }
    return { first, last };
  });
}
