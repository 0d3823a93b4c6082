// The one way in which every language groups the parts of a plan. What follows a semicolon limits
// all before it; a remark in brackets belongs to the part in front of it alone.
import type { Amount, Rule } from "./account.ts";
import type { Style } from "./locale.ts";
import { capitalize, join, type Phrase, say } from "./phrase.ts";
import type { Bounds, DateTime, Interval, Plan } from "./plan-account.ts";

type OfDate = (at: DateTime, style: Style) => Phrase;
type OfLength = (length: readonly Amount[]) => Phrase;

export interface Punctuation {
  readonly comma: string;
  readonly semicolon: string;
  /** Before a bracketed remark. */
  readonly space: string;
  readonly open: string;
  readonly close: string;
}

/** Every phrase starts in lower case. */
export interface PlanWords {
  readonly punctuation?: Punctuation;
  /** With their spaces and commas. `longOr` parts alternatives that are clauses of their own. */
  readonly joins: { readonly or: string; readonly longOr: string; readonly then: string };
  /** Without its phase. */
  readonly interval: (interval: Interval, style: Style) => Phrase;
  readonly elapsed: OfLength;
  readonly once: OfDate;
  readonly starting: OfDate;
  readonly countedFrom: OfDate;
  readonly from: OfDate;
  readonly through: OfDate;
  readonly apart: OfLength;
  readonly lasting: OfLength;
  readonly atMost: (runs: number) => Phrase;
}

export const LATIN: Punctuation = {
  comma: ", ",
  semicolon: "; ",
  space: " ",
  open: "(",
  close: ")",
};

/** A locale's `plan`, from its words and its wording of a cron rule in mid-sentence. */
export function planWording(
  words: PlanWords,
  rule: (rule: Rule, style: Style) => Phrase,
): (plan: Plan, style: Style) => Phrase {
  const { comma, semicolon, space, open, close } = words.punctuation ?? LATIN;

  function body(plan: Plan, style: Style): Phrase {
    switch (plan.kind) {
      case "rule":
        return rule(plan.rule, style);
      case "once":
        return words.once(plan.at, style);
      case "elapsed":
        return words.elapsed(plan.length);
      case "interval":
        return words.interval(plan, style);
      case "limited":
        return plan.plan.kind === "limited" ? part(plan.plan, style) : body(plan.plan, style);
      default: {
        const parts = plan.parts.map((each) => part(each, style));
        return join(
          parts,
          words.joins[plan.kind === "then" ? "then" : isShortOr(plan) ? "or" : "longOr"],
        );
      }
    }
  }

  function phase(plan: Plan, style: Style): Phrase[] {
    const own = unlimited(plan);
    if (!("phase" in own) || !own.phase) return [];
    return [words[own.phase.isStart ? "starting" : "countedFrom"](own.phase.at, style)];
  }

  function limits({ start, end, minGap, duration, maxRuns }: Bounds, style: Style): Phrase {
    const all = [
      start && words.from(start, style),
      end && words.through(end, style),
      minGap && words.apart(minGap),
      duration && words.lasting(duration),
      maxRuns && words.atMost(maxRuns),
    ];
    return join(
      all.filter((limit) => typeof limit === "object"),
      comma,
    );
  }

  function whole(plan: Plan, style: Style): Phrase {
    const runs = join([body(plan, style), ...phase(plan, style)], comma);
    return plan.kind === "limited" ? say`${runs}${semicolon}${limits(plan.limits, style)}` : runs;
  }

  function part(plan: Plan, style: Style): Phrase {
    if ("parts" in unlimited(plan) && !isShortOr(plan)) {
      return say`${open}${whole(plan, style)}${close}`;
    }
    const remarks = phase(plan, style);
    if (plan.kind === "limited") remarks.push(limits(plan.limits, style));
    const aside = say`${space}${open}${join(remarks, semicolon)}${close}`;
    return say`${body(plan, style)}${remarks.length > 0 ? aside : []}`;
  }

  return (plan, style) => capitalize(whole(plan, style));
}

function unlimited(plan: Plan): Plan {
  return plan.kind === "limited" ? plan.plan : plan;
}

/** No part has hours, dates or remarks that a reader might apply to its neighbour. */
function isShortOr(plan: Plan): boolean {
  return (
    plan.kind === "or" &&
    plan.parts.every((each) => {
      if (each.kind !== "rule") return each.kind === "elapsed" && !each.phase;
      const { times, dates } = each.rule;
      const isAllDay =
        times.kind === "nested"
          ? "every" in times.hours
          : times.kind !== "beat" || times.stretches.length === 0;
      return isAllDay && dates.days.length === 0 && !dates.months && !dates.years;
    })
  );
}
