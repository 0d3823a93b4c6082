import { findZone } from "../../time/zone.ts";
import { Refusal, ambiguous, refuse } from "../refusal.ts";
import type { Clause, Meaning } from "../request.ts";
import { ZONE_HINTS } from "../vocabulary.ts";
import { dayPart, firstTime, stretches, times } from "./clocks.ts";
import type { Cursor } from "./cursor.ts";
import { days } from "./dates.ts";
import { landmark } from "./landmarks.ts";
import { limit } from "./limits.ts";
import { marks } from "./marks.ts";
import { months, years } from "./months-and-years.ts";
import { pace } from "./paces.ts";

function zone(cursor: Cursor): Meaning | null {
  cursor.take("in?");
  const token = cursor.peek();
  if (!token) return null;
  const hint = ZONE_HINTS.get(token.word);
  if (hint && cursor.tokens.slice(0, cursor.position).some(({ kind }) => kind !== "word")) {
    const start = cursor.position++;
    cursor.take("standard|daylight? time");
    ambiguous(
      cursor.since(start),
      "Name the time zone by its city, so that its clock changes are known.",
      [hint],
    );
  }
  const isUtc = /^(?:utc|gmt|zulu)$/.test(token.word);
  const name = isUtc ? "UTC" : cursor.text.slice(token.from, token.to);
  if (!isUtc && !(/^[a-z]+\//.test(token.word) && findZone(name))) return null;
  cursor.position++;
  if (cursor.sees("and|- <number>|<digits>") && cursor.peek()!.from === token.to) {
    refuse(
      "unsupported",
      token,
      "Name the time zone by its city, such as Europe/Paris, not by an offset.",
    );
  }
  cursor.take("time zone?", "timezone");
  return { kind: "zone", name };
}

function special(cursor: Cursor): Meaning | null {
  if (cursor.take("once? ,? at|on|after? every? system? boot")) {
    return { kind: "boot" };
  }
  if (cursor.take("counted from the start time")) return { kind: "elapsed", runsAtStart: false };
  if (cursor.take("counted from the first run")) return { kind: "elapsed", runsAtStart: true };
  const start = cursor.position;
  if (!cursor.take("during|in|within? normal|regular? business hour")) return null;
  const readings = ["from 09:00 through 16:59 on weekdays", "from 09:00 through 17:00 on weekdays"];
  if (
    cursor.tokens.slice(cursor.position).some(({ kind }) => kind === "number" || kind === "digits")
  ) {
    // Hours that follow define the term.
    const defined = cursor.take(",|of?") && stretches(cursor);
    if (defined) return defined;
  }
  return ambiguous(
    cursor.since(start),
    "Business hours differ from place to place. Say which.",
    readings,
  );
}

/** "every other Monday" holds two clauses: the pace is taken here and the day is left. */
function alternateWeeks(cursor: Cursor): Meaning | null {
  const count = cursor.first(
    () => cursor.take("on? every? other") && 2,
    () => cursor.take("every") && cursor.next("number")?.value,
  );
  return count && cursor.sees("<weekday>|weekend") ? { kind: "pace", count, unit: "week" } : null;
}

function exception(cursor: Cursor): Meaning | null {
  const isOpen =
    cursor.take(
      "but? except for?",
      "but|and? do? not run?",
      "other than",
      "all|anything but",
      "besides|avoid|minus",
      "apart from",
      "outside of?",
      "with the exception of",
      "aside from",
    ) ||
    (cursor.follows("day|month|hour|weekday|daily") &&
      !cursor.sees("but only|if|just") &&
      cursor.take("but"));
  if (!isOpen) return null;
  cursor.take("it is", "it falls");
  const clauses = cursor.list((index) => {
    if (index > 0 && (cursor.follows(",") || cursor.sees("every"))) return null;
    const found = located(cursor, PLAIN);
    if (!found || !["days", "months", "years", "times", "stretches", "marks"].includes(found.kind))
      return null;
    if (found.kind !== "days") return found;
    cursor.take("of the|every? month");
    const scope = cursor.attempt(() => {
      const named = months(cursor);
      return named?.kind === "months" && named.link === "bound" && named.values;
    });
    return scope ? { ...found, sets: found.sets.map((set) => ({ ...set, month: scope })) } : found;
  });
  return clauses && { kind: "except", clauses };
}

type Read = (cursor: Cursor) => Meaning | null;

const PLAIN: readonly Read[] = [
  special,
  zone,
  alternateWeeks,
  marks,
  years,
  days,
  months,
  stretches,
  pace,
  landmark,
  limit,
  firstTime,
  times,
  dayPart,
];

/** The longest reading wins. A refusal stands only if nothing reads past it. */
function located(cursor: Cursor, reads: readonly Read[]): Clause | null {
  const start = cursor.position;
  let best: { outcome: Meaning | Refusal; end: number } | undefined;
  for (const read of reads) {
    cursor.position = start;
    let outcome: Meaning | Refusal | null;
    try {
      outcome = read(cursor);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      outcome = error;
    }
    const isMiscount = outcome instanceof Refusal && outcome.code === "out-of-range";
    const end = cursor.position - (isMiscount ? 0.5 : 0);
    if (outcome && (!best || end > best.end)) best = { outcome, end };
  }
  cursor.position = best ? Math.ceil(best.end) : start;
  if (best?.outcome instanceof Refusal) throw best.outcome;
  return best ? { ...best.outcome, ...cursor.since(start) } : null;
}

export function clause(cursor: Cursor): Clause | null {
  return located(cursor, [exception]) ?? located(cursor, PLAIN);
}
