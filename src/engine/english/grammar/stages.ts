// Cuts a phrase at each "then", and decides how far each limit reaches.

import { ambiguous, refuse, spanning } from "../refusal.ts";
import { type Clause, type Request, clausesOf, isBound, topicOf } from "../request.ts";
import { type Linked, rulesOf } from "./rules.ts";

interface Stage {
  readonly request: Request;
  /** They hold for all of the stage's rules together. */
  readonly limits: readonly Clause[];
}

/** Each stage takes over when the one before it ends. */
export interface Sequence {
  readonly stages: readonly Stage[];
  readonly limits: readonly Clause[];
}

function cutBefore(
  all: readonly Linked[],
  cuts: (at: Linked, sofar: Linked[]) => boolean,
): Linked[][] {
  const groups: Linked[][] = [];
  for (const linked of all) {
    const last = groups.at(-1);
    if (last && !cuts(linked, last)) last.push(linked);
    else groups.push([linked]);
  }
  return groups;
}

/** In "every 45 days starting 5 May at 9am" nothing else gives the time, so every run has it. */
function withOwnTimes(part: readonly Linked[]): Linked[] {
  const hasTime = part.some(({ clause }) => topicOf(clause) === "time");
  const timed = part.find(({ clause }) => "date" in clause && clause.date.clock);
  return part.flatMap((linked): Linked[] => {
    const { clause } = linked;
    if (hasTime || linked !== timed || !("date" in clause) || clause.kind === "once")
      return [linked];
    const { clock, isUtc, ...date } = clause.date;
    const range = { from: clock!.from, to: clock!.to };
    const own: Clause[] = [{ kind: "times", clocks: [clock!], ...range }];
    if (isUtc) own.push({ kind: "zone", name: "UTC", ...range });
    return [
      { ...linked, clause: { ...clause, date } },
      ...own.map((each) => ({ link: "none" as const, clause: each })),
    ];
  });
}

function hasEnd({ clause }: Linked): boolean {
  if (clause.kind === "days") return clause.sets.every(({ year }) => year);
  return ["once", "lastDate", "duration", "runCount", "years"].includes(clause.kind);
}

/** After something endless, "then" only lists: "at 9am on Monday, then at 5pm on Friday". */
function startsStage({ link, clause }: Linked, sofar: Linked[]): boolean {
  if (link !== "then") return false;
  if (sofar.some(hasEnd)) return true;
  if (clause.kind === "pace" || clause.kind === "once" || isBound(clause))
    refuseEndless(sofar.map((each) => each.clause));
  return false;
}

export function refuseEndless(clauses: readonly Clause[]): never {
  return refuse(
    "endless-part",
    clauses.reduce(spanning, clauses[0]!),
    "This never ends, so nothing can follow it. Give it an end, as in “10 times” or “until 2030-01-15”.",
  );
}

/** "Every day 3 times" may be three runs in each day. */
function checkCount(stage: readonly Linked[]): void {
  const clauses = stage.map(({ clause }) => clause);
  for (const { link, clause } of stage) {
    if (clause.kind !== "runCount" || clause.isPlain || clause.count === 1) continue;
    const isUntimed =
      link === "none" &&
      !clauses.some((each) => topicOf(each) === "time") &&
      !clausesOf(clauses, "pace").some(({ count }) => count > 1);
    const isListed = clausesOf(clauses, "times").some((at) => at.clocks.length === clause.count);
    if (isUntimed || isListed) {
      const readings = [`at most ${clause.count} times`, `${clause.count} times a day`];
      ambiguous(clause, "This can count all the runs, or those of one day.", readings);
    }
  }
}

export function sequenceOf(all: readonly Linked[]): Sequence {
  const parts = cutBefore(
    all,
    ({ link, clause }) =>
      ["and", "or", "then"].includes(link) || (link === "stop" && !isBound(clause)),
  );
  const groups = cutBefore(parts.flatMap(withOwnTimes), startsStage);
  const overall: Clause[] = [];
  const stages = groups.map((group, index): Stage => {
    checkCount(group);
    const tailAt = group.findLastIndex(({ clause }) => !isBound(clause)) + 1;
    if (tailAt === 0) {
      const message = "Say how often or at what time, as in “every day at 9am”.";
      refuse("unfinished", spanning(group[0]!.clause, group.at(-1)!.clause), message);
    }
    const [body, limits] = [group.slice(0, tailAt), [] as Clause[]];
    let isApart = false;
    for (const { link, clause } of group.slice(tailAt)) {
      isApart ||= link === "stop";
      const isOverall = clause.kind === "gap" || ("isOverall" in clause && clause.isOverall);
      if (index === groups.length - 1 && (isApart || isOverall)) overall.push(clause);
      else if (isApart || !("date" in clause)) limits.push(clause);
      else body.push({ link: link === "each" ? link : "none", clause });
    }
    return { request: rulesOf(body), limits };
  });
  return { stages, limits: overall };
}
