import { cronerRs } from "../../dialects/croner-rs.ts";
import { ends } from "../../plan.ts";
import type { Schedule, Timing } from "../../schedule.ts";
import { DAY } from "../../time/civil.ts";
import { instantOf } from "../../time/instants.ts";
import { getZone } from "../../time/zone.ts";
import { type Sequence, refuseEndless } from "../grammar/stages.ts";
import { refuse } from "../refusal.ts";
import { type Clause, type Rule, clausesOf, secondsOfPace } from "../request.ts";
import { checkLimits } from "./check-limits.ts";
import { cyclePace } from "./intervals.ts";
import { type PartTiming, joined, limited } from "./limits.ts";
import { type Landmark, type Present, momentOf } from "./moments.ts";
import { periodPace } from "./periods.ts";
import { unionOf } from "./stage.ts";

/** What a scheduler counts from its own start: `@reboot` and `@every`. */
function unanchored(clauses: readonly Clause[]): Timing | undefined {
  const [boot] = clausesOf(clauses, "boot");
  const [elapsed] = clausesOf(clauses, "elapsed");
  if (boot && clauses.length === 1) return { kind: "boot" };
  const [pace] = clausesOf(clauses, "pace");
  if (elapsed && pace && clauses.length === 2) {
    const seconds = pace.unit === "day" ? pace.count * DAY : secondsOfPace(pace);
    if (seconds)
      return { kind: "period", seconds, start: undefined, runsAtStart: elapsed.runsAtStart };
  }
  const alone = boot ?? elapsed;
  return alone && refuse("conflict", alone, "This cannot be combined with days or times.");
}

function checkOrder(clauses: readonly Clause[], present: Present | undefined): void {
  const [[start], [end]] = [clausesOf(clauses, "firstDate"), clausesOf(clauses, "lastDate")];
  if (!start || !end || !(present ?? start.date.year)) return;
  const zone = getZone(present?.zone ?? "UTC");
  if (instantOf(momentOf(end, present), zone) < instantOf(momentOf(start, present), zone))
    refuse("never-runs", end, "This is before the start, so it would never run.");
}

/** A start for the whole schedule also sets the phase of each interval that has none. */
function withPhase(rule: Rule, start: Landmark | undefined): Rule {
  if (!start || clausesOf(rule, "firstDate").length > 0) return rule;
  return (periodPace(rule, undefined) ?? cyclePace(rule, start)) ? [...rule, start] : rule;
}

function timingOf(
  { stages, limits }: Sequence,
  text: string,
  present: Present | undefined,
): PartTiming {
  const timings = stages.map((stage, index): PartTiming => {
    const context = { text, present, hasBegun: index > 0 };
    const own = stages.length === 1 ? [...stage.limits, ...limits] : stage.limits;
    const [start] = index === 0 ? clausesOf([...stage.limits, ...limits], "firstDate") : [];
    const request = stage.request.map((rule) => withPhase(rule, start));
    for (const rule of request) {
      checkLimits(rule, clausesOf(own, "duration"));
      checkOrder([...rule, ...own], present);
    }
    const union = unionOf(request, context, stages.length > 1);
    const timing = limited(union, own, context);
    if (index < stages.length - 1 && !ends(timing)) refuseEndless(request.flat());
    return timing;
  });
  const overall = stages.length === 1 ? [] : limits;
  return limited(joined("then", timings), overall, { text, present, hasBegun: false });
}

export function scheduleOf(sequence: Sequence, text: string, given?: Present): Schedule {
  const { stages, limits } = sequence;
  const clauses = [
    ...stages.flatMap((stage) => [...stage.request.flat(), ...stage.limits]),
    ...limits,
  ];
  const [zone, ...others] = clausesOf(clauses, "zone");
  const other = others.find(({ name }) => name !== zone!.name);
  if (other) refuse("conflict", other, "A schedule can have only one time zone.");
  const present = given && { now: given.now, zone: zone?.name ?? given.zone };
  const read = unanchored(clauses) ?? timingOf(sequence, text, present);
  // A period on its own is written with its start, and must equal what that text reads as.
  const timing = read.kind === "elapsed" ? { ...read, start: read.start ?? { instant: 0 } } : read;
  const source = { text, options: {}, fields: [], notes: [], lacksJobName: false };
  return { dialect: cronerRs.id, zone: zone?.name, timing, windows: [], source };
}
