// Turns the rules of one stage into timings. Those that cron can say stay one calendar.

import { onlyTimeOf } from "../../pattern.ts";
import { DAY, wallOfCivil } from "../../time/civil.ts";
import { refuse } from "../refusal.ts";
import {
  type Clause,
  type Request,
  type Rule,
  clausesOf,
  isBound,
  secondsOfPace,
  topicOf,
} from "../request.ts";
import { calendarOf } from "./calendar.ts";
import { checkLimits } from "./check-limits.ts";
import { cyclePace, intervalFor, placesMonths, withDaysOfStart } from "./intervals.ts";
import { type Context, type PartTiming, joined, limited } from "./limits.ts";
import { type Landmark, checkAhead, dayOf, hasTime, momentOf } from "./moments.ts";
import { periodOf, periodPace } from "./periods.ts";
import { timesOf } from "./times.ts";

/** Gives a clause the meaning that its neighbours call for. */
function inContext(clause: Clause, rule: Rule): Clause {
  if (clause.kind !== "pace") return clause;
  const days = (secondsOfPace(clause) ?? NaN) / DAY;
  const isDays =
    days === 1
      ? !clausesOf(rule, "firstDate").some(hasTime)
      : Number.isInteger(days) && clausesOf(rule, "times").length > 0;
  if (isDays) return { ...clause, count: days, unit: "day" };
  const isWeeks = clause.unit === "day" && clause.count % 7 === 0;
  return isWeeks && clausesOf(rule, "days").length > 0
    ? { ...clause, count: clause.count / 7, unit: "week" }
    : clause;
}

/** One run, or the runs of one day: "every hour tomorrow". */
function oneOff(once: Landmark, rule: Rule, context: Context): PartTiming {
  const others = rule.filter((clause) => clause !== once && clause.kind !== "zone");
  const extra = others.find((clause) => hasTime(once) || topicOf(clause) !== "time");
  if (extra) refuse("conflict", extra, "This does not go with a single date. Join with “then”.");
  if (others.length === 0) return { kind: "once", at: momentOf(once, context.present) };
  const [clock, second] = clausesOf(others, "times")[0]?.clocks ?? [];
  if (clock && !second && others.length === 1)
    return {
      kind: "once",
      at: momentOf({ ...once, date: { ...once.date, clock } }, context.present),
    };
  if (once.date.part) refuse("unclear", once, "Say “today” or “tomorrow”, and the hours.");
  const times = periodPace(others, undefined) ? [] : timesOf(others, true);
  if (times.length === 1)
    return { kind: "once", at: { wall: dayOf(once, context.present) * DAY + times[0]! } };
  const day = (["firstDate", "lastDate"] as const).map((kind) => ({ ...once, kind }));
  return unionOf([[...others, ...day]], context);
}

function withOneOffs(timing: PartTiming): PartTiming {
  const only = timing.kind === "calendar" && timing.patterns.length === 1 && timing.patterns[0]!;
  const time = only && onlyTimeOf(only);
  return time ? { kind: "once", at: { wall: wallOfCivil(time) } } : timing;
}

/** In "every other Monday at 9am and Friday at 5pm", the Friday may or may not alternate. */
function checkReach(request: Request, text: string): void {
  const counted = request.findIndex((rule) => cyclePace(rule, undefined));
  for (const rule of counted < 0 ? [] : request.slice(counted + 1)) {
    const [days] = clausesOf(rule, "days");
    const isOwn = !days || /every|each/i.test(text.slice(days.from, days.to));
    if (!isOwn && clausesOf(rule, "pace").length === 0 && !days.sets[0]!.year)
      refuse("unclear", days, "Say how often this part runs: “every” or “every other”.");
  }
}

export function unionOf(request: Request, context: Context, isPart = false): PartTiming {
  const { present } = context;
  const timings: PartTiming[] = [];
  const calendars = new Map<string, { rules: Rule[]; limits: Rule }>();
  checkReach(request, context.text);
  for (const said of request) {
    const all = said.map((clause) => inContext(clause, said));
    const limits = all.filter(
      (clause) => isBound(clause) && !(clause.kind === "firstDate" && placesMonths(clause, all)),
    );
    checkLimits(all, limits);
    const [start] = clausesOf(limits, "firstDate");
    const bare = all.filter((clause) => !limits.includes(clause));
    const rule = start ? withDaysOfStart(bare, start, present) : bare;
    const [once] = clausesOf(rule, "once");
    const [period, cycle] = [periodPace(rule, start), cyclePace(rule, start)];
    const rest = limits.filter((clause) => clause !== start);
    if (once) {
      const timing = oneOff(once, rule, context);
      checkAhead(timing, once, present);
      timings.push(limited(timing, limits, context));
    } else if (period) timings.push(limited(periodOf(period, rule, start, present), rest, context));
    else if (cycle) {
      const timing = intervalFor(cycle, rule, start, present);
      timings.push(limited(timing, start && hasTime(start) ? limits : rest, context));
    } else {
      if (rule.length === 0) refuse("unfinished", said[0]!, "Say how often or at what time.");
      const key = limits.map(({ from }) => from).join();
      calendars.set(key, { rules: [...(calendars.get(key)?.rules ?? []), rule], limits });
    }
  }
  const set = [...calendars.values()].map(({ rules, limits }) =>
    limited(calendarOf(rules), limits, context),
  );
  const isMixed = isPart || timings.length > 0;
  return joined("or", [...(isMixed ? set.map(withOneOffs) : set), ...timings]);
}
