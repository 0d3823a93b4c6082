// Sorts a run of clauses into rules: "weekdays at 8 and weekends at 10" is two.

import { ambiguous, refuse } from "../refusal.ts";
import {
  type Clause,
  type Request,
  type Rule,
  fitsClock,
  isTimeUnit,
  secondsOfPace,
  topicOf,
} from "../request.ts";

/** What stands before a clause. After `each`, "in each case", it holds for every rule. */
export type Link = "none" | "comma" | "and" | "or" | "then" | "stop" | "each";

export interface Linked {
  readonly link: Link;
  readonly clause: Clause;
}

const has = (rule: Rule, topic: string): boolean =>
  rule.some((clause) => topicOf(clause) === topic);

/** Whether a clause can only be the start of another rule, as "Tue" is in "Mon 9am, Tue 10am". */
function repeats(rule: Rule, clause: Clause): boolean {
  if (!has(rule, "time") || !has(rule, "days")) return false;
  return rule.some((other) => {
    if (clause.kind === "pace" && other.kind === "pace")
      return isTimeUnit(clause.unit) && isTimeUnit(other.unit);
    if (clause.kind === "days" && other.kind === "days") return true;
    return clause.kind === "times" && other.kind === "times";
  });
}

function checkException(rule: Rule, { link, clause }: Linked): void {
  const last = rule.at(-1);
  if (last?.kind !== "except" || link !== "none") return;
  const isAboutDays = last.clauses.at(-1)!.kind === "days";
  const isTime =
    clause.kind === "times" || clause.kind === "stretches" || clause.kind === "dayPart";
  const mayNarrow = isAboutDays
    ? (isTime && rule.some((other) => topicOf(other) === "time" && other.kind !== "dayPart")) ||
      clause.kind === "months" ||
      clause.kind === "days" ||
      (clause.kind === "pace" && clause.within)
    : clause.kind === "days" && last.clauses.at(-1)!.kind !== "months";
  if (!mayNarrow) return;
  // Beside an interval, a fixed time can only be meant as part of the exception.
  if (clause.kind === "times") {
    refuse("unsupported", clause, "An exception can hold days or times, but not both at once.");
  }
  const reading = {
    label: "It applies to the whole schedule",
    insert: ", ",
    range: { from: last.to, to: clause.from },
  };
  ambiguous(
    clause,
    "This can belong to the exception or to the whole schedule. An exception can hold days or times, not both.",
    [reading],
  );
}

function split(clauses: readonly Linked[]): Clause[][] {
  const rules: Clause[][] = [];
  for (const [index, linked] of clauses.entries()) {
    const { link, clause } = linked;
    const rule = rules.at(-1);
    const rest = clauses.slice(index).map((each) => each.clause);
    const isNew =
      rule &&
      (link === "and" || link === "or" || link === "then"
        ? clause.kind !== "except"
        : repeats(rule, clause) && has(rest, "time") && has(rest, "days"));
    if (!rule || isNew) rules.push([clause]);
    else {
      checkException(rule, linked);
      rule.push(clause);
    }
  }
  return rules;
}

/** A moment, or a period after "or", is a whole schedule that takes nothing from its neighbours. */
function standsAlone({ link, clause }: Linked): boolean {
  if (clause.kind === "once")
    return (clause.date.secondsFromNow ?? clause.date.clock) !== undefined;
  return link === "or" && clause.kind === "pace" && !fitsClock(secondsOfPace(clause) ?? 1);
}

/** A part that lacks a time or days has those of its neighbour: "at 9 on the 1st and on Fridays". */
function complete(parts: readonly Rule[], alone: readonly Clause[]): Rule[] {
  const isAlone = (part: Rule): boolean => part.some((clause) => alone.includes(clause));
  return parts.map((part, index) => {
    const before = parts
      .slice(0, index)
      .filter((other) => !isAlone(other))
      .reverse();
    const after = parts.slice(index + 1).filter((other) => !isAlone(other));
    if (!has(part, "time") && !has(part, "days") && parts.length > 1) {
      refuse(
        "unclear",
        part[0]!,
        "Say on which days or at what time this part runs, or leave out “and”.",
      );
    }
    const borrowed = (["time", "days"] as const).flatMap((topic) => {
      if (has(part, topic) || isAlone(part)) return [];
      // "Every hour and on Fridays at 9:30" does not limit the hours to Fridays.
      const lends = (other: Rule): boolean =>
        has(other, topic) && (topic === "time" || topicOf(other[0]!) === "time");
      const donor = before.find((other) => has(other, topic)) ?? after.find(lends) ?? [];
      return donor.filter((clause) => topicOf(clause) === topic);
    });
    // "Hourly from 9 to 17 on weekdays and from 10 to 14 on Sundays" names its pace once.
    const times = part.filter((clause) => topicOf(clause) === "time");
    if (times.length > 0 && times.every(({ kind }) => kind === "stretches")) {
      const isPace = (clause: Clause): boolean =>
        topicOf(clause) === "time" && (clause.kind === "pace" || clause.kind === "marks");
      borrowed.push(...(before.find((other) => other.some(isPace)) ?? []).filter(isPace));
    }
    const isWhole = has(part, "time") && has(part, "days");
    const shared = parts.flatMap((other, at) => {
      if (at === index) return [];
      const isLoose = (clause: Clause): boolean => topicOf(clause) === "limit";
      const leading =
        at === 0
          ? other.slice(
              0,
              Math.max(
                0,
                other.findIndex((clause) => !isLoose(clause)),
              ),
            )
          : [];
      const trailing = at === parts.length - 1 || !has(part, "days") ? other.filter(isLoose) : [];
      const lacking = trailing.filter((clause) => !part.some(({ kind }) => kind === clause.kind));
      const unsure = lacking.find(({ kind }) => kind !== "zone");
      if (unsure && isWhole && has(other, "time")) {
        const range = { from: unsure.from, to: unsure.from };
        const reading = { label: "It applies to every part", insert: "in each case ", range };
        ambiguous(
          unsure,
          "This can apply to the last part or to all. Part them with “;” if it is only the last.",
          [reading],
        );
      }
      return [...leading, ...lacking];
    });
    return [...new Set([...part, ...borrowed, ...shared])];
  });
}

export function rulesOf(clauses: readonly Linked[]): Request {
  const sentences: Linked[][] = [];
  for (const linked of clauses) {
    if (linked.link === "stop" || sentences.length === 0) sentences.push([]);
    sentences.at(-1)!.push(linked);
  }
  return sentences.flatMap((sentence) => {
    const at = sentence.findIndex(({ link }) => link === "each");
    const common = at > 0 ? sentence.slice(at).map(({ clause }) => clause) : [];
    const alone = sentence.filter(standsAlone).map(({ clause }) => clause);
    return complete(split(at > 0 ? sentence.slice(0, at) : sentence), alone).map((rule) => [
      ...rule,
      ...common,
    ]);
  });
}
