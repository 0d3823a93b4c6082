// Says why an edit cannot be written, and on which schedulers it could.

import type { Dialect } from "../dialects/dialect.ts";
import { DIALECTS } from "../dialects/index.ts";
import { EVERY_SECOND } from "../pattern.ts";
import type { Pattern } from "../schedule.ts";
import { readRoughly } from "../syntax/read-as.ts";
import { writeEvent } from "../write/calendar-event.ts";
import { rowCandidates } from "../write/cron-row.ts";
import { patternObstacle } from "../write/obstacle.ts";
import { linesOf } from "./line.ts";
import { sameSelection, selectionOf } from "./selection.ts";

export interface Refusal {
  readonly text: null;
  readonly reason: string;
  /** The pattern that was asked for, cut down to the part at fault. */
  readonly wanted?: Pattern;
}

/** Holds nothing that any scheduler objects to. */
export const MIDNIGHT: Pattern = { ...EVERY_SECOND, second: [0], minute: [0], hour: [0] };

export function refusal(reason: string, wanted?: Pattern): Refusal {
  return { text: null, reason: reason.replace(/^the /, "The "), wanted };
}

export function refusalOf(wanted: Pattern, dialect: Dialect): Refusal {
  if (wanted.nthWeekdays.length > 0 && dialect.grammar.notation !== "cron") {
    const reason = `${dialect.name} has no nth weekday. Pick the weekday, and its seven dates under Day.`;
    return refusal(reason, wanted);
  }
  return refusal(patternObstacle(wanted, dialect), wanted);
}

/** Whether the scheduler can write the pattern field for field. */
export function canHold(dialect: Dialect, wanted: Pattern): boolean {
  const { grammar } = dialect;
  const texts =
    grammar.notation === "cron"
      ? rowCandidates(wanted, grammar, { month: false, weekday: false })
      : [writeEvent(wanted, undefined) ?? ""];
  return texts.some((text) => {
    const { schedule, notes } = readRoughly(text, { dialect, options: {}, allowsCommand: false });
    const pattern = schedule && notes.length === 0 && linesOf(schedule)[0]?.pattern;
    if (!pattern || pattern.dayJoin !== wanted.dayJoin) return false;
    return (["day", "weekday"] as const).every((name) =>
      sameSelection(selectionOf(pattern, name, dialect), selectionOf(wanted, name, dialect)),
    );
  });
}

/** The other schedulers that can do what was refused, best known first. */
export function schedulersThatCan({ wanted }: Refusal, refuser: Dialect): Dialect[] {
  if (!wanted) return [];
  return DIALECTS.filter((dialect) => dialect.id !== refuser.id && canHold(dialect, wanted));
}
